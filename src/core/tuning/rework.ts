// Models the changes that a builder can make to a finished winding: cutting, stretching and rewinding. Every part that
// the builder does not touch keeps its size.
import { pitchForSpacingDeg, spacingM } from '../helix.ts';
import { bendOf, withBend } from '../design/bend.ts';
import { sizesOf, type Design } from '../design/design.ts';
import { dielectricParts, dielectricSizesOf, isRoundCore } from '../design/dielectric.ts';
import { applyEdit, isAroundCore } from '../design/fit-dielectric.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { toKnotTable } from '../design/reshape.ts';
import { bodyKnots, isShaped, relativeKnot } from '../design/shaping.ts';
import { antennaOf, tipHeightM, windingOfDesign } from '../design/to-antenna.ts';
import { significant } from '../numbers.ts';

/** The number of iterations that solve for a stretch. Each reduces the error to under a quarter. */
const STRETCH_PASSES = 8;

/** Whether the winding lies directly on a pipe or a rod. */
export const isOnCore = (design: Design): boolean => isRoundCore(design) && !isAroundCore(design);

/** Replaces each automatic size with its present value, so that it does not follow a change of the helix's diameter. */
function withExplicitSizes(design: Design): Design {
  const { wireDiameterM, feedHeightM, reflectorSizeM, cupDepthM, boomDiameterM } = sizesOf(design);
  const { isInfinite, hasWall } = reflectorKindOf(design);
  const plastic = dielectricSizesOf(design, antennaOf(design));
  return {
    ...design,
    wireDiameterM,
    feedHeightM,
    ...(!isInfinite && { reflectorSizeM }),
    ...(hasWall && { cupDepthM }),
    ...(design.hasBoom && { boomDiameterM }),
    ...(design.core === 'pipe' && { coreWallM: plastic.coreWallM }),
    ...(design.hasRadome && { radomeDiameterM: plastic.radomeDiameterM, radomeWallM: plastic.radomeWallM }),
  };
}

/** Applies a change while keeping the heights of the matching bend, so that the match is preserved. */
function editAboveBend(design: Design, change: Partial<Design>): Design {
  const [bend, next] = [bendOf(design), applyEdit(withExplicitSizes(design), change)];
  return bend ? withBend(next, bend) : next;
}

/** Keeps the former and the radome at their earlier lengths. Returns null if the winding would run past the end of either. */
function keepDielectricLengths(before: Design, after: Design): Design | null {
  const sizes = dielectricSizesOf(before, antennaOf(before));
  const next = { ...after };
  for (const part of dielectricParts(before)) {
    const overhangM = sizes[`${part}OverhangM`] + tipHeightM(before) - tipHeightM(after);
    if (overhangM <= 0) return null;
    next[`${part}OverhangM`] = significant(overhangM, 6);
  }
  return next;
}

/** Truncates the winding at `turns`. The remaining part of a cone or a tapered end keeps its shape and position. */
function endingAt(design: Design, turns: number): Design {
  const body = { ...design, flatTurns: 0 };
  if (!isShaped(body)) return { ...design, turns };
  const ended = { ...design, ...toKnotTable(design), turns };
  const remaining = bodyKnots(design)
    .map((knot) => ({ ...knot, share: (knot.share * design.turns) / turns }))
    .filter(({ share }) => share < 1);
  return {
    ...ended,
    knots: [...remaining, relativeKnot(ended, { ...windingOfDesign(body).at(turns), turn: turns })],
  };
}

export const cutBy = (design: Design, turns: number): Design | null =>
  keepDielectricLengths(design, endingAt(design, significant(design.turns - turns, 9)));

/**
 * Stretches the winding above the bend by `lengthM`, keeping the length of its wire. In air, the winding keeps its
 * turns and gets narrower. On a pipe, the winding keeps its diameter and loses part of a turn. Returns null if the
 * former or radome is too short.
 */
export function stretchedBy(design: Design, lengthM: number): Design | null {
  const { flatTurns } = design;
  const spanOf = (each: Design): { riseM: number; wireM: number } => {
    const { at, end } = windingOfDesign(each);
    return { riseM: end.heightM - at(flatTurns).heightM, wireM: end.distanceM - at(flatTurns).distanceM };
  };
  const before = spanOf(design);
  let next = design;
  for (let pass = 0; pass < STRETCH_PASSES; pass++) {
    const current = spanOf(next);
    const wireRatio = before.wireM / current.wireM;
    const spacingRatio = (before.riseM + lengthM) / current.riseM / wireRatio;
    next = editAboveBend(design, {
      pitchDeg: significant(pitchForSpacingDeg(next.diameterM, spacingRatio * spacingM(next)), 6),
      ...(isOnCore(design)
        ? { turns: significant(flatTurns + (next.turns - flatTurns) * wireRatio, 5) }
        : { diameterM: significant(next.diameterM * wireRatio, 6) }),
    });
  }
  return keepDielectricLengths(design, next);
}

/** Rewinds with the same number of turns, adding `widerM` to the largest diameter and `furtherM` to the turn spacing. */
export function rewoundBy(design: Design, widerM: number, furtherM: number): Design {
  const diameterM = significant(design.diameterM * (1 + widerM / windingOfDesign(design).diametersM[1]), 9);
  const pitchDeg = significant(pitchForSpacingDeg(diameterM, spacingM(design) + furtherM), 6);
  return editAboveBend(design, { diameterM, pitchDeg });
}
