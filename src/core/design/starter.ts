// A starting design for a given frequency: a helix over a disc, in stock copper wire and round sizes.
import { diameterForM, pitchForSpacingDeg, spacingM, wavelengthM } from '../helix.ts';
import { InputError } from '../input-error.ts';
import { significant, within } from '../numbers.ts';
import { roundSizeM, type LengthUnit } from '../units/length.ts';
import { isSameApartFromMatch } from './bend.ts';
import { DESIGN_LIMITS, PAPER_DESIGN, type Design } from './design.ts';
import { nearestStockWire } from '../antenna/stock-conductors.ts';

export const COMMON_BANDS: readonly { frequencyHz: number; use: string }[] = [
  { frequencyHz: 137.5e6, use: 'weather satellites' },
  { frequencyHz: 435e6, use: 'amateur satellites' },
  { frequencyHz: 869.525e6, use: 'telemetry' },
  { frequencyHz: 1296e6, use: '23 cm amateur band' },
  { frequencyHz: 1420e6, use: 'hydrogen line' },
  { frequencyHz: 1545e6, use: 'Inmarsat' },
  { frequencyHz: 1575.42e6, use: 'GPS' },
  { frequencyHz: 1700e6, use: 'weather satellites (HRPT)' },
  { frequencyHz: 2400e6, use: '13 cm amateur band' },
  { frequencyHz: 5800e6, use: 'FPV video' },
  { frequencyHz: 10368e6, use: '3 cm amateur band' },
];

export const STARTER_LENGTHS = ['short', 'medium', 'long'] as const;

export interface StarterOptions extends Pick<Design, 'handedness'> {
  length: (typeof STARTER_LENGTHS)[number];
}

export const DEFAULT_STARTER: StarterOptions = { length: 'medium', handedness: 'right' };

/**
 * Lower frequencies get fewer turns, a smaller disc and thinner tube (in wavelengths), so that the helix can be wound
 * and supported.
 */
const SIZE_CLASSES = [
  { belowHz: 100e6, turns: { short: 2, medium: 3, long: 5 }, discWl: 0.75, maxWireM: 0.022 },
  { belowHz: 300e6, turns: { short: 3, medium: 4, long: 6 }, discWl: 0.75, maxWireM: 0.012 },
  { belowHz: 700e6, turns: { short: 4, medium: 6, long: 10 }, discWl: 0.9, maxWireM: 0.008 },
  { belowHz: 1200e6, turns: { short: 5, medium: 8, long: 14 }, discWl: 1, maxWireM: 0.006 },
  { belowHz: Infinity, turns: { short: 5, medium: 10, long: 18 }, discWl: 1, maxWireM: 0.005 },
] as const;

/**
 * C/λ for each number of turns. Each is below the value at which the solver finds peak gain over a disc, at a cost of
 * less than 1 dB. A low C/λ is safer: gain falls slowly below the peak and steeply above it, and any dielectric near
 * the wire lowers the peak-gain frequency.
 */
const CIRCUMFERENCE_WL = {
  2: 1.24,
  3: 1.22,
  4: 1.19,
  5: 1.16,
  6: 1.13,
  8: 1.09,
  10: 1.06,
  14: 1.02,
  18: 0.99,
};

const sizeClassOf = (frequencyHz: number): (typeof SIZE_CLASSES)[number] =>
  SIZE_CLASSES.find(({ belowHz }) => frequencyHz < belowHz)!;

/** After the spacing is rounded, the pitch is still within the 12.5° to 14.5° that King and Wong measured. */
const PITCH_DEG = 13;
/** The wire diameter in wavelengths: half the thickness at which the solver warns about its thin-wire approximation. */
const WIRE_WL = 1 / 50;
const FEED_HEIGHT_WL = 0.03;
/** The largest rounding step, as a fraction of each size. The mandrel sets the frequency, so its step is finest. */
const MAX_ROUNDING_STEP = { mandrel: 0.03, spacing: 0.05, disc: 0.1, feed: 0.25 };

/**
 * Rounds the sizes that the builder measures: the mandrel diameter, turn spacing, feed height and disc diameter. The
 * match is the default line, which needs no search. The page then replaces it with the recommended match.
 */
export function starterDesign(
  frequencyHz: number,
  unit: LengthUnit,
  { length, handedness } = DEFAULT_STARTER,
): Design {
  if (!within(frequencyHz, DESIGN_LIMITS.frequencyHz))
    throw new InputError(
      'frequencyHz',
      frequencyHz,
      `the frequency must be from ${DESIGN_LIMITS.frequencyHz.join(' to ')}`,
    );
  const { turns: turnsByLength, discWl, maxWireM } = sizeClassOf(frequencyHz);
  const turns = turnsByLength[length];
  const c = CIRCUMFERENCE_WL[turns];
  const lambdaM = wavelengthM(frequencyHz);
  const wireDiameterM = nearestStockWire(Math.min(WIRE_WL * lambdaM, maxWireM), unit).diameterM;
  const mandrelM = roundSizeM(diameterForM(frequencyHz, c) - wireDiameterM, MAX_ROUNDING_STEP.mandrel, unit);
  const diameterM = significant(mandrelM + wireDiameterM, 12);
  const turnSpacingM = roundSizeM(
    spacingM({ diameterM, pitchDeg: PITCH_DEG }),
    MAX_ROUNDING_STEP.spacing,
    unit,
  );
  return {
    ...PAPER_DESIGN,
    frequencyHz,
    diameterM,
    pitchDeg: significant(pitchForSpacingDeg(diameterM, turnSpacingM), 7),
    turns,
    handedness,
    reflector: 'disc',
    hasBoom: false,
    material: 'copper',
    wireDiameterM,
    feedHeightM: roundSizeM(FEED_HEIGHT_WL * lambdaM, MAX_ROUNDING_STEP.feed, unit),
    reflectorSizeM: roundSizeM(discWl * lambdaM, MAX_ROUNDING_STEP.disc, unit),
  };
}

/** The options that give this design, whatever its match. Null if it is not a starting design. */
export function starterOptionsOf(design: Design, unit: LengthUnit): StarterOptions | null {
  const { frequencyHz, turns, handedness } = design;
  if (!within(frequencyHz, DESIGN_LIMITS.frequencyHz)) return null;
  const length = STARTER_LENGTHS.find((each) => sizeClassOf(frequencyHz).turns[each] === turns);
  return length && isSameApartFromMatch(design, starterDesign(frequencyHz, unit, { length, handedness }))
    ? { length, handedness }
    : null;
}
