// The performance of a dish with a given feed: its gain, its beamwidth, and the band over which it works.
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { overallLengthM, refusalOf } from '../design/to-antenna.ts';
import { wavelengthM } from '../helix.ts';
import { toDb, toDegrees } from '../numbers.ts';
import { withEstimatedProgress, type Task } from '../task.ts';
import type { Warning } from '../warning.ts';
import type { Dish, FeedDesign } from './dish.ts';
import { feedOptics, solveFeed, type Feed } from './feed.ts';
import { dishProblem, type Optics } from './geometry.ts';
import { distanceM, mountingOf } from './mounting.ts';

/** Ray optics ignores diffraction at the rim, which matters for a dish less than this many wavelengths across. */
const SMALL_DISH_WL = 5;
/** Within its band, a dish's aperture efficiency is at most this far below its value at the design frequency. */
export const BAND_LOSS_DB = 1;
/**
 * Each edge of the band is found by stepping away from the design frequency by a fraction of it, and then halving the
 * last step several times.
 */
const EDGE_SEARCH = { step: 0.025, steps: 16, halvings: 4 };
const TYPICAL_BAND_STEPS = 150;

/**
 * The gain of the dish, η (πD/λ)², in dBic. A grid reflects only one linear polarisation, which is half of the feed's
 * power, so its gain is half of that, and is in dBi. Returns null if the size of the dish is unknown, or if the feed
 * blocks the whole dish.
 */
export const dishGainDb = ({ diameterM, frequencyHz, isGrid }: Dish, efficiency: number): number | null =>
  diameterM && efficiency > 0
    ? toDb((isGrid ? 0.5 : 1) * efficiency * ((Math.PI * diameterM) / wavelengthM(frequencyHz)) ** 2)
    : null;

/** The dish's half-power beamwidth, 2 arcsin(uλ/πD). Returns null if the size is unknown or no beam is formed. */
export function dishBeamwidthDeg({ diameterM, frequencyHz }: Dish, halfPowerU: number | null): number | null {
  if (!diameterM || !halfPowerU) return null;
  const sine = (halfPowerU * wavelengthM(frequencyHz)) / (Math.PI * diameterM);
  return sine < 1 ? 2 * toDegrees(Math.asin(sine)) : null;
}

/** The distance along the feed's axis from the dish to the nearest end of the feed. Null if the dish's size is unknown. */
export function clearanceM(dish: Dish, { design, kind, phaseCentreM }: Feed): number | null {
  const mounting = mountingOf(dish, phaseCentreM);
  if (!mounting) return null;
  const groundPlaneM = distanceM(mounting.focus, mounting.aimPoint) + phaseCentreM;
  return kind === 'backfire' ? groundPlaneM : groundPlaneM - overallLengthM(design);
}

/** The feed's own warnings, and those for a dish to which ray optics does not apply. */
export function dishWarnings(dish: Dish, feed: Feed): Warning[] {
  const lambdaM = wavelengthM(dish.frequencyHz);
  const warnings = [...feed.warnings];
  if ((dish.diameterM ?? Infinity) < SMALL_DISH_WL * lambdaM)
    warnings.push({
      code: 'small-dish',
      message: `ray optics is inaccurate for a dish less than ${SMALL_DISH_WL} λ across`,
    });
  if ((clearanceM(dish, feed) ?? Infinity) < lambdaM)
    warnings.push({ code: 'near-dish', message: 'the feed is less than one wavelength from the dish' });
  return warnings;
}

/** A design's dish, at the design frequency. */
export const dishOfDesign = ({ dish, frequencyHz }: FeedDesign): Dish => ({ ...dish, frequencyHz });

/** Says why a design cannot be solved on its dish, or returns null if it can. */
export function feedProblem(design: FeedDesign): string | null {
  if (reflectorKindOf(design).isInfinite)
    return 'An infinite ground plane would block the whole dish. Choose another reflector.';
  const refusal = refusalOf(design);
  return dishProblem(design.dish) ?? (refusal && `The feed cannot be solved: ${refusal.reason}.`);
}

const opticsFor = (design: FeedDesign): Optics => feedOptics(dishOfDesign(design));

/** Solves a design on its own dish. The design must have no `feedProblem`. */
export const feedOnDish = (design: FeedDesign): Task<Feed> => solveFeed(design, opticsFor(design));

export interface BandEdge {
  frequencyHz: number;
  /** False if the dish still works at this frequency, which is the furthest that was solved. */
  isFound: boolean;
}

export interface DishBand {
  low: BandEdge;
  high: BandEdge;
  /** The solver's warnings within the band. */
  warnings: Warning[];
}

/** A feed whose pattern peaks off its axis is solved as accurately as any other, and may still illuminate the dish well. */
const isAboutAccuracy = ({ code }: Warning): boolean => code !== 'off-axis';

function* findBand(design: FeedDesign, maxAxialRatioDb: number): Task<DishBand | null> {
  const centre = yield* feedOnDish(design);
  const works = ({ efficiency, axialRatioDb }: Feed): boolean =>
    toDb(centre.efficiency / efficiency) <= BAND_LOSS_DB && axialRatioDb <= maxAxialRatioDb;
  if (!works(centre)) return null;
  const warnings = new Map(centre.warnings.filter(isAboutAccuracy).map((warning) => [warning.code, warning]));

  function* worksAt(frequencyHz: number): Task<boolean> {
    const feed = yield* solveFeed({ ...design, frequencyHz }, opticsFor(design), 1, centre);
    if (!works(feed)) return false;
    for (const warning of feed.warnings.filter(isAboutAccuracy)) warnings.set(warning.code, warning);
    return true;
  }

  function* findEdge(direction: 1 | -1): Task<BandEdge> {
    let stepHz = direction * EDGE_SEARCH.step * design.frequencyHz;
    let frequencyHz = design.frequencyHz;
    for (let steps = 0; ; steps++, frequencyHz += stepHz) {
      if (steps === EDGE_SEARCH.steps || refusalOf(design, frequencyHz + stepHz))
        return { frequencyHz, isFound: false };
      if (!(yield* worksAt(frequencyHz + stepHz))) break;
    }
    for (let i = 0; i < EDGE_SEARCH.halvings; i++) {
      stepHz /= 2;
      if (yield* worksAt(frequencyHz + stepHz)) frequencyHz += stepHz;
    }
    return { frequencyHz, isFound: true };
  }

  const [low, high] = [yield* findEdge(-1), yield* findEdge(1)];
  return { low, high, warnings: [...warnings.values()] };
}

/**
 * The band around the design frequency in which the aperture efficiency falls by at most `BAND_LOSS_DB` and the feed's
 * axial ratio is within its limit. The feed and the dish stay aligned for the design frequency, and mismatch is left
 * out. Returns null if the dish does not work at the design frequency itself.
 */
export const dishBand = (design: FeedDesign, maxAxialRatioDb: number): Task<DishBand | null> =>
  withEstimatedProgress(TYPICAL_BAND_STEPS, findBand(design, maxAxialRatioDb));
