// The search space for windings. A point of the unit cube holds, in order, the length, the diameters, the pitch angles
// and any reflector sizes. The number of turns follows from the length.
import type { Antenna } from '../antenna/antenna.ts';
import { minSpacingM, outsideDiameterM } from '../antenna/conductor.ts';
import { overhangM } from '../antenna/overall-length.ts';
import { windingOf } from '../antenna/winding.ts';
import { diameterForM, wavelengthM } from '../helix.ts';
import { InputError } from '../input-error.ts';
import { clamp, linspace, significant, toDb, toDegrees, type Range } from '../numbers.ts';
import { slowWaveFactor } from '../solver/slow-wave.ts';
import { logInterpolate, type Vector } from './evolution.ts';
import { REFLECTOR_DIMENSIONS, reflectorSpaceOf, widthNeededM } from './reflector-space.ts';
import type { WindingProblem, WindingShape } from './winding-problem.ts';

const KNOTS = 5;
/** The range of C/λ without a dielectric. */
const CIRCUMFERENCE: Range = [0.72, 1.35];
const PITCH_DEG: Range = [2, 20];
/** In a cone, the best pitch angle is larger than over any flat reflector. */
const MAX_PITCH_IN_CONE_DEG = 35;
const TURNS: Range = [1, 50];
/** The range of the winding's length, in wavelengths. The upper limit is roughly the length of 50 steep turns. */
const LENGTH_WL: Range = [0.08, 22];

export interface WindingSpace {
  shapeAt: (point: Vector) => WindingShape;
  /**
   * Converts a point from the space of uniform windings to this space. `ramp`, from 0 to 1, lowers the pitch of the first
   * turns. `narrowing` reduces the diameter by that fraction of its range.
   */
  fromUniform: (point: Vector, change: { ramp: number; narrowing: number }) => Vector;
  /** Returns the length coordinate, from 0 to 1, of a winding that is `byDb` longer than the one at `coordinate`. */
  lengthenBy: (coordinate: number, byDb: number) => number;
  dimensions: number;
  /** How many of the last dimensions describe the reflector. */
  reflectorDimensions: number;
  /** The reflector coordinates that the search starts from, one set for each kind. Empty if the reflector is fixed. */
  reflectorStarts: { point: Vector; isHorn: boolean }[];
}

/** Limits a range of diameters so that the winding clears any tube of a fixed size, such as one passed to `optimise`. */
function clearOfTubes(build: WindingProblem['build'], [lowM, highM]: Range): Range {
  const [one, other] = [lowM, highM].map((diameterM) => build({ diameterM, pitchDeg: 12, turns: 5 })) as [
    Antenna,
    Antenna,
  ];
  const wireM = outsideDiameterM(one);
  const middleM = Math.sqrt(lowM * highM);
  one.dielectrics?.forEach(({ kind, innerDiameterM, outerDiameterM }, i) => {
    if (kind !== 'tube' || other.dielectrics?.[i]?.outerDiameterM !== outerDiameterM) return;
    if (innerDiameterM < 1.1 * middleM) lowM = Math.max(lowM, outerDiameterM + wireM);
    else highM = Math.min(highM, innerDiameterM - wireM);
  });
  return [lowM, Math.max(lowM, highM)];
}

const typicalAntenna = ({ build }: WindingProblem, diameterM: number): Antenna =>
  build({ diameterM, pitchDeg: 12, turns: 5 });

/** The range of diameters that can work in the band. */
function diametersOfM(problem: WindingProblem): Range {
  const middleHz = (problem.lowHz + problem.highHz) / 2;
  const typical = typicalAntenna(problem, problem.diameterM ?? diameterForM(middleHz, 1));
  return clearOfTubes(problem.build, [
    diameterForM(middleHz, CIRCUMFERENCE[0] / slowWaveFactor(typical)),
    diameterForM(middleHz, CIRCUMFERENCE[1]),
  ]);
}

/** The minimum `widestM` that can hold the narrowest winding and its reflector, rounded up. */
export function minWidthForM(problem: WindingProblem): number {
  const neededM = widthNeededM(typicalAntenna(problem, problem.diameterM ?? diametersOfM(problem)[0]));
  return significant(1.005 * neededM, 3);
}

/** Throws an InputError if the maximum width cannot hold any antenna. */
export function checkWidth(problem: WindingProblem): void {
  const { widestM } = problem;
  if (widestM === undefined) return;
  const minM = minWidthForM(problem);
  if (!Number.isFinite(widestM))
    throw new InputError('widestM', widestM, 'it must be a finite number above zero');
  if (widestM < minM)
    throw new InputError(
      'widestM',
      widestM,
      'the maximum width leaves no room for a helix and its reflector',
      minM,
    );
}

/** Limits a range of diameters to those whose reflector fits the maximum width. */
function withinWidth(problem: WindingProblem, [lowM, highM]: Range): Range {
  const { widestM } = problem;
  const fits = (diameterM: number): boolean => widthNeededM(typicalAntenna(problem, diameterM)) <= widestM!;
  while (widestM !== undefined && highM > lowM && !fits(highM)) highM = Math.max(lowM, 0.995 * highM);
  return [lowM, highM];
}

