import fc from 'fast-check';
import { expect, it } from 'vitest';
import { simulate } from '../../src/core/index.ts';
import { checkJob, isSolvable } from '../../src/core/solver/limits.ts';

const HELIX = { diameterM: 0.074, pitchDeg: 13, turns: 3, wireDiameterM: 0.002, feedHeightM: 0.007 };
const tube = (innerDiameterM, outerDiameterM) => ({
  kind: 'tube',
  innerDiameterM,
  outerDiameterM,
  lengthM: 0.2,
  permittivity: 3,
});

function withField(antenna, field, value) {
  const copy = structuredClone(antenna);
  const path = field.split('.');
  path.slice(0, -1).reduce((part, name) => part[name], copy)[path.at(-1)] = value;
  return copy;
}

it('names no nearest value for a radome whose bore is wider than its cup', async () => {
  const reflector = { kind: 'cup', diameterM: 0.1, depthM: 0.05 };
  const antenna = { ...HELIX, reflector, dielectrics: [tube(0.105, 0.11)] };
  const error = await simulate(antenna, [1296e6]).catch((thrown) => thrown);
  expect(error.message).toMatch(/touches the wall of the cup\.$/);
  expect(error.nearest).toBeUndefined();
});

it('goes past one limit to meet another', async () => {
  const antenna = { ...HELIX, wireDiameterM: 0.06, reflector: { kind: 'infinite' } };
  // The feed is 7 mm high, and must be at least 0.6 wire diameters.
  await expect(simulate(antenna, [1296e6])).rejects.toMatchObject({
    field: 'wireDiameterM',
    nearest: 0.0116,
  });
});

it('names only values that are accepted, for random faulty antennas', () => {
  const sound = fc.constantFrom(
    { ...HELIX, reflector: { kind: 'disc', diameterM: 0.2 }, boomDiameterM: 0.01, feedRadiusM: 0.03 },
    { ...HELIX, reflector: { kind: 'infinite' }, tapeWidthM: 0.006, dielectrics: [tube(0.07, 0.074)] },
    {
      ...HELIX,
      reflector: { kind: 'cup', diameterM: 0.15, depthM: 0.05, rimDiameterM: 0.2 },
      insulation: { thicknessM: 0.0005, permittivity: 3 },
      strip: { turns: 0.25, widthM: 0.01 },
      dielectrics: [tube(0.06, 0.065), tube(0.1, 0.11)],
    },
    {
      ...HELIX,
      reflector: { kind: 'disc', diameterM: 0.2 },
      profile: [0, 1, 3].map((turn) => ({ turn, diameterM: 0.074, pitchDeg: 13 })),
      dielectrics: [{ ...tube(0.05, 0.09), kind: 'ribs', count: 4, thicknessM: 0.003 }],
    },
  );
  const numberFields = (value, path = []) =>
    typeof value === 'object'
      ? Object.entries(value).flatMap(([name, inner]) => numberFields(inner, [...path, name]))
      : typeof value === 'number'
        ? [[path.join('.'), value]]
        : [];
  const mistakes = fc.array(fc.tuple(fc.nat(), fc.integer({ min: -40, max: 40 })), {
    minLength: 1,
    maxLength: 2,
  });
  let named = 0;
  for (const [start, changes] of fc.sample(fc.tuple(sound, mistakes), { seed: 25, numRuns: 1000 })) {
    const fields = numberFields({ ...start, frequencyHz: 1296e6 });
    const job = changes.reduce(
      (each, [pick, tenths]) => {
        const [field, value] = fields[pick % fields.length];
        return withField(each, field, value * 2 ** (tenths / 8));
      },
      { ...start, frequencyHz: 1296e6 },
    );
    try {
      checkJob(job, [job.frequencyHz]);
    } catch (error) {
      expect(error.name).toBe('InputError');
      if (error.nearest === undefined) continue;
      const corrected = withField(job, error.field, error.nearest);
      expect(isSolvable(corrected, [corrected.frequencyHz]), error.message).toBe(true);
      named++;
    }
  }
  expect(named).toBeGreaterThan(200);
});
