// The changes to a built winding that are worth solving, in workshop sizes. The fitted sizes are only an equivalent, so
// each change is an amount to add to or take from the real helix. The exception is a stock pipe, whose size is known.
import { enlarged, type Design } from '../design/design.ts';
import { woundOn } from '../design/fit-dielectric.ts';
import { tipHeightM, windingOfDesign } from '../design/to-antenna.ts';
import { spacingM } from '../helix.ts';
import { significant } from '../numbers.ts';
import { FEWEST_TURNS, STEEPEST_DEG, onStockPipes } from '../review/retune.ts';
import { workshopSizeM, type LengthUnit } from '../units/length.ts';
import { workshopSizes } from '../workshop/cutting-sizes.ts';
import { cutBy, isOnCore, rewoundBy, stretchedBy } from './rework.ts';

/** In quarter turns. */
const CUTS = [1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32];
/** In shares of the winding's length. More would not stay even by hand. */
const STRETCHES = [0.03, 0.06, 0.1, 0.14, 0.19, 0.25].flatMap((share) => [share, -share]);
/** In shares of the spacing. */
const RESPACINGS = [0.05, 0.1, 0.15, 0.2, 0.3, 0.4].flatMap((share) => [share, -share / (1 + share)]);
/** In shares of the diameter, from the one that the band's shift asks for. */
const RESIZINGS = [0, -0.01, 0.01, -0.02, 0.02, -0.035, 0.035];
/** Of the diameter. */
const SAME_MANDREL = 0.003;
/** The coarsest rounding step, as a part of the size. */
const COARSEST_STEP = { wire: 0.03, stretch: 0.2, spacing: 0.25, mandrel: 0.0125 };

export type BandChange =
  | { kind: 'leave' }
  /** Off the tip. */
  | { kind: 'cut'; turns: number; wireM: number }
  /** Evenly, above any bend. A negative length is a squeeze. */
  | { kind: 'stretch'; lengthM: number }
  /** Wind again on the same pipe or a longer piece of it, with as many turns. Negative is closer. */
  | { kind: 'respace'; furtherM: number }
  /**
   * Wind again with the same turns and spacing, on something `widerM` wider than was used. That is `mandrelM` across, if the
   * first was as drawn. A `tube` is of no stock size, and a `former` is printed.
   */
  | { kind: 'rewind'; on: 'mandrel' | 'tube' | 'former'; widerM: number; mandrelM: number }
  /** Wind again with the same turns and spacing, on a pipe that is `mandrelM` across, whatever the first one was. */
  | { kind: 'rewind'; on: 'stockPipe'; widerM: number; mandrelM: number; wallM: number };

export interface Reworked {
  change: BandChange;
  /** Null if it cannot be done. */
  design: Design | null;
  /** Another outcome that the sweep cannot rule out. The change must work for this one too. */
  alternative?: Design;
}

export interface Bench {
  drawn: Design;
  built: Design;
  /** The share by which the built band lies above the drawn one. */
  shift: number;
  unit: LengthUnit;
}

const signedSizeM = (metres: number, part: number, unit: LengthUnit): number =>
  Math.sign(metres) * workshopSizeM(Math.abs(metres), part, unit);

const isTooSteep = ({ built }: Bench, { design }: Reworked): boolean =>
  design !== null && design.pitchDeg > Math.max(STEEPEST_DEG, built.pitchDeg);

function cuts({ drawn, built, unit }: Bench): Reworked[] {
  const { at, end } = windingOfDesign(drawn);
  return CUTS.map((quarters) => quarters / 4)
    .filter((turns) => drawn.turns - turns >= Math.max(FEWEST_TURNS, drawn.turns / 2))
    .map((turns) => {
      const wireM = workshopSizeM(
        end.distanceM - at(drawn.turns - turns).distanceM,
        COARSEST_STEP.wire,
        unit,
      );
      return { change: { kind: 'cut', turns, wireM }, design: cutBy(built, turns) };
    });
}

/** A printed former's grooves fix the pitch, and tape is stuck down. */
function stretches({ drawn, built, unit }: Bench): Reworked[] {
  if (drawn.core === 'printed' || drawn.tapeWidthM !== null) return [];
  return STRETCHES.map((share) => {
    const lengthM = signedSizeM(share * tipHeightM(drawn), COARSEST_STEP.stretch, unit);
    return { change: { kind: 'stretch', lengthM }, design: stretchedBy(built, lengthM) };
  });
}

function respacings({ drawn, built, unit }: Bench): Reworked[] {
  if (!isOnCore(drawn)) return [];
  return RESPACINGS.map((share) => {
    const furtherM = signedSizeM(share * spacingM(drawn), COARSEST_STEP.spacing, unit);
    return { change: { kind: 'respace', furtherM }, design: rewoundBy(built, 0, furtherM) };
  });
}

/** The helix wound again with this spacing, on a pipe of the same size as that of `pipe`. */
function onPipe(design: Design, turnSpacingM: number, pipe: Design): Design {
  const widestM = (each: Design): number => windingOfDesign(each).diametersM[1];
  const widerM = widestM(woundOn(design, pipe.coreDiameterM!)) - widestM(design);
  const rewound = rewoundBy(design, widerM, turnSpacingM - spacingM(design));
  return woundOn({ ...rewound, coreWallM: pipe.coreWallM }, pipe.coreDiameterM!);
}

/** On a pipe, the stock sizes go first. */
function rewindings({ drawn, built, shift, unit }: Bench): Reworked[] {
  const [drawnM, widestM] = [workshopSizes(drawn).mandrelDiameterM, windingOfDesign(built).diametersM[1]];
  const onto = (mandrelM: number): { kind: 'rewind'; widerM: number; mandrelM: number } => ({
    kind: 'rewind',
    widerM: significant(mandrelM - drawnM, 6),
    mandrelM,
  });
  const wantedM = (share: number): number => drawnM + (shift + share) * widestM;
  const pipes = isOnCore(drawn) && drawn.core === 'pipe' ? onStockPipes(drawn, wantedM(0), unit) : [];
  // The fit's scale stands for the old pipe's size, so it goes with that pipe. The fitted spacing, turns and plastic stay.
  // If the old pipe caused those errors too, the new helix comes out as drawn.
  const unscaled = enlarged(built, drawn.diameterM / built.diameterM, 6);
  const onStock = pipes.map((pipe): Reworked => ({
    change: { ...onto(pipe.coreDiameterM!), on: 'stockPipe', wallM: pipe.coreWallM! },
    design: onPipe(unscaled, spacingM(built), pipe),
    alternative: onPipe(drawn, spacingM(drawn), pipe),
  }));
  const sizesM = new Set(
    RESIZINGS.map((share) => workshopSizeM(wantedM(share), COARSEST_STEP.mandrel, unit)),
  );
  const on = drawn.core === 'printed' ? 'former' : isOnCore(drawn) ? 'tube' : 'mandrel';
  const onAnySize = [...sizesM]
    .map(onto)
    .filter(({ widerM }) => Math.abs(widerM) > SAME_MANDREL * drawnM)
    .map((change): Reworked => ({ change: { ...change, on }, design: rewoundBy(built, change.widerM, 0) }));
  return [...onStock, ...onAnySize];
}

/** A list for each kind of change. The kinds run from the least work to the most, and so does each list. */
export const bandChanges = (bench: Bench): Reworked[][] =>
  [cuts, stretches, respacings, rewindings].map((kind) =>
    kind(bench).filter((each) => !isTooSteep(bench, each)),
  );
