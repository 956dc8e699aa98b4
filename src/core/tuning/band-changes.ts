// Lists the changes to a built winding that are worth solving, rounded to practical sizes. The fitted helix is only
// electrically equivalent to the real one, so each change is an amount to add or remove, not a final size. The
// exception is a stock pipe, whose size is known.
import { isTape } from '../antenna/conductor.ts';
import { scaledDesign, type Design } from '../design/design.ts';
import { woundOn } from '../design/fit-dielectric.ts';
import { tipHeightM, windingOfDesign } from '../design/to-antenna.ts';
import { spacingM } from '../helix.ts';
import { significant } from '../numbers.ts';
import { MIN_AXIAL_TURNS, MAX_RETUNE_PITCH_DEG, onStockPipes } from '../review/retune.ts';
import { formatTurns, formatWorkshopLength } from '../units/format.ts';
import { workshopSizeM, type LengthUnit } from '../units/length.ts';
import { workshopSizes } from '../workshop/cutting-sizes.ts';
import { cutBy, isOnCore, rewoundBy, stretchedBy } from './rework.ts';

/** The lengths to cut from the tip, in quarter turns. */
const CUTS = [1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32];
/**
 * Stretches and squeezes, as fractions of the winding's axial length. A larger change could not be made evenly by hand.
 */
const STRETCHES = [0.03, 0.06, 0.1, 0.14, 0.19, 0.25].flatMap((fraction) => [fraction, -fraction]);
/** Changes of the turn spacing, as fractions of it. */
const RESPACINGS = [0.05, 0.1, 0.15, 0.2, 0.3, 0.4].flatMap((fraction) => [
  fraction,
  -fraction / (1 + fraction),
]);
/** Offsets from the diameter that would exactly cancel the band's shift, as fractions of the diameter. */
const RESIZINGS = [0, -0.01, 0.01, -0.02, 0.02, -0.035, 0.035];
/** A mandrel whose diameter differs by less than this fraction counts as the same mandrel. */
const SAME_MANDREL = 0.003;
/** The coarsest step to which each size may be rounded, as a fraction of the size. */
const COARSEST_STEP = { wire: 0.03, stretch: 0.2, spacing: 0.25, mandrel: 0.0125 };

export type BandChange =
  | { kind: 'leave' }
  /** Cut this much off the tip. */
  | { kind: 'cut'; turns: number; wireM: number }
  /** Stretch the winding evenly, above any matching bend. A negative length is a squeeze. */
  | { kind: 'stretch'; lengthM: number }
  /**
   * Rewind with the same turns on the same pipe, or on a longer pipe of that size. A negative change brings the turns
   * closer.
   */
  | { kind: 'respace'; furtherM: number }
  /**
   * Rewind with the same turns and spacing, on a support that is `widerM` wider than the original support. If the
   * original had the nominal size, the new diameter is `mandrelM`. A `tube` is of no stock size, and a `former` is
   * printed.
   */
  | { kind: 'rewind'; on: 'mandrel' | 'tube' | 'former'; widerM: number; mandrelM: number }
  /**
   * Rewind with the same turns and spacing on a stock pipe of diameter `mandrelM`, whatever the original pipe's size
   * was.
   */
  | { kind: 'rewind'; on: 'stockPipe'; widerM: number; mandrelM: number; wallM: number };

export interface BandTrial {
  change: BandChange;
  /** The helix after the change, or null if the change cannot be made. */
  design: Design | null;
  /** Another helix that could result, because the sweep cannot rule it out. The change must work for both helices. */
  alternative?: Design;
}

export interface BuiltHelix {
  nominal: Design;
  /** The fitted helix. */
  built: Design;
  /** The fraction by which the built helix's band lies above the intended band. */
  shift: number;
  unit: LengthUnit;
}

const signedSizeM = (metres: number, fraction: number, unit: LengthUnit): number =>
  Math.sign(metres) * workshopSizeM(Math.abs(metres), fraction, unit);

const isTooSteep = ({ built }: BuiltHelix, { design }: BandTrial): boolean =>
  design !== null && design.pitchDeg > Math.max(MAX_RETUNE_PITCH_DEG, built.pitchDeg);

function cuts({ nominal, built, unit }: BuiltHelix): BandTrial[] {
  const { at, end } = windingOfDesign(nominal);
  return CUTS.map((quarters) => quarters / 4)
    .filter((turns) => nominal.turns - turns >= Math.max(MIN_AXIAL_TURNS, nominal.turns / 2))
    .map((turns) => {
      const wireM = workshopSizeM(
        end.distanceM - at(nominal.turns - turns).distanceM,
        COARSEST_STEP.wire,
        unit,
      );
      return { change: { kind: 'cut', turns, wireM }, design: cutBy(built, turns) };
    });
}

