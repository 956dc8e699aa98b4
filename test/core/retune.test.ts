import { describe, expect, it, vi } from 'vitest';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { bandSweep } from '../../src/core/solver/band-sweep.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { summarise } from '../../src/core/solver/sweep-summary.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { advice, afterFix } from '../design-checks.js';
import { LINK_B, LINK_C, WIFI_ON_PIPE, designOf } from '../pipe-helices.js';

vi.mock('../../src/core/solver/main-beam.ts', async (importOriginal) =>
  (await import('../cached-tasks.ts')).withCachedTasks(await importOriginal()),
);

const gainOf = (design) => runToCompletion(simulation(antennaOf(design), [design.frequencyHz]))[0].gainDbic;
const peakOf = (design) => summarise(runToCompletion(bandSweep(antennaOf(design)))).peak;
const KEPT = [
  'frequencyHz',
  'wireDiameterM',
  'insulation',
  'material',
  'reflectorSizeM',
  'handedness',
  'core',
];

const KINDS = {
  pitch: /° pitch on this/,
  turns: /turns on this/,
  stockPipe: /^Use another pipe, .* × /,
  diameter: /./,
};
const kindOf = ({ label }) => Object.keys(KINDS).find((kind) => KINDS[kind].test(label));

/** The options by kind, once each has been solved afresh and found to work. */
function checkedOptions(design, unit = 'mm') {
  const options = advice(design, 'outside-band', { unit }).fixes;
  for (const option of options) {
    const gainDbic = gainOf(option.design);
    expect(option.label).toContain(`: ${gainDbic.toFixed(1)} dBic`);
    expect(gainDbic).toBeGreaterThan(gainOf(design) + 1);
    expect(gainDbic).toBeGreaterThan(peakOf(option.design).gainDbic - 3);
    for (const name of KEPT) expect(option.design[name]).toBe(design[name]);
  }
  return Object.fromEntries(options.map((option) => [kindOf(option), option.design]));
}

describe('retuning', { timeout: 120_000 }, () => {
  it('changes nothing in band, wherever the band was in air', () => {
    expect(peakOf(designOf(LINK_C)).frequencyHz / 1e6).toBeCloseTo(1973, 0);
    expect([LINK_B, LINK_C].map((link) => checkedOptions(designOf(link)))).toEqual([{}, {}]);
  });

  it('on a picked pipe keeps that pipe, or takes another from stock', () => {
    const { pitch, turns, stockPipe, diameter } = checkedOptions(WIFI_ON_PIPE);
    expect(pitch).toEqual({ ...WIFI_ON_PIPE, pitchDeg: pitch.pitchDeg });
    expect(turns).toEqual({ ...WIFI_ON_PIPE, turns: turns.turns });
    expect(stockPipe).toMatchObject({ coreDiameterM: 0.032, coreWallM: 0.0018, turns: 10 });
    expect(diameter).toBeUndefined();
  });

  it('takes a wider pipe for a frequency under the band', () =>
    expect(checkedOptions({ ...designOf(LINK_C), frequencyHz: 1296e6 }).stockPipe.coreDiameterM).toBe(0.075));

  it('leaves a dip between two humps', () =>
    expect(checkedOptions({ ...designOf(LINK_B), frequencyHz: 1670e6 })).toHaveProperty('pitch'));

  it.each([
    ['air', 1650e6],
    ['air', 800e6],
    ['printed', 1600e6],
  ])('in %s resizes for %i Hz at the same pitch, to within 1 dB of the peak', (core, frequencyHz) => {
    const design = { ...starterDesign(1296e6, 'mm'), core, frequencyHz };
    const { diameter, ...others } = checkedOptions(design);
    expect(diameter).toEqual({ ...design, diameterM: diameter.diameterM });
    expect(gainOf(diameter)).toBeGreaterThan(peakOf(diameter).gainDbic - 1);
    expect(others).toEqual({});
  });

  it('also changes, and lists, a wire that would be too thick for the smaller helix', () => {
    const [fix] = advice({ ...starterDesign(435e6, 'mm'), frequencyHz: 10368e6 }, 'outside-band').fixes;
    // No match tolerates a 0.5 mm error at this frequency, and the fix says so.
    expect(fix.note).toMatch(/wire diameter to.*To keep the VSWR under 2/);
    expect(afterFix(fix).codes).toEqual(['sensitive-match']);
  });
});
