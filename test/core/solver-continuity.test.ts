// The solver has no false resonances and no jumps, whichever options an antenna combines. For a longer run, set
// CONTINUITY_RUNS to a multiple of the usual number of antennas.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { add, complex, magnitude, scale } from '../../src/core/complex.ts';
import type { Antenna, Simulation } from '../../src/core/index.ts';
import { sum } from '../../src/core/numbers.ts';
import { prepareAssembly } from '../../src/core/solver/assembly.ts';
import { isSolvable } from '../../src/core/solver/limits.ts';
import { wavenumberOf } from '../../src/core/solver/mesh.ts';
import { meshAntenna } from '../../src/core/solver/packed-mesh.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { runToCompletion } from '../../src/core/task.ts';
import {
  SIZE_NAMES,
  antennaFrom,
  frequencyFor,
  mixes,
  type Choices,
  type Mix,
  type Sizes,
} from './mixed-antennas.ts';

const RUNS = Number(process.env.CONTINUITY_RUNS ?? 1);
/** A change of mesh may move the impedance by this fraction, and the gain by this many decibels. */
const TOLERANCE = { impedance: 0.02, gainDb: 0.05 };

const solve = (antenna: Antenna, frequencyHz: number): Simulation =>
  runToCompletion(simulation(antenna, [frequencyHz]))[0]!;

/** Expects a weighted sum of results to be zero, within the tolerance. */
function expectToCancel(results: readonly Simulation[], weights: readonly number[], mix: Mix): void {
  const ohm = results.reduce(
    (all, { impedanceOhm }, i) => add(all, scale(impedanceOhm, weights[i]!)),
    complex(0),
  );
  const gainDb = sum(results.map(({ gainDbic }, i) => weights[i]! * gainDbic));
  const shown = JSON.stringify({ mix, results: results.map((each) => [each.impedanceOhm, each.gainDbic]) });
  expect.soft(magnitude(ohm) / magnitude(results[0]!.impedanceOhm), shown).toBeLessThan(TOLERANCE.impedance);
  expect.soft(Math.abs(gainDb), shown).toBeLessThan(TOLERANCE.gainDb);
}

const STRIP: Partial<Choices> = { hasStrip: true, conductor: 'wire' };
const COAT: Partial<Choices> = { conductor: 'insulated' };
/** The choices that an antenna needs in order to have each size. */
const NEEDS: Record<string, Partial<Choices>> = {
  turns: {},
  pitchDeg: {},
  wire: {},
  tapeWidth: { conductor: 'tape' },
  feedGap: {},
  feedInset: { hasInnerFeed: true },
  coatThickness: COAT,
  coatPermittivity: COAT,
  stripTurns: STRIP,
  stripWidth: { ...STRIP, former: 'pipe' },
  stripTaper: STRIP,
  flatTurns: { hasFlatStart: true },
  taper: { hasTaper: true },
  formerGap: { former: 'pipe' },
  formerWall: { former: 'pipe' },
  formerLength: { former: 'pipe' },
  formerPermittivity: { former: 'pipe' },
  ribThickness: { former: 'ribs' },
  radomeGap: { hasRadome: true },
  radomeWall: { hasRadome: true },
  radomePermittivity: { hasRadome: true },
  boom: { hasBoom: true },
  floor: { reflector: 'disc' },
  cupDepth: { reflector: 'cup' },
  cupFlare: { reflector: 'cup' },
};
const sizeNames = Object.keys(NEEDS) as (keyof typeof NEEDS)[];
/** As a fraction of the size. The standing wave makes the impedance swing quickly with these two. */
const stepOf = (name: keyof Sizes): number =>
  name === 'turns' ? 0.003 : name === 'formerLength' ? 0.01 : 0.03;