/** Returns none for a printed former, whose grooves fix the pitch, or for tape, which is stuck down. */
function stretches({ nominal, built, unit }: BuiltHelix): BandTrial[] {
  if (nominal.core === 'printed' || isTape(nominal)) return [];
  return STRETCHES.map((fraction) => {
    const lengthM = signedSizeM(fraction * tipHeightM(nominal), COARSEST_STEP.stretch, unit);
    return { change: { kind: 'stretch', lengthM }, design: stretchedBy(built, lengthM) };
  });
}

function respacings({ nominal, built, unit }: BuiltHelix): BandTrial[] {
  if (!isOnCore(nominal)) return [];
  return RESPACINGS.map((fraction) => {
    const furtherM = signedSizeM(fraction * spacingM(nominal), COARSEST_STEP.spacing, unit);
    return { change: { kind: 'respace', furtherM }, design: rewoundBy(built, 0, furtherM) };
  });
}

/** The helix rewound with this spacing, on the size of pipe that the design `pipe` uses. */
function onPipe(design: Design, turnSpacingM: number, pipe: Design): Design {
  const widestM = (each: Design): number => windingOfDesign(each).diametersM[1];
  const widerM = widestM(woundOn(design, pipe.coreDiameterM!)) - widestM(design);
  const rewound = rewoundBy(design, widerM, turnSpacingM - spacingM(design));
  return woundOn({ ...rewound, coreWallM: pipe.coreWallM }, pipe.coreDiameterM!);
}

/** Rewinds at another diameter. For a helix on a pipe, the stock sizes come first. */
function rewindings({ nominal, built, shift, unit }: BuiltHelix): BandTrial[] {
  const [nominalM, widestM] = [workshopSizes(nominal).mandrelDiameterM, windingOfDesign(built).diametersM[1]];
  const rewindOn = (mandrelM: number): { kind: 'rewind'; widerM: number; mandrelM: number } => ({
    kind: 'rewind',
    widerM: significant(mandrelM - nominalM, 6),
    mandrelM,
  });
  const wantedM = (fraction: number): number => nominalM + (shift + fraction) * widestM;
  const pipes = isOnCore(nominal) && nominal.core === 'pipe' ? onStockPipes(nominal, wantedM(0), unit) : [];
  // The fitted scale represents the old pipe's size error, so it does not apply on a new pipe. The fitted spacing,
  // turns and dielectric are kept. If the old pipe caused their errors too, the new helix will have none: `alternative`
  // covers that case.
  const unscaled = scaledDesign(built, nominal.diameterM / built.diameterM, 6);
  const onStock = pipes.map((pipe): BandTrial => ({
    change: { ...rewindOn(pipe.coreDiameterM!), on: 'stockPipe', wallM: pipe.coreWallM! },
    design: onPipe(unscaled, spacingM(built), pipe),
    alternative: onPipe(nominal, spacingM(nominal), pipe),
  }));
  const sizesM = new Set(
    RESIZINGS.map((fraction) => workshopSizeM(wantedM(fraction), COARSEST_STEP.mandrel, unit)),
  );
  const on = nominal.core === 'printed' ? 'former' : isOnCore(nominal) ? 'tube' : 'mandrel';
  const onAnySize = [...sizesM]
    .map(rewindOn)
    .filter(({ widerM }) => Math.abs(widerM) > SAME_MANDREL * nominalM)
    .map((change): BandTrial => ({ change: { ...change, on }, design: rewoundBy(built, change.widerM, 0) }));
  return [...onStock, ...onAnySize];
}

/** One list for each kind of change. The kinds, and the changes within each list, are in order of increasing work. */
export const bandChanges = (helix: BuiltHelix): BandTrial[][] =>
  [cuts, stretches, respacings, rewindings].map((kind) =>
    kind(helix).filter((each) => !isTooSteep(helix, each)),
  );

/** The instruction for making a change, without a full stop. */
export function describeBandChange(change: BandChange, unit: LengthUnit): string {
  const size = (metres: number): string => formatWorkshopLength(Math.abs(metres), unit);
  switch (change.kind) {
    case 'leave':
      return 'Leave the winding as it is';
    case 'cut':
      return `Cut ${formatTurns(change.turns)} (${size(change.wireM)}) off the tip`;
    case 'stretch':
      return `${change.lengthM > 0 ? 'Stretch' : 'Squeeze'} the winding evenly by ${size(change.lengthM)}`;
    case 'respace':
      return `Rewind the helix with the turns ${size(change.furtherM)} ${change.furtherM > 0 ? 'further apart, on a longer former of the same diameter' : 'closer together'}`;
    case 'rewind':
      return change.on === 'stockPipe'
        ? `Rewind the helix at the same spacing, on ${size(change.mandrelM)} pipe with a ${size(change.wallM)} wall`
        : `Rewind the helix at the same spacing, on a ${change.on} that is ${size(change.widerM)} ${change.widerM > 0 ? 'wider' : 'narrower'} (${size(change.mandrelM)}, if yours had the design’s size)`;
  }
}
