import { expect, it } from 'vitest';
import { PAPER_DESIGN, scaledToFrequency } from '../../src/core/design/design.ts';
import { applyEdit, isOnFixedCore, woundOn } from '../../src/core/design/fit-dielectric.ts';
import { correctedFields } from '../../src/core/design/correction.ts';
import { antennaOf, refusalOf } from '../../src/core/design/to-antenna.ts';
import { optimise, toNec } from '../../src/core/index.ts';
import { feedSpace } from '../../src/core/search/dish-space.ts';
import { ownPartsOf, partsFor } from '../../src/core/search/stock.ts';
import { workshopSizes } from '../../src/core/workshop/cutting-sizes.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.ts';
import { advice, afterFix, checked } from '../design-checks.js';

const WIRE = {
  ...PAPER_DESIGN,
  diameterM: 0.04,
  pitchDeg: 12,
  turns: 5,
  frequencyHz: 2.4e9,
  reflector: 'disc',
  hasBoom: false,
  wireDiameterM: 0.002,
  feedHeightM: 0.008,
};
const TAPE = { ...WIRE, tapeWidthM: 0.006 };
const radians = (degrees) => (degrees * Math.PI) / 180;
/** Between centre lines, square to the tape. */
const apartM = ({ diameterM, pitchDeg }) => Math.PI * diameterM * Math.sin(radians(pitchDeg));

it('keeps a pipe of a set size, and moves the winding on to it and back', () => {
  const onPipe = woundOn({ ...WIRE, core: 'pipe', insulation: 'pvc', insulationThicknessM: 0.0005 }, 0.04);
  expect(onPipe.diameterM).toBe(0.043);
  const taped = applyEdit(onPipe, { tapeWidthM: 0.006 });
  expect(taped).toMatchObject({ diameterM: 0.04, coreDiameterM: 0.04 });
  expect(isOnFixedCore(taped)).toBe(true);
  expect(antennaOf(taped).insulation).toBeUndefined();
  expect(refusalOf(taped)).toBeNull();
  expect(applyEdit(taped, { tapeWidthM: null })).toEqual(onPipe);
});

it('answers overlapping turns with a tape that fits', () => {
  const crowded = { ...TAPE, pitchDeg: 4, tapeWidthM: 0.012 };
  const { reason, correction } = refusalOf(crowded);
  expect(reason).toMatch(/overlap/);
  expect(correction.name).toBe('tapeWidthM');
  expect(correction.value).toBeGreaterThan(0.85 * apartM(crowded));
  expect(refusalOf({ ...crowded, ...correctedFields(crowded, correction) })).toBeNull();
});

it('gives the mandrel, the gap and the length to cut', () => {
  const sizes = workshopSizes(TAPE);
  const cosine = Math.cos(radians(12));
  expect(sizes.mandrelDiameterM).toBe(0.04);
  expect(sizes.gapM).toBeCloseTo((apartM(TAPE) - 0.006) / cosine, 9);
  expect(sizes.wireToCutM).toBeCloseTo((1.05 * 5 * Math.PI * 0.04) / cosine, 9);
});

it('gives the deck’s round wire the tape’s resistance', () => {
  const deck = toNec(antennaOf({ ...TAPE, material: 'other', conductivitySPerM: 5e7 }), [2.4e9]);
  const metalOf = (tag) => Number(new RegExp(`LD 5 ${tag} 0 0 (\\S+)`).exec(deck)[1]);
  const skinOhm = (conductivity) => Math.sqrt((Math.PI * 2.4e9 * 4e-7 * Math.PI) / conductivity);
  // Wheeler's rule for a flat conductor 200 times as wide as it is thick.
  const tapeOhmPerM = (skinOhm(5e7) * (Math.PI + Math.log(800 * Math.PI))) / (Math.PI ** 2 * 0.006);
  expect(skinOhm(metalOf(2)) / (Math.PI * 0.003) / tapeOhmPerM).toBeCloseTo(1, 2);
  expect(metalOf(1)).toBe(5e7);
});

it('scales the tape with the helix', () => {
  expect(scaledToFrequency(TAPE, 1.2e9).tapeWidthM).toBe(0.012);
});

it('refuses a printed former, and offers a pipe, which keeps the tape', () => {
  const printed = { ...TAPE, core: 'printed' };
  const { message } = checked(printed).faults.find(({ code }) => code === 'not-printable');
  expect(message).toMatch(/hold only round wire/);
  const { fixes } = advice(printed, 'not-printable');
  expect(fixes.map(({ design }) => design)).toMatchObject([{ core: 'pipe', tapeWidthM: TAPE.tapeWidthM }]);
  expect(afterFix(fixes[0]).codes).toEqual([]);
});

it('searches in stock tape that lies on the stock pipe', () => {
  const request = { ...DEFAULT_SETTINGS.request, frequencyHz: 2.4e9, stock: 'inch' };
  const parts = partsFor(request, { ...TAPE, core: 'pipe' }, 'mm');
  expect(parts).toHaveLength(2);
  for (const { construction, diameterM } of parts) {
    expect(construction.tapeWidthM).toBe(0.00635);
    expect(diameterM).toBeCloseTo(construction.coreDiameterM, 9);
  }
});

it('keeps the turns of a dish’s flattest feed apart', () => {
  const space = feedSpace('backfire', 2.4e9, 60, ownPartsOf({ ...TAPE, tapeWidthM: 0.01 }, 'mm'), 'mm');
  expect(apartM(space.designAt([0, 0.5, 0.5, 0.5, 0.5]))).toBeGreaterThan(1.5 * 0.01);
});

it('finds a winding of wide tape that the solver does not flag', async () => {
  const { antenna, warnings } = await optimise({
    lowHz: 2.4e9,
    highHz: 2.4e9,
    longestM: 0.07,
    vary: 'uniform',
    construction: {
      tapeWidthM: 0.009,
      wireDiameterM: 0.002,
      feedHeightM: 0.008,
      reflector: { kind: 'infinite' },
    },
  });
  expect(antenna.tapeWidthM).toBe(0.009);
  expect(apartM(antenna)).toBeGreaterThan(1.5 * 0.009);
  expect(warnings).toEqual([]);
});
