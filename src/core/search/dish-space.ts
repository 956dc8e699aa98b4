// The search space for dish feeds. It maps each point of a unit cube to a feed whose sizes are already rounded.
import { feedDiameterM } from '../antenna/conductor.ts';
import { BACKFIRE_WIDTH_RATIO } from '../antenna/beam-direction.ts';
import { REFLECTOR_MARGIN } from '../antenna/reflector.ts';
import { spacingAtM } from '../antenna/winding.ts';
import { DESIGN_LIMITS, type Design } from '../design/design.ts';
import { fromSolverReflector } from '../design/reflector-choice.ts';
import { antennaOf } from '../design/to-antenna.ts';
import type { FeedKind } from '../dish/feed.ts';
import { pitchForSpacingDeg, wavelengthM } from '../helix.ts';
import { clamp, significant, type Range } from '../numbers.ts';
import { buildableSizeM, workshopSizeM, type LengthUnit } from '../units/length.ts';
import { standardFeedDesign } from './dish-choice.ts';
import { logInterpolate, type Vector } from './evolution.ts';
import { fixedConductorThicknessM, type Parts } from './stock.ts';

export interface FeedSpace {
  starts: Vector[];
  designAt: (point: Vector) => Design;
}

/** The range of the helix diameter, as a ratio to that of the standard feed. */
const DIAMETER_RATIO: Record<FeedKind, Range> = { forward: [0.75, 1.35], backfire: [0.55, 1.1] };
const PITCH_DEG: Range = [5, 33];
/** The minimum turn spacing, in tape widths. Even after rounding, it exceeds the solver's warning limit of 1.5. */
const TAPE_SPACING = 1.6;
const TURNS: Range = [1, 20];
const WIDTH_WL: Range = [0.4, 2.5];
/** The range of the cup's depth. Below the minimum, the reflector is a disc. */
const DEPTH_WL = { min: 0.04, max: 0.8 };
/** The range of a backfire feed's disc diameter, in helix diameters. */
const BACKFIRE_DISC: Range = [0.55, BACKFIRE_WIDTH_RATIO];
/** The largest rounding step of each size, as a fraction of that size. */
const STEP = { diameter: 0.014, spacing: 0.04, reflector: 0.02, depth: 0.05, feed: 0.1 };

/** The inverse of `logInterpolate`, limited to the range 0 to 1. */
const coordinateOf = ([low, high]: Range, value: number): number =>
  clamp(Math.log(value / low) / Math.log(high / low), [0, 1]);

/**
 * The coordinates are the pitch, the turns, the reflector's width, the cup's depth (forward) or the feed radius
 * (backfire), and the helix diameter unless the parts fix it.
 */
export function feedSpace(
  kind: FeedKind,
  frequencyHz: number,
  rimDeg: number,
  parts: Parts,
  unit: LengthUnit,
): FeedSpace {
  const lambdaM = wavelengthM(frequencyHz);
  const standard = standardFeedDesign(3, frequencyHz, parts);
  const isDiameterFixed = parts.diameterM !== undefined;
  const thicknessM = fixedConductorThicknessM(standard);

  function winding([pitch, turns, , , diameterRatio]: Vector): Design {
    const diameterM =
      parts.diameterM ??
      significant(
        buildableSizeM(
          Math.max(
            thicknessM,
            standard.diameterM * logInterpolate(DIAMETER_RATIO[kind], diameterRatio!) - thicknessM,
          ),
          STEP.diameter,
          unit,
        ) + thicknessM,
        9,
      );
    const spacingM = buildableSizeM(
      Math.max(
        spacingAtM({ diameterM, pitchDeg: logInterpolate(PITCH_DEG, pitch!) }),
        TAPE_SPACING * (standard.tapeWidthM ?? 0),
      ),
      STEP.spacing,
      unit,
    );
    return {
      ...standard,
      diameterM,
      pitchDeg: clamp(significant(pitchForSpacingDeg(diameterM, spacingM), 7), DESIGN_LIMITS.pitchDeg),
      turns: Math.round(4 * logInterpolate(TURNS, turns!)) / 4,
      feedRadiusM: null,
    };
  }

  function forward(point: Vector): Design {
    const diameterM = buildableSizeM(lambdaM * logInterpolate(WIDTH_WL, point[2]!), STEP.reflector, unit);
    const depthWl = DEPTH_WL.max * point[3]! ** 2;
    return {
      ...winding(point),
      ...fromSolverReflector(
        depthWl < DEPTH_WL.min
          ? { kind: 'disc', diameterM }
          : { kind: 'cup', diameterM, depthM: buildableSizeM(lambdaM * depthWl, STEP.depth, unit) },
      ),
      rimDiameterM: null,
    };
  }

  /** The feed wire of a backfire helix stands inside the winding, so there is no room for a boom. */
  function backfire(point: Vector): Design {
    const wound = { ...winding(point), hasBoom: false };
    const diameterM = buildableSizeM(
      wound.diameterM * logInterpolate(BACKFIRE_DISC, point[2]!),
      STEP.reflector,
      unit,
    );
    const maxFeedRadiusM =
      Math.min(wound.diameterM, diameterM / REFLECTOR_MARGIN - feedDiameterM(antennaOf(wound))) / 2;
    const stepM = workshopSizeM((STEP.feed * wound.diameterM) / 4, 0.5, unit);
    return {
      ...wound,
      ...fromSolverReflector({ kind: 'disc', diameterM }),
      feedRadiusM: significant(stepM * Math.floor((Math.max(0, maxFeedRadiusM) * point[3]!) / stepM), 9),
    };
  }

  const start = (
    pitchDeg: number,
    turns: number,
    width: number,
    fourth: number,
    diameterRatio: number,
  ): Vector => [
    coordinateOf(PITCH_DEG, pitchDeg),
    coordinateOf(TURNS, turns),
    width,
    fourth,
    ...(isDiameterFixed ? [] : [coordinateOf(DIAMETER_RATIO[kind], diameterRatio)]),
  ];
  // Beamwidth is inversely proportional to the square root of length, and about four turns suit a rim angle of 50°.
  const turns = 4 * (50 / rimDeg) ** 2;
  return kind === 'forward'
    ? {
        designAt: forward,
        starts: [
          start(12.5, turns, coordinateOf(WIDTH_WL, 0.55), 0.1, 1),
          start(12.5, turns, coordinateOf(WIDTH_WL, 0.9), 0.6, 1),
        ],
      }
    : {
        designAt: backfire,
        starts: [
          start(14, 6, coordinateOf(BACKFIRE_DISC, 0.87), 0.3, 0.92),
          start(10, 4, coordinateOf(BACKFIRE_DISC, 0.95), 0.7, 0.88),
        ],
      };
}
