// Rounds a design to sizes that a builder can buy and measure. The Build view solves and prints the rounded design.
import type { Knot } from '../antenna/antenna.ts';
import { STOCK_WIRES, nearestStockWire, stockWireOf } from '../antenna/stock-conductors.ts';
import { spacingAtM } from '../antenna/winding.ts';
import { bendOf, outerRadiusM, withBend } from '../design/bend.ts';
import { isSameDesign, isWithinLimits, sizesOf, type Design } from '../design/design.ts';
import { dielectricSizesOf } from '../design/dielectric.ts';
import { applyEdit, isOnFixedCore } from '../design/fit-dielectric.ts';
import { isBackfireDesign } from '../design/models.ts';
import { reflectorKindOf, reflectorSizeNames } from '../design/reflector-choice.ts';
import { absoluteKnot, relativeKnot } from '../design/shaping.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { pitchForSpacingDeg } from '../helix.ts';
import { significant, within } from '../numbers.ts';
import { measuredSizeM, type LengthUnit } from '../units/length.ts';
import { windingThicknessM } from './cutting-sizes.ts';

/**
 * The largest rounding step, as a fraction of each size. The mandrel sets the frequency, so its step is finest. A bought
 * part of automatic size is only a suggestion, so its step is coarsest.
 */
const MAX_STEP = { mandrel: 0.005, spacing: 0.01, reflector: 0.02, match: 0.005, feed: 0.02, bought: 0.1 };
/** A size that was chosen on a step of this fraction is kept, because a requirement may depend on it. */
const FINE_STEP = 0.002;
/** The tip is cut to this fraction of a turn. */
const TURNS_STEP = 0.01;
/** A design holds about seven significant digits, so a size this close to a round number is already round. */
const ROUND_ENOUGH = 2e-6;

type RoundingStep = (design: Design, original: Design, unit: LengthUnit) => Design;

const isClose = (one: number, other: number): boolean =>
  Math.abs(one - other) <= ROUND_ENOUGH * Math.abs(other);

/** Rounds a size, unless it is already a multiple of the finer step, as every size from the design search is. */
function roundedM(metres: number, unit: LengthUnit, fraction: number): number {
  const finelyM = measuredSizeM(metres, unit, FINE_STEP);
  return isClose(metres, finelyM) ? finelyM : measuredSizeM(metres, unit, fraction);
}

/** Sets a field to a rounded value. It is left as it is, even if it is automatic, when its value is already that. */
const withValue = (design: Design, name: keyof Design, present: number, rounded: number): Design =>
  isClose(present, rounded) ? design : applyEdit(design, { [name]: rounded });

/** A wire size that the user has entered is one that they have. An automatic size becomes the nearest stock size. */
const roundWire: RoundingStep = (design, _, unit) => {
  const { wireDiameterM } = sizesOf(design);
  if (design.wireDiameterM !== null) return design;
  const stock = STOCK_WIRES[unit];
  const isSold = within(wireDiameterM, [stock[0]!.diameterM, stock.at(-1)!.diameterM]);
  const chosenM = isSold
    ? (stockWireOf(wireDiameterM) ?? nearestStockWire(wireDiameterM, unit)).diameterM
    : roundedM(wireDiameterM, unit, MAX_STEP.bought);
  return applyEdit(design, { wireDiameterM: chosenM });
};

/** Rounds the mandrel's diameter and the turn spacing: those of the sliders, or those of each knot in a table. */
const roundWinding: RoundingStep = (design, _, unit) => {
  const thicknessM = windingThicknessM(design);
  function round(sizes: Omit<Knot, 'turn'>): Omit<Knot, 'turn'> {
    const mandrelM = roundedM(sizes.diameterM - thicknessM, unit, MAX_STEP.mandrel);
    // A pipe that the user has is not resized.
    const isKept = isOnFixedCore(design) || isClose(sizes.diameterM, mandrelM + thicknessM);
    const diameterM = isKept ? sizes.diameterM : significant(mandrelM + thicknessM, 9);
    const pitchDeg = pitchForSpacingDeg(diameterM, roundedM(spacingAtM(sizes), unit, MAX_STEP.spacing));
    return {
      diameterM,
      pitchDeg: isClose(sizes.pitchDeg, pitchDeg) ? sizes.pitchDeg : significant(pitchDeg, 7),
    };
  }
  const cut = withValue(
    design,
    'turns',
    design.turns,
    significant(Math.round(design.turns / TURNS_STEP) * TURNS_STEP, 7),
  );
  if (!design.knots) return applyEdit(cut, round(design));
  const knots = design.knots.map((knot) => {
    const sizes = absoluteKnot(design, knot);
    const rounded = { ...sizes, ...round(sizes) };
    const isSame = rounded.diameterM === sizes.diameterM && rounded.pitchDeg === sizes.pitchDeg;
    return isSame ? knot : { ...relativeKnot(design, rounded), share: knot.share };
  });
  return applyEdit(cut, { knots });
};