/** `minLengthFraction` is the shortest winding to try, as a fraction of the longest. By default there is no such limit. */
export function windingSpaceOf(
  problem: WindingProblem,
  vary: WindingProblem['vary'],
  minLengthFraction?: number,
): WindingSpace {
  const { lowHz, highHz, longestM, build, minPitchDeg = PITCH_DEG[0] } = problem;
  const middleHz = (lowHz + highHz) / 2;
  const typical = typicalAntenna(problem, problem.diameterM ?? diameterForM(middleHz, 1));
  const rangeM = withinWidth(problem, diametersOfM(problem));
  const reflectors = problem.widestM === undefined ? null : reflectorSpaceOf(problem, problem.widestM);
  const reflectorDimensions = reflectors ? REFLECTOR_DIMENSIONS : 0;
  const diameters = problem.diameterM ? 0 : vary === 'both' ? KNOTS : 1;
  const pitches = vary === 'uniform' ? 1 : KNOTS;
  const lambdaM = wavelengthM(middleHz);
  const limited = (pitchDeg: number): number => Math.min(pitchDeg, problem.maxPitchDeg ?? Infinity);

  /** The range of the winding's length. `extraM` is the rest of the antenna: the feed, and any plastic beyond the tip. */
  function lengthsM(extraM: number): Range {
    const maxM = Math.min(LENGTH_WL[1] * lambdaM, (longestM - extraM) * (1 - 1e-9));
    return [
      minLengthFraction === undefined ? Math.min(maxM / 2, LENGTH_WL[0] * lambdaM) : minLengthFraction * maxM,
      maxM,
    ];
  }

  function windingAt([length, ...rest]: Vector): WindingShape {
    const diametersM =
      diameters > 0
        ? rest.slice(0, diameters).map((fraction) => logInterpolate(rangeM, fraction))
        : [problem.diameterM!];
    const [diameterM] = diametersM as [number];
    const typical = build({ diameterM, pitchDeg: 12, turns: 5 });
    const { feedHeightM, insulation } = typical;
    // The turns stay just far enough apart to avoid the solver's warning.
    const closestM = 1.01 * minSpacingM(typical) + 2 * (insulation?.thicknessM ?? 0);
    // In a cone, a single turn may be enough. That turn must not be so steep that it exceeds the length being tried.
    const oneTurnDeg = toDegrees(
      Math.atan(logInterpolate(lengthsM(feedHeightM), length!) / (Math.PI * diameterM)),
    );
    const maxPitchDeg = reflectors ? Math.min(MAX_PITCH_IN_CONE_DEG, oneTurnDeg || 0) : PITCH_DEG[1];
    const knots = linspace([0, 1], KNOTS).map((turn, i) => {
      const knotDiameterM = diametersM[i] ?? diameterM;
      const minKnotPitchDeg = Math.max(
        minPitchDeg,
        toDegrees(Math.asin(Math.min(0.3, closestM / (Math.PI * knotDiameterM)))),
      );
      return {
        turn,
        diameterM: knotDiameterM,
        pitchDeg: logInterpolate(
          [limited(minKnotPitchDeg), limited(Math.max(minKnotPitchDeg, maxPitchDeg))],
          rest[diameters + (i % pitches)]!,
        ),
      };
    });
    const risePerTurnM = windingOf({ ...knots[0]!, turns: 1, feedHeightM: 0, profile: knots }).end.heightM;
    function withTurns(turns: number): WindingShape {
      const shape = { diameterM, pitchDeg: knots[0]!.pitchDeg, turns };
      return vary === 'uniform'
        ? shape
        : { ...shape, profile: knots.map((knot) => ({ ...knot, turn: knot.turn * turns })) };
    }
    const [minM, maxM] = lengthsM(
      feedHeightM + (problem.isFinishedLength ? overhangM(build(withTurns(5))) : 0),
    );
    return withTurns(clamp(maxM > 0 ? logInterpolate([minM, maxM], length!) / risePerTurnM : 0, TURNS));
  }

  return {
    shapeAt(point) {
      const shape = windingAt(point);
      if (!reflectors) return shape;
      return { ...shape, reflector: reflectors.reflectorAt(point.slice(-reflectorDimensions), build(shape)) };
    },
    reflectorDimensions,
    reflectorStarts:
      reflectors?.startsFor(build(windingAt([1, ...Array<number>(diameters + pitches).fill(0.5)]))) ?? [],
    lengthenBy(length, byDb) {
      const [minM, maxM] = lengthsM(typical.feedHeightM);
      return clamp(length + byDb / toDb(maxM / minM), [0, 1]);
    },
    dimensions: 1 + diameters + pitches + reflectorDimensions,
    fromUniform: ([length, ...rest], { ramp, narrowing }) => [
      length!,
      ...Array.from({ length: diameters }, () => Math.max(0, rest[0]! - narrowing)),
      // The best shaped windings start with a lower pitch than the best uniform one, and end with a higher pitch.
      ...linspace([0, 1], KNOTS)
        .slice(0, pitches)
        .map((fraction) =>
          clamp(rest.at(-1 - reflectorDimensions)! + ramp * Math.min(0.15, 1.6 * fraction - 0.8), [0, 1]),
        ),
      ...rest.slice(rest.length - reflectorDimensions),
    ],
  };
}