describe('gain and impedance vary smoothly', () => {
  it('is checked for every size of the random antennas', () => {
    expect([...sizeNames, 'circumference'].sort()).toEqual(SIZE_NAMES.toSorted());
  });

  // The third difference of a parabola is zero. A jump in the middle step gives twice its own size.
  it.each(sizeNames)('with %s', (name) => {
    for (const mix of fc.sample(mixes(NEEDS[name]), { seed: sizeNames.indexOf(name), numRuns: RUNS })) {
      const frequencyHz = frequencyFor(mix);
      const antennas = [0, 1, 2, 3].map((i) =>
        antennaFrom({ ...mix, [name]: mix[name] * (1 - i * stepOf(name)) }),
      );
      expect(antennas[1]).not.toEqual(antennas[0]);
      if (!antennas.every((antenna) => isSolvable(antenna, [frequencyHz]))) continue;
      const results = antennas.map((antenna) => solve(antenna, frequencyHz));
      expectToCancel(results, [0.5, -1.5, 1.5, -0.5], mix);
    }
  });
});

type Remove = (antenna: Antenna, mix: Mix) => Partial<Antenna>;
const noStrip: Remove = () => ({ strip: undefined });
const noCoat: Remove = () => ({ insulation: undefined });
const noFormer: Remove = ({ dielectrics }) => ({ dielectrics: dielectrics!.slice(1) });
const noRadome: Remove = ({ dielectrics }) => ({ dielectrics: dielectrics!.slice(0, -1) });
// The former is fitted to the winding, so it is made afresh.
const noProfile: Remove = (_, mix) => antennaFrom({ ...mix, hasTaper: false, hasFlatStart: false });

/** Each part is `times` as large as a size that is small, but not so small that the solver leaves the part out. */
const VANISHING: [string, Partial<Mix>, (times: number, mix: Mix) => Partial<Sizes>, Remove][] = [
  [
    'a narrow strip',
    { ...STRIP, stripTaper: 1 },
    (times, { wire }) => ({ stripWidth: 0.11 * wire * times }),
    noStrip,
  ],
  ['a short strip', STRIP, (times) => ({ stripTurns: 3e-5 * times }), noStrip],
  [
    'a short strip under insulation',
    { ...COAT, hasStrip: true },
    (times) => ({ stripTurns: 3e-5 * times }),
    noStrip,
  ],
  ['thin insulation', COAT, (times) => ({ coatThickness: 0.002 * times }), noCoat],
  // Where the wire runs inside plastic, a coat of air is a hole in that plastic, and does not vanish.
  [
    'insulation of nearly air',
    { ...COAT, former: 'pipe', hasInnerFeed: false },
    (times) => ({ coatPermittivity: 1 + 0.002 * times }),
    noCoat,
  ],
  [
    // The thinnest wall that the solver takes is thin only beside thick wire.
    'a thin pipe',
    { former: 'pipe', formerPermittivity: 2, wire: 0.06 },
    (times) => ({ formerWall: 0.0021 * times }),
    noFormer,
  ],
  [
    'a pipe of nearly air',
    { former: 'pipe' },
    (times) => ({ formerPermittivity: 1 + 0.002 * times }),
    noFormer,
  ],
  [
    'a rod of nearly air',
    { former: 'rod' },
    (times) => ({ formerPermittivity: 1 + 0.002 * times }),
    noFormer,
  ],
  ['thin ribs', { former: 'ribs' }, (times) => ({ ribThickness: 0.001 * times }), noFormer],
  ['ribs of nearly air', { former: 'ribs' }, (times) => ({ formerPermittivity: 1 + 0.02 * times }), noFormer],
  ['a thin radome', { hasRadome: true }, (times) => ({ radomeWall: 0.0021 * times }), noRadome],
  [
    'a radome of nearly air',
    { hasRadome: true },
    (times) => ({ radomePermittivity: 1 + 0.002 * times }),
    noRadome,
  ],
  [
    'a feed just inside the winding',
    { hasInnerFeed: true },
    (times, { wire }) => ({ feedInset: 0.04 * wire * times }),
    () => ({ feedRadiusM: undefined }),
  ],
  [
    // A taper lifts the first turn off its former, which is a small change only if there is already a gap.
    'a slight taper',
    { hasTaper: true, hasFlatStart: false, formerGap: 0.02 },
    (times) => ({ taper: 0.002 * times }),
    noProfile,
  ],
  [
    // The height that the flat start takes away must be small compared with the gap under the wire.
    'a short flat start',
    { hasTaper: false, hasFlatStart: true, feedGap: 0.6 },
    (times) => ({ flatTurns: 0.0022 * times }),
    noProfile,
  ],
  [
    'a shallow cup',
    { reflector: 'cup', floor: 2.5 },
    (times) => ({ cupDepth: 0.003 * times }),
    ({ diameterM }) => ({ reflector: { kind: 'disc', diameterM: 2.5 * diameterM } }),
  ],
  [
    'a slight flare of the cup',
    { reflector: 'cup' },
    (times) => ({ cupFlare: 0.002 * times }),
    ({ reflector }) => ({ reflector: { ...reflector, rimDiameterM: undefined } as Antenna['reflector'] }),
  ],
  [
    'three ribs of nearly air inside a radome',
    {
      former: 'ribs',
      ribCount: 3,
      hasRadome: true,
      radomeGap: 0.02,
      radomeWall: 0.06,
      radomePermittivity: 4,
      formerLength: 1.1,
      circumference: 1.08,
      hasStrip: false,
    },
    (times) => ({ formerPermittivity: 1 + 0.02 * times }),
    noFormer,
  ],
];