/** A bend or a strip is measured by the gap under it, and a plain winding by the height of the wire's centre. */
const roundFeed: RoundingStep = (design, original, unit) => {
  const roundGap = (heightM: number): number =>
    significant(roundedM(heightM - outerRadiusM(original), unit, MAX_STEP.match) + outerRadiusM(design), 7);
  const [wanted, present] = [bendOf(original), bendOf(design)];
  if (!wanted || !present) {
    const heightM = sizesOf(original).feedHeightM;
    const wantedM = design.stripTurns > 0 ? roundGap(heightM) : roundedM(heightM, unit, MAX_STEP.feed);
    return withValue(design, 'feedHeightM', sizesOf(design).feedHeightM, wantedM);
  }
  const [startHeightM, endHeightM] = [roundGap(wanted.startHeightM), roundGap(wanted.endHeightM)];
  return isClose(present.startHeightM, startHeightM) && isClose(present.endHeightM, endHeightM)
    ? design
    : withBend(design, { turns: present.turns, startHeightM, endHeightM });
};

function roundFields(
  design: Design,
  sizesM: Partial<Record<keyof Design, number | null>>,
  unit: LengthUnit,
  fraction: number,
): Design {
  return Object.entries(sizesM).reduce(
    (each, [name, metres]) =>
      metres ? withValue(each, name as keyof Design, metres, roundedM(metres, unit, fraction)) : each,
    design,
  );
}

const roundReflector: RoundingStep = (design, original, unit) => {
  const sizes = sizesOf(original);
  const names = reflectorSizeNames(reflectorKindOf(design)).filter(
    (name) => name !== 'rimDiameterM' || design.rimDiameterM !== null,
  );
  // An automatic size is fixed first, because it would otherwise follow the rounded helix diameter.
  const fixed = Object.fromEntries(names.map((name) => [name, sizes[name]]));
  const start = design.diameterM === original.diameterM ? design : { ...design, ...fixed };
  return roundFields(start, fixed, unit, MAX_STEP.reflector);
};

const roundStripAndRun: RoundingStep = (design, _, unit) => {
  const { stripTurns, stripWidthM, stripEndWidthM, feedRadiusM } = design;
  const sizesM = { feedRadiusM, ...(stripTurns > 0 && { stripWidthM, stripEndWidthM }) };
  return roundFields(design, sizesM, unit, MAX_STEP.match);
};

/** The boom, and the walls of a pipe and a radome, if their sizes are automatic. */
const roundBoughtParts: RoundingStep = (design, _, unit) => {
  const sizes = { ...sizesOf(design), ...dielectricSizesOf(design, antennaOf(design)) };
  const names = [
    ...(design.hasBoom ? (['boomDiameterM'] as const) : []),
    ...(design.core === 'pipe' ? (['coreWallM'] as const) : []),
    ...(design.hasRadome ? (['radomeWallM', 'radomeDiameterM'] as const) : []),
  ].filter((name) => design[name] === null);
  return roundFields(
    design,
    Object.fromEntries(names.map((name) => [name, sizes[name]])),
    unit,
    MAX_STEP.bought,
  );
};

const STEPS = [roundWire, roundWinding, roundFeed, roundReflector, roundStripAndRun, roundBoughtParts];

/**
 * The design as it is built. Returns the same object if every size is already round, or if the solver refuses the
 * design. A size is left unrounded if rounding would take it past a limit or reverse the beam.
 */
export function roundedDesign(original: Design, unit: LengthUnit): Design {
  if (refusalOf(original)) return original;
  const rounded = STEPS.reduce((design, step) => {
    const next = step(design, original, unit);
    const isValid =
      isWithinLimits(next) && !refusalOf(next) && isBackfireDesign(next) === isBackfireDesign(original);
    return isValid ? next : design;
  }, original);
  // Fixing an automatic wire size at the value that it already has is not a change.
  const isWireSame = isClose(sizesOf(rounded).wireDiameterM, sizesOf(original).wireDiameterM);
  return isWireSame && isSameDesign({ ...rounded, wireDiameterM: original.wireDiameterM }, original)
    ? original
    : rounded;
}
