// The parts that a search uses: those of the current design, or the mandrel or stock sizes that the request names.
import {
  electricalRadiusM,
  feedDiameterM,
  minValidatedHeightM,
  outsideDiameterM,
} from '../antenna/conductor.ts';
import { STOCK_PIPES } from '../antenna/stock-pipe.ts';
import { nearestStockTape, nearestStockWire } from '../antenna/stock-conductors.ts';
import { constructionOf, sizesOf, type Construction, type Design } from '../design/design.ts';
import { isAroundCore, isOnFixedCore, withCoreDiameter, woundOn } from '../design/fit-dielectric.ts';
import { designedMatch } from '../design/match-choice.ts';
import { isRoundCore } from '../design/dielectric.ts';
import { fromSolverReflector } from '../design/reflector-choice.ts';
import { directHandednessOf } from '../design/polarisation.ts';
import { antennaOf, windingOfDesign } from '../design/to-antenna.ts';
import { insulationOf } from '../design/wire.ts';
import { circumferenceWl } from '../helix.ts';
import { significant } from '../numbers.ts';
import { isSolvable } from '../solver/limits.ts';
import { slowWaveFactor } from '../solver/slow-wave.ts';
import { workshopSizeM, type LengthUnit } from '../units/length.ts';
import { uniformDesign, overridesParts, centreHz, type DesignRequest } from './request.ts';

/** One set of parts. */
export interface Parts {
  /** Here `handedness` is the beam's polarisation, which for a backfire helix is opposite to the winding direction. */
  construction: Construction;
  /** The helix diameter between wire centres, if the parts fix it. */
  diameterM?: number;
  /** Whether the current design is matched with a bend. */
  prefersBend: boolean;
}

const TYPICAL_SHAPE = { pitchDeg: 12, turns: 8, c: 1 };
/**
 * The minimum feed height, in wire diameters. A matching bend may start lower, but an ordinary winding that starts
 * lower gets a solver warning.
 */
const MIN_FEED_HEIGHT_RATIO = 2;

/** A helix whose C/λ is larger than this was designed for a lower frequency. */
const MAX_CIRCUMFERENCE_WL = 1.25;

/**
 * The helix diameter minus the mandrel diameter. An automatic wire size scales with the helix and is not a round
 * number. In that case this returns zero, so that the caller rounds the helix diameter instead of the mandrel diameter.
 */
export function fixedConductorThicknessM(construction: Construction): number {
  const { wireDiameterM, tapeWidthM } = construction;
  if (wireDiameterM === null) return 0;
  const insulation = insulationOf(construction);
  return outsideDiameterM({ wireDiameterM, insulation, tapeWidthM: tapeWidthM ?? undefined });
}

/** The lowest rounded feed height at which the solver is validated for a design's conductor. */
export function validatedFeedHeightM(design: Design, unit: LengthUnit): number {
  // The factor 1.06 allows for the rounding, which reduces the height by at most 5 %.
  return workshopSizeM(1.06 * minValidatedHeightM(antennaOf(design)), 0.1, unit);
}

/**
 * A pipe or rod may be narrower than the current helix only because that helix is for a lower frequency. Winds the
 * design on the pipe or rod if it is wide enough for a helix at `frequencyHz`, as decided by `withCoreDiameter`.
 */
function windOnOwnCore(design: Design, frequencyHz: number): Design {
  const { coreDiameterM } = design;
  if (coreDiameterM === null || !isRoundCore(design) || isOnFixedCore(design)) return design;
  if (isAroundCore(design) && circumferenceWl(design, frequencyHz) < MAX_CIRCUMFERENCE_WL) return design;
  const typical = uniformDesign(TYPICAL_SHAPE, frequencyHz, {
    ...constructionOf(design),
    coreDiameterM: null,
  });
  return isOnFixedCore(withCoreDiameter(typical, coreDiameterM)) ? woundOn(design, coreDiameterM) : design;
}

/**
 * Raises an automatic feed height that is too low. The automatic height shrinks with the helix, but a wire or tape size
 * that the user entered does not.
 */
function withValidatedFeedHeight(parts: Parts, frequencyHz: number, unit: LengthUnit): Parts {
  const { construction, diameterM } = parts;
  const typical = {
    ...uniformDesign(TYPICAL_SHAPE, frequencyHz, construction),
    ...(diameterM && { diameterM }),
  };
  const antenna = antennaOf(typical);
  if (construction.feedHeightM !== null || antenna.feedHeightM >= minValidatedHeightM(antenna)) return parts;
  return { ...parts, construction: { ...construction, feedHeightM: validatedFeedHeightM(typical, unit) } };
}

