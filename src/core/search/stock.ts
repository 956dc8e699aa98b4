// The parts that a search works in: the user's own, or those of a mandrel or a stock list that the request names.
import {
  electricalRadiusM,
  feedDiameterM,
  lowestTrustedHeightM,
  outsideDiameterM,
} from '../antenna/conductor.ts';
import { STOCK_PIPES } from '../antenna/stock-pipe.ts';
import { nearestStockTape } from '../antenna/stock-tape.ts';
import { nearestStockWire } from '../antenna/stock-wire.ts';
import { constructionOf, sizesOf, type Construction, type Design } from '../design/design.ts';
import { isAroundCore, isOnFixedCore, withCoreDiameter, woundOn } from '../design/fit-dielectric.ts';
import { designedMatch } from '../design/match-choice.ts';
import { isRoundCore } from '../design/dielectric.ts';
import { chosenReflector } from '../design/reflector-choice.ts';
import { directHandOf } from '../design/signal.ts';
import { antennaOf, windingOfDesign } from '../design/to-antenna.ts';
import { insulationOf } from '../design/wire.ts';
import { circumferenceWl } from '../helix.ts';
import { significant } from '../numbers.ts';
import { isSolvable } from '../solver/limits.ts';
import { slowWaveFactor } from '../solver/slow-wave.ts';
import { workshopSizeM, type LengthUnit } from '../units/length.ts';
import { designOf, isHeld, middleHz, type Request } from './request.ts';

/** One set of parts. With a diameter, between wire centres, the winding is held to it. */
export interface Parts {
  /** A search takes its `handedness` as that of the beam, which a backfire helix has opposite to its winding. */
  construction: Construction;
  diameterM?: number;
  /** The user's design is matched with a bend. */
  prefersBend: boolean;
}

const USUAL_SHAPE = { pitchDeg: 12, turns: 8, c: 1 };
/** In wire diameters. A bend may start lower than this, but a plain winding there would be flagged. */
const LOWEST_FEED = 2;

/** In C/λ. A wider helix than this was made for a lower frequency. */
const WIDEST_WORKING = 1.25;

/** The lowest round feed height at which the solver is validated for a design's conductor. */
export function trustedFeedHeightM(design: Design, unit: LengthUnit): number {
  // Rounding to a tenth of the size takes off a twentieth at most.
  return workshopSizeM(1.06 * lowestTrustedHeightM(antennaOf(design)), 0.1, unit);
}

/**
 * A pipe or rod may stand inside the present helix only because that helix is for a lower frequency. If it would carry
 * a helix for this frequency, as it would if its size were typed there, the design is wound on it.
 */
function onOwnCore(design: Design, frequencyHz: number): Design {
  const { coreDiameterM } = design;
  if (coreDiameterM === null || !isRoundCore(design) || isOnFixedCore(design)) return design;
  if (isAroundCore(design) && circumferenceWl(design, frequencyHz) < WIDEST_WORKING) return design;
  const usual = designOf(USUAL_SHAPE, frequencyHz, { ...constructionOf(design), coreDiameterM: null });
  return isOnFixedCore(withCoreDiameter(usual, coreDiameterM)) ? woundOn(design, coreDiameterM) : design;
}

/** An automatic feed height shrinks with the helix, while a wire or tape of a typed size does not. */
function withTrustedFeed(parts: Parts, frequencyHz: number, unit: LengthUnit): Parts {
  const { construction, diameterM } = parts;
  const usual = { ...designOf(USUAL_SHAPE, frequencyHz, construction), ...(diameterM && { diameterM }) };
  const antenna = antennaOf(usual);
  if (construction.feedHeightM !== null || antenna.feedHeightM >= lowestTrustedHeightM(antenna)) return parts;
  return { ...parts, construction: { ...construction, feedHeightM: trustedFeedHeightM(usual, unit) } };
}

