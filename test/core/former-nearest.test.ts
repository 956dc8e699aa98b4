// A refused former names a `nearest` value only if the former is accepted with it.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toStl } from '../../src/core/index.ts';
import { InputError } from '../../src/core/input-error.ts';
import { checkFormer } from '../../src/core/workshop/former/plan.ts';

/** A sound former, with every size that a check can refuse at the top level. */
const SOUND = {
  diameterM: 0.05,
  pitchDeg: 13,
  turns: 3,
  wireDiameterM: 0.002,
  feedHeightM: 0.005,
  feedRadiusM: 0.005,
  reflectorM: 0.1,
  count: 4,
  thicknessM: 0.003,
  innerDiameterM: 0.036,
  outerDiameterM: 0.06,
  lengthM: 0.125,
  holeClearanceM: 0.0005,
  connectorOpeningM: 0.014,
  mountingHoleDiameterM: 0.0034,
  printerHeightM: 0.2,
};

function inputOf(sizes, { isFedInside = true, reflector = 'disc', boomDiameterM, boreM } = {}) {
  const pick = (...names) => Object.fromEntries(names.map((name) => [name, sizes[name]]));
  const ribs = pick('count', 'thicknessM', 'innerDiameterM', 'outerDiameterM', 'lengthM');
  const radome = boreM && {
    kind: 'tube',
    innerDiameterM: boreM,
    outerDiameterM: boreM + 0.004,
    lengthM: 0.2,
  };
  return {
    antenna: {
      ...pick('diameterM', 'pitchDeg', 'turns', 'wireDiameterM', 'feedHeightM'),
      feedRadiusM: isFedInside ? sizes.feedRadiusM : undefined,
      boomDiameterM,
      reflector: { kind: reflector, diameterM: sizes.reflectorM, depthM: 0.02 },
      dielectrics: [{ kind: 'ribs', ...ribs }, radome]
        .filter(Boolean)
        .map((part) => ({ ...part, permittivity: 2.7 })),
    },
    options: pick('holeClearanceM', 'connectorOpeningM', 'mountingHoleDiameterM', 'printerHeightM'),
  };
}

function refusalOf({ antenna, options }) {
  try {
    checkFormer(antenna, options);
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error;
  }
}

function withNearest(input, { field, nearest }) {
  const copy = structuredClone(input);
  const path = field.split('.');
  const root = field in copy.options ? copy.options : copy.antenna;
  path.slice(0, -1).reduce((part, name) => part[name], root)[path.at(-1)] = nearest;
  return copy;
}

it('accepts every nearest value that it names, for random faulty formers', () => {
  const fault = fc.tuple(
    fc.constantFrom(...Object.keys(SOUND)),
    fc.constantFrom(0.02, 0.1, 0.3, 0.6, 0.85, 1.2, 1.4, 2, 4, 12),
  );
  const surroundings = fc.record({
    isFedInside: fc.boolean(),
    reflector: fc.constantFrom('disc', 'disc', 'cup'),
    boomDiameterM: fc.constantFrom(undefined, undefined, undefined, 0.005, 0.038),
    boreM: fc.constantFrom(undefined, undefined, 0.058, 0.07),
  });
  const [fields, counts] = [new Set(), { named: 0, leftOut: 0 }];
  fc.assert(
    fc.property(
      fc.noBias(fc.tuple(fc.array(fault, { minLength: 1, maxLength: 3 }), surroundings)),
      ([faults, around]) => {
        const changes = faults.map(([name, factor]) => [name, factor * SOUND[name]]);
        const input = inputOf({ ...SOUND, ...Object.fromEntries(changes) }, around);
        const refusal = refusalOf(input);
        if (!refusal) return;
        counts[refusal.nearest === undefined ? 'leftOut' : 'named']++;
        if (refusal.nearest === undefined) return;
        fields.add(refusal.field);
        expect(refusalOf(withNearest(input, refusal))).toBeNull();
      },
    ),
    { seed: 1, numRuns: 400 },
  );
  // Leaving every value out would also pass, so the values must cover many kinds of fault.
  expect(counts.named).toBeGreaterThan(40);
  expect(fields.size).toBeGreaterThan(10);
});

it('names none when a second size is wrong too', () => {
  const thin = { ...SOUND, thicknessM: 0.0005 };
  expect(refusalOf(inputOf(thin))).toMatchObject({ field: 'dielectrics.0.thicknessM', nearest: 0.0012 });
  const refusal = refusalOf(inputOf({ ...thin, lengthM: 0.05 }));
  expect([refusal.field, refusal.nearest]).toEqual(['dielectrics.0.thicknessM', undefined]);
  expect(refusal.message).not.toContain('nearest');
});

it('gives toStl an opening that fits the former, and not just the option’s range', async () => {
  const input = inputOf({ ...SOUND, connectorOpeningM: 0.5 });
  const refusal = await toStl(input.antenna, input.options).catch((error) => error);
  const { antenna, options } = withNearest(input, refusal);
  expect(await toStl(antenna, options)).toBeInstanceOf(Uint8Array);
});
