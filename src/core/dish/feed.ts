// Solves a helix as the feed of a dish: the helix by the full-wave solver, and the dish by ray optics.
import type { Antenna } from '../antenna/antenna.ts';
import { beamHandednessOf, isBackfire } from '../antenna/beam-direction.ts';
import { outsideDiameterM } from '../antenna/conductor.ts';
import { shapeOf } from '../antenna/reflector.ts';
import type { Design } from '../design/design.ts';
import { antennaOf, tipHeightM } from '../design/to-antenna.ts';
import { wavelengthM } from '../helix.ts';
import { circularFieldOf, rotateAboutX, type CircularField } from '../solver/circular-field.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import type { ResultOptions } from '../solver/result.ts';
import type { Task } from '../task.ts';
import type { Warning } from '../warning.ts';
import { illuminationOf, type FeedAlignment, type Illumination } from './aperture.ts';
import type { Dish } from './dish.ts';
import { opticsOf, type Optics } from './geometry.ts';

/** If the size of the dish is unknown, blockage is computed for a dish that is this many wavelengths across. */
export const ASSUMED_DISH_WL = 10;

export const FEED_KINDS = ['forward', 'backfire'] as const;
export type FeedKind = (typeof FEED_KINDS)[number];

export interface Feed extends Illumination {
  /** A backfire feed faces the dish with the back of its reflector. */
  kind: FeedKind;
  design: Design;
  /** The ratio of radiated power to accepted power. */
  radiationEfficiency: number;
  /** The aperture efficiency: the product of all the partial efficiencies, including radiation. Mismatch is left out. */
  efficiency: number;
  axialRatioDb: number;
  warnings: Warning[];
}

/** Assumes a size for the dish if none is given. Without blockage, the search would keep widening the reflector. */
export const feedOptics = (dish: Dish): Optics =>
  opticsOf(
    dish.diameterM
      ? dish
      : { ...dish, diameterM: ASSUMED_DISH_WL * wavelengthM(dish.frequencyHz), depthM: null },
  );

/** The diameter of the reflector or of the winding, whichever is wider. */
const blockageDiameterOf = (antenna: Antenna): number =>
  Math.max(shapeOf(antenna.reflector).rimDiameterM, antenna.diameterM + outsideDiameterM(antenna));

/**
 * Solves a design as it is wound, with its beam pointing at the dish. The efficiencies are for the polarisation of that
 * beam. Without an `alignment`, the feed is placed and the dish is aimed for the highest gain.
 */
export function* solveFeed(
  design: Design,
  optics: Optics,
  fineness = 1,
  alignment?: FeedAlignment,
): Task<Feed> {
  const antenna = antennaOf(design);
  let field: CircularField | undefined;
  const options: ResultOptions = {
    onField: (solved, meanPower) => (field = circularFieldOf(solved, meanPower)),
  };
  const point = (yield* beamSimulation(antenna, [design.frequencyHz], options, fineness))[0]!;
  const lambdaM = wavelengthM(design.frequencyHz);
  const backward = isBackfire(antenna);
  const handedness = beamHandednessOf(design.handedness, backward);
  const pastTipM = tipHeightM(design) + lambdaM;
  const illumination = illuminationOf(
    {
      field: backward ? rotateAboutX(field!) : field!,
      handedness,
      wavelengthM: lambdaM,
      phaseCentreRangeM: backward ? [-pastTipM, lambdaM] : [-lambdaM, pastTipM],
      blockageDiameterM: blockageDiameterOf(antenna),
      alignment,
    },
    optics,
    fineness < 1,
  );
  const { spillover, polarisation, taper, phase, blockage } = illumination;
  const offAxis = point.beamOnAxis ? [] : [{ code: 'off-axis', message: 'the beam is off the axis' }];
  return {
    ...illumination,
    kind: backward ? 'backfire' : 'forward',
    design,
    radiationEfficiency: point.efficiency,
    efficiency: spillover * polarisation * taper * phase * (blockage ?? 1) * point.efficiency,
    axialRatioDb: point.axialRatioDb,
    warnings: [...point.warnings, ...offAxis],
  };
}