/**
 * The parts of a design, for use at a frequency. Only the kind of match is kept, because a new match is designed for
 * each candidate.
 */
export const ownPartsOf = (design: Design, unit: LengthUnit, frequencyHz = design.frequencyHz): Parts =>
  withValidatedFeedHeight(partsIn(windOnOwnCore(design, frequencyHz), unit), frequencyHz, unit);

/** The polarisation that the current antenna radiates. If it cannot be solved, the winding direction is used instead. */
export const requiredPolarisationOf = (design: Design): Design['handedness'] =>
  isSolvable(antennaOf(design), []) ? directHandednessOf(design) : design.handedness;

function partsIn(design: Design, unit: LengthUnit): Parts {
  const prefersBend = design.flatTurns > 0 && design.network === 'none';
  const antenna = antennaOf(design);
  const wireM = Math.max(feedDiameterM(antenna), 2 * electricalRadiusM(antenna));
  const lowestM = workshopSizeM(MIN_FEED_HEIGHT_RATIO * wireM, 0.1, unit);
  const construction: Construction = {
    ...constructionOf(design),
    ...designedMatch(design),
    ...(design.flatTurns > 0 && { feedHeightM: Math.max(sizesOf(design).feedHeightM, lowestM) }),
  };
  if (!isOnFixedCore(design)) return { construction, prefersBend };
  const [diameterM] = windingOfDesign(design).diametersM;
  // An automatic wire size follows the Diameter slider, which for a shaped winding differs from the diameter on the pipe.
  if (diameterM !== design.diameterM) construction.wireDiameterM = sizesOf(design).wireDiameterM;
  return { construction, diameterM, prefersBend };
}

/** The sets of parts to search. From a list of stock pipes, the two that are closest to the typical diameter are used. */
export function partsFor(request: DesignRequest, design: Design, unit: LengthUnit): Parts[] {
  const { stock, mandrelM } = request;
  const hz = centreHz(request);
  const own = ownPartsOf({ ...design, handedness: requiredPolarisationOf(design) }, unit, hz);
  // The search will replace the reflector, so the current reflector must not affect the specification.
  if (request.widestM !== null) Object.assign(own.construction, fromSolverReflector({ kind: 'infinite' }));
  if (!overridesParts(request)) return [own];
  const given = { ...own.construction, coreDiameterM: null };
  const stockUnit = stock === 'any' ? unit : stock === 'inch' ? 'in' : 'mm';
  const wireOf = (targetM: number): number => nearestStockWire(targetM, stockUnit).diameterM;
  const wireDiameterM =
    (stock === 'any' ? given.wireDiameterM : null) ??
    wireOf(sizesOf(uniformDesign(TYPICAL_SHAPE, hz, given)).wireDiameterM);
  const tapeWidthM =
    given.tapeWidthM === null || stock === 'any'
      ? given.tapeWidthM
      : nearestStockTape(given.tapeWidthM, stockUnit).widthM;
  const withConductor = { ...given, wireDiameterM, tapeWidthM };
  const partsOnCore = (outsideM: number, wallM = given.coreWallM): Parts => ({
    construction: {
      ...withConductor,
      coreDiameterM: isRoundCore(given) ? outsideM : null,
      coreWallM: given.core === 'pipe' ? wallM : given.coreWallM,
    },
    diameterM: significant(outsideM + fixedConductorThicknessM(withConductor), 12),
    prefersBend: own.prefersBend,
  });
  if (stock === 'any' || mandrelM !== null) return [partsOnCore(mandrelM!)];
  const typical = uniformDesign(TYPICAL_SHAPE, hz, { ...withConductor, coreWallM: null });
  const typicalM = typical.diameterM / slowWaveFactor(antennaOf(typical));
  const mismatch = ({ diameterM }: Parts): number => Math.abs(Math.log(diameterM! / typicalM));
  return STOCK_PIPES[stock]
    .map((pipe) => partsOnCore(pipe.diameterM, pipe.wallM))
    .sort((one, other) => mismatch(one) - mismatch(other))
    .slice(0, 2);
}