/** The parts of a design, for a frequency. Its match is kept as a kind, since each result gets a match of its own. */
export const ownPartsOf = (design: Design, unit: LengthUnit, frequencyHz = design.frequencyHz): Parts =>
  withTrustedFeed(partsIn(onOwnCore(design, frequencyHz), unit), frequencyHz, unit);

/** The hand that the user's antenna radiates. One that cannot be built has no beam, so its winding decides. */
export const wantedHandOf = (design: Design): Design['handedness'] =>
  isSolvable(antennaOf(design), []) ? directHandOf(design) : design.handedness;

function partsIn(design: Design, unit: LengthUnit): Parts {
  const prefersBend = design.flatTurns > 0 && design.network === 'none';
  const antenna = antennaOf(design);
  const wireM = Math.max(feedDiameterM(antenna), 2 * electricalRadiusM(antenna));
  const lowestM = workshopSizeM(LOWEST_FEED * wireM, 0.1, unit);
  const construction: Construction = {
    ...constructionOf(design),
    ...designedMatch(design),
    ...(design.flatTurns > 0 && { feedHeightM: Math.max(sizesOf(design).feedHeightM, lowestM) }),
  };
  if (!isOnFixedCore(design)) return { construction, prefersBend };
  const [diameterM] = windingOfDesign(design).diametersM;
  // An automatic wire follows the slider, which on a shaped winding is not the diameter on the pipe.
  if (diameterM !== design.diameterM) construction.wireDiameterM = sizesOf(design).wireDiameterM;
  return { construction, diameterM, prefersBend };
}

/** Of a list of pipes, the two nearest to the usual diameter are tried. */
export function partsFor(request: Request, design: Design, unit: LengthUnit): Parts[] {
  const { stock, mandrelM } = request;
  const hz = middleHz(request);
  const own = ownPartsOf({ ...design, handedness: wantedHandOf(design) }, unit, hz);
  // A reflector that the search will replace is no part of the question.
  if (request.widestM !== null) Object.assign(own.construction, chosenReflector({ kind: 'infinite' }));
  if (!isHeld(request)) return [own];
  const given = { ...own.construction, coreDiameterM: null };
  const shop = stock === 'any' ? unit : stock === 'inch' ? 'in' : 'mm';
  const wireOf = (wantedM: number): number => nearestStockWire(wantedM, shop).diameterM;
  const wireDiameterM =
    (stock === 'any' ? given.wireDiameterM : null) ??
    wireOf(sizesOf(designOf(USUAL_SHAPE, hz, given)).wireDiameterM);
  const tapeWidthM =
    given.tapeWidthM === null || stock === 'any'
      ? given.tapeWidthM
      : nearestStockTape(given.tapeWidthM, shop).widthM;
  const wired = { ...given, wireDiameterM, tapeWidthM };
  const on = (outsideM: number, wallM = given.coreWallM): Parts => ({
    construction: {
      ...wired,
      coreDiameterM: isRoundCore(given) ? outsideM : null,
      coreWallM: given.core === 'pipe' ? wallM : given.coreWallM,
    },
    diameterM: significant(
      outsideM +
        outsideDiameterM({
          wireDiameterM,
          insulation: insulationOf(given),
          tapeWidthM: tapeWidthM ?? undefined,
        }),
      12,
    ),
    prefersBend: own.prefersBend,
  });
  if (stock === 'any' || mandrelM !== null) return [on(mandrelM!)];
  const usual = designOf(USUAL_SHAPE, hz, { ...wired, coreWallM: null });
  const usualM = usual.diameterM / slowWaveFactor(antennaOf(usual));
  const misfit = ({ diameterM }: Parts): number => Math.abs(Math.log(diameterM! / usualM));
  return STOCK_PIPES[stock]
    .map((pipe) => on(pipe.diameterM, pipe.wallM))
    .sort((one, other) => misfit(one) - misfit(other))
    .slice(0, 2);
}
