import { describe, expect, it } from 'vitest';
import { woundOn } from '../../src/core/design/fit-dielectric.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { simulate } from '../../src/core/index.ts';
import { matchOf } from '../../src/core/match/match.ts';
import { findBendMatch } from '../../src/core/match/bend-match.ts';
import { findCandidates, shortList } from '../../src/core/search/candidates.ts';
import { specificationOf } from '../../src/core/search/specification.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { buildFormer } from '../../src/core/workshop/former/build.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.ts';
import { printingOf, requestOf } from '../../src/core/settings/constraints.ts';
import { openRecording } from '../search-steps.ts';
import { solverHere } from '../solver-here.ts';

const recording = openRecording('design-promises');

async function listedByGoal(design, change = {}, solver = recording.solver) {
  const request = requestOf({ design, request: { ...DEFAULT_SETTINGS.request, ...change } });
  const specification = specificationOf(request, design, 'mm', printingOf(DEFAULT_SETTINGS));
  const { listed, isMet } = shortList(await findCandidates(specification, { solver }));
  expect(isMet).toBe(true);
  return Object.fromEntries(listed.flatMap(({ candidate, goals }) => goals.map((goal) => [goal, candidate])));
}

const solved = async (design) => (await simulate(antennaOf(design), [design.frequencyHz]))[0];

/** The VSWR on 50 Ω of a load at the far end of a lossless line. */
function vswrOn50(load, ohm = 50, rad = 0) {
  const t = Math.tan(rad);
  const [a, b, c, d] = [load.re, load.im + ohm * t, ohm - load.im * t, load.re * t];
  const [re, im] = [a * c + b * d, b * c - a * d].map((part) => (ohm * part) / (c * c + d * d));
  const size = Math.hypot(re - 50, im) / Math.hypot(re + 50, im);
  return (1 + size) / (1 - size);
}

describe('Design', { timeout: 300_000 }, () => {
  it('after a bend was loaded gives each result a match of its own, which has the card’s VSWR', async () => {
    const { design: bent } = runToCompletion(
      findBendMatch({ design: starterDesign(1296e6, 'mm'), halfBand: 0.025, unit: 'mm' }),
    );
    // The matches are under test here, so they are computed rather than recorded.
    const solver = { ...solverHere, evaluate: recording.solver.evaluate };
    const results = Object.values(await listedByGoal(bent, { longestM: 0.5 }, solver));
    expect(results.some(({ design }) => design.flatTurns > 0 && design.network === 'none')).toBe(true);
    for (const { design, matched } of results) {
      const point = await solved(design);
      const { part } = matchOf(design, point, 'mm');
      const rad = part ? (2 * Math.PI * part.lengthM * 1296e6) / 299792458 : 0;
      const vswr = vswrOn50(point.impedanceOhm, part?.stations[0].ohm, rad);
      expect(vswr).toBeLessThan(1.5);
      expect(matched.vswr.centre).toBeCloseTo(vswr, 6);
    }
  });

  it('works at the page’s frequency, and keeps every result circular with no axial ratio asked for', async () => {
    const results = await listedByGoal(starterDesign(5800e6, 'mm'));
    expect(Object.keys(results)).toContain('shortest');
    for (const { design } of Object.values(results)) {
      const { gainDbic, axialRatioDb } = await solved(design);
      expect(design.frequencyHz).toBe(5800e6);
      expect(gainDbic).toBeGreaterThanOrEqual(12);
      expect(axialRatioDb).toBeLessThanOrEqual(3);
    }
  });

  it('keeps the user’s pipe, wire and hand', async () => {
    const wire = { wireDiameterM: 0.001784, insulation: 'pvc', handedness: 'left' };
    const onPipe = woundOn(
      { ...starterDesign(2400e6, 'mm'), ...wire, core: 'pipe', coreWallM: 0.0018 },
      0.04,
    );
    const results = await listedByGoal(onPipe);
    for (const { design } of Object.values(results)) {
      expect(design).toMatchObject({ ...wire, diameterM: onPipe.diameterM });
      expect(antennaOf(design).dielectrics[0].outerDiameterM).toBeCloseTo(0.04, 9);
    }
    // A search held to this pipe by the request's mandrel found 13.1 dBic.
    expect((await solved(results.highest.design)).gainDbic).toBeGreaterThan(13.1 - 0.15);
  });

  it('keeps a printed former within the length, and each result has one that fits the printer', async () => {
    const parts = { wireDiameterM: 0.002, core: 'printed', coreMaterial: 'petg' };
    const results = await listedByGoal({ ...starterDesign(1296e6, 'mm'), ...parts }, { longestM: 0.5 });
    for (const { design, lengthM } of new Set(Object.values(results))) {
      const { whole, sections } = await buildFormer(antennaOf(design));
      expect(whole.topMm).toBeLessThanOrEqual(500);
      expect(whole.topMm).toBeCloseTo(1000 * lengthM, 2);
      for (const { bottomMm, topMm } of sections) expect(topMm - bottomMm).toBeLessThanOrEqual(200);
    }
  });
});
