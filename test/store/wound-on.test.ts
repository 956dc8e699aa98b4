import { beforeEach, expect, it } from 'vitest';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { editDesign, enterParameter } from '../../src/store/design-actions.ts';
import { readLink } from '../../src/core/link/link.ts';
import {
  chooseCore,
  enterCoreDiameter,
  windOnCore,
  placeCoreInside,
} from '../../src/store/plastic-actions.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';

/** The helix and its core, in millimetres. The wire is 4 mm thick. */
function sizesMm() {
  const { diameterM, dielectrics } = antennaOf(getState().design);
  return [diameterM, dielectrics[0].outerDiameterM].map((metres) => Number((1000 * metres).toFixed(3)));
}

beforeEach(() => {
  const { settings } = readLink('#v=1&d=0.1&a=12&n=8&f=950000000&reflector=disc&boom=false&wire=0.004');
  setState({ ...getInitialState(), ...settings, lengthUnit: 'mm' }, true);
  chooseCore('rod');
});

it('stands a thin rod inside the helix, and winds on it or takes the wire off again when asked', () => {
  enterCoreDiameter(0.025);
  expect(sizesMm()).toEqual([100, 25]);
  windOnCore(0.025);
  expect(sizesMm()).toEqual([29, 25]);
  placeCoreInside();
  expect(sizesMm()).toEqual([100, 25]);
});

it('winds on a typed rod near the helix’s size, and on a stock pipe of any size', () => {
  enterCoreDiameter(0.09);
  expect(sizesMm()).toEqual([94, 90]);
  chooseCore('pipe');
  expect(sizesMm()).toEqual([94, 90]);
  windOnCore(0.025, 0.0015);
  expect(sizesMm()).toEqual([29, 25]);
});

it('keeps a rod inside for as long as it fits there', () => {
  enterCoreDiameter(0.025);
  enterCoreDiameter(0.09);
  editDesign({ diameterM: 0.11 });
  expect([sizesMm(), getState().notice]).toEqual([[110, 90], null]);
  enterCoreDiameter(0.12);
  expect(sizesMm()).toEqual([124, 120]);
  placeCoreInside();
  expect(sizesMm()).toEqual([164, 120]);
});

it('says so when a rod gives up its typed size', () => {
  enterCoreDiameter(0.09);
  enterParameter('diameterM', 0.08);
  expect(sizesMm()).toEqual([80, 76]);
  expect(getState().notice).toMatch(/^The 90(\.0)? mm rod no longer fits/);
});