describe('the result tends to that without the part', () => {
  // The results at one and two times the small size are extrapolated to no size.
  it.each(VANISHING)('for %s', (name, needs, sized, remove) => {
    const seed = 100 + VANISHING.findIndex(([other]) => other === name);
    for (const mix of fc.sample(mixes(needs), { seed, numRuns: RUNS })) {
      const frequencyHz = frequencyFor({ ...mix, ...sized(1, mix) });
      const [once, twice] = [1, 2].map((times) => antennaFrom({ ...mix, ...sized(times, mix) }));
      const antennas = [{ ...once!, ...remove(once!, mix) }, once!, twice!];
      if (!antennas.every((antenna) => isSolvable(antenna, [frequencyHz]))) continue;
      const results = antennas.map((antenna) => solve(antenna, frequencyHz));
      expectToCancel(results, [1, -2, 1], mix);
    }
  });
});

/** By Sylvester's law of inertia, this is the number of negative pivots in the wire's static matrix. */
function chargesOfNegativeEnergy(antenna: Antenna, frequencyHz: number): number {
  const staticK = 1e-3;
  const mesh = meshAntenna({ ...antenna, conductivitySPerM: undefined }, wavenumberOf(antenna, frequencyHz));
  const { heap, wire, size } = prepareAssembly(mesh)(staticK);
  const entries = heap.doubles(wire, 2 * size * size);
  const rows = Array.from({ length: mesh.wire.spline.count - 1 }, (_, i) =>
    Array.from({ length: i + 1 }, (_, j) => -staticK * entries[2 * (i * size + j)]!),
  );
  heap.release();
  rows.forEach((pivotRow, p) => {
    for (let i = p + 1; i < rows.length; i++)
      for (let j = p + 1; j <= i; j++) rows[i]![j]! -= (rows[i]![p]! * rows[j]![p]!) / pivotRow[p]!;
  });
  return rows.filter((row, i) => !(row[i]! > 0)).length;
}

// Such a charge acts as a negative capacitance, and causes a false resonance at some nearby size or frequency.
it('gives every distribution of charge on the wire a positive energy', () => {
  const faulty = fc
    .sample(mixes({ reflector: 'infinite' }), { seed: 200, numRuns: 40 * RUNS })
    .filter((mix) => chargesOfNegativeEnergy(antennaFrom(mix), frequencyFor(mix)) > 0);
  expect(faulty).toEqual([]);
});
