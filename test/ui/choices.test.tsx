// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, it } from 'vitest';
import { woundOn } from '../../src/core/design/fit-dielectric.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { editDesign, loadStarterDesign } from '../../src/store/design-actions.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';
import ConstructionFields from '../../src/ui/controls/ConstructionFields.tsx';
import { MatchEditor } from '../../src/ui/match/MatchEditor.tsx';

const HELIX = starterDesign(1296e6, 'mm');
const CABLE = { network: 'own', isOwnCable: true, ownOhm: 93, ownLengthM: 0.0487, ownVelocityFactor: 0.84 };
const KNOTS = [0, 0.3, 1].map((share) => ({ share, diameterRatio: 1 - share / 4, pitchRatio: 1 }));
const ON_PIPE = woundOn({ ...HELIX, core: 'pipe', coreWallM: 0.0031, corePermittivity: 3.1 }, 0.075);

function show(change) {
  setState({ ...getInitialState(), design: { ...HELIX, ...change } }, true);
  render(
    <>
      <ConstructionFields />
      <MatchEditor comparisonState={{}} />
    </>,
  );
  for (const label of ['Shape of the winding', 'Feed line, and combining parts']) {
    const fold = screen.getByText(label).parentElement;
    fold.open = true;
    fireEvent(fold, new Event('toggle'));
  }
}
const select = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });

afterEach(cleanup);

it.each([
  ['Kind of line', ['taper', 'own'], CABLE],
  ['Kind of line', ['cable', 'section', 'own'], CABLE],
  ['Kind of line', ['own', 'section'], { matchHz: 1280e6, stripHeightM: 0.003 }],
  ['Line type', ['strip', 'wire', 'cable'], CABLE],
  ['Line type', ['cable', 'strip'], { network: 'own', ownLengthM: 0.0613, ownWidthM: 0.0071 }],
  ['Conductor', ['wire', 'tape'], { tapeWidthM: 0.0083 }],
  ['Conductor', ['tape', 'wire'], { stripTurns: 0.2, stripWidthM: 0.012 }],
  ['Wire material', ['copper', 'other'], { material: 'other', conductivitySPerM: 1.2e7 }],
  ['Insulation', ['none', 'pvc'], { insulation: 'pvc', insulationThicknessM: 0.0007 }],
  ['Former material', ['petg', 'pvc'], ON_PIPE],
  ['Wound on', ['air', 'pipe'], ON_PIPE],
  ['Wound on', ['rod', 'printed', 'pipe'], ON_PIPE],
  ['Wound on', ['air', 'printed'], { core: 'printed', ribCount: 3, ribThicknessM: 0.004 }],
])('%s keeps what was typed through %j', (label, options, typed) => {
  show(typed);
  const before = getState().design;
  for (const option of options) {
    expect(screen.getByLabelText(label).value).not.toBe(option);
    select(label, option);
    expect(screen.getByLabelText(label).value).toBe(option);
  }
  expect(getState().design).toEqual(before);
  expect(getState().history.past).toHaveLength(options.length);
});

it.each([
  ['Flat section at the feed', { flatTurns: 0.4 }],
  ['Strip under the first turn', { stripTurns: 0.2, stripWidthM: 0.012, stripEndWidthM: 0.004 }],
  ['Tapered end', { taperTurns: 3.5 }],
  ['Conical winding', { coneRatio: 0.6 }],
  ['Custom shape (table of knots)', { knots: KNOTS }],
  ['Custom shape (table of knots)', { coneRatio: 0.6, taperTurns: 3 }],
])('two clicks on “%s” keep %j', (label, typed) => {
  show(typed);
  const before = getState().design;
  fireEvent.click(screen.getByLabelText(label));
  expect(getState().design).not.toEqual(before);
  fireEvent.click(screen.getByLabelText(label));
  expect(getState().design).toEqual(before);
});

it('keeps a cable through other edits, which stay', () => {
  show(CABLE);
  select('Kind of line', 'taper');
  act(() => editDesign({ turns: 8, frequencyHz: 1270e6 }));
  select('Kind of line', 'own');
  expect(getState().design).toEqual({ ...HELIX, ...CABLE, turns: 8, frequencyHz: 1270e6 });
});

it('keeps a cable in the link while another network is in use', () => {
  show(CABLE);
  select('Kind of line', 'taper');
  const { design } = readLink(writeLink(getState())).settings;
  cleanup();
  show(design);
  select('Kind of line', 'own');
  expect(getState().design).toEqual({ ...HELIX, ...CABLE });
});

it('offers no other form for a section of stock cable', () => {
  show({ network: 'cable' });
  expect(screen.queryByLabelText('Line type')).toBeNull();
});

it('works out afresh an option in which nothing was typed', () => {
  show({ network: 'taper' });
  select('Kind of line', 'own');
  select('Kind of line', 'taper');
  act(() => editDesign({ lineOhm: 75 }));
  select('Kind of line', 'own');
  expect(getState().design.ownOhm).toBe(75);
});

it('does not give a helix for another band the sizes of this one', () => {
  show({ tapeWidthM: 0.0083 });
  select('Conductor', 'wire');
  act(() => loadStarterDesign(5800e6));
  select('Conductor', 'tape');
  expect(getState().design.tapeWidthM).toBeLessThan(0.004);
});

it('does not bring back a pipe that the helix has since shrunk past', () => {
  show(ON_PIPE);
  select('Wound on', 'air');
  act(() => editDesign({ diameterM: 0.07 }));
  select('Wound on', 'pipe');
  expect(getState().design).toMatchObject({ diameterM: 0.07, coreDiameterM: null, coreWallM: 0.0031 });
});
