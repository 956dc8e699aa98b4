// Reads the VSWR directly from a user's sweep, without any model of the antenna.
import { magnitude } from '../complex.ts';
import type { MeasuredMatch } from '../formats/measurement.ts';
import type { ImpedancePoint } from '../formats/touchstone.ts';
import { reflection } from '../match/transmission-line.ts';
import { memoise } from '../memoise.ts';
import { clamp, fromDb, sum, type Range } from '../numbers.ts';
import { fixed, formatMhz } from '../units/format.ts';
import type { Warning } from '../warning.ts';

/** The largest step between points, as a fraction of the frequency. A wider step can miss a helix's ripple. */
const MAX_STEP_FRACTION = 0.02;
/** A VSWR minimum further than this fraction from the design frequency is outside the helix's band, and so of no use. */
export const NEARBY_FRACTION = 0.2;
const MAX_SHOWN_VSWR = 99;

interface Curve {
  /** Strictly increasing frequencies. */
  hz: number[];
  /** The reflected power |Γ|² at each frequency. */
  powers: number[];
  /** The index of the lowest reflected power. */
  best: number;
}

export interface MeasuredVswr {
  /** The VSWR at the requested frequency, or null if that lies outside the sweep. */
  here: { vswr: number; warnings: Warning[] } | null;
  /**
   * The lowest VSWR of the sweep. If the sweep includes the requested frequency but has its minimum far away, this is
   * instead the lowest VSWR within `NEARBY_FRACTION` of the requested frequency, and `isLocal` is set.
   */
  best: { vswr: number; frequencyHz: number; isLocal: boolean };
  spanHz: Range;
}

const indexOfMin = (indices: readonly number[], powers: readonly number[]): number =>
  indices.reduce((min, i) => (powers[i]! < powers[min]! ? i : min));

const curvesOf = memoise<MeasuredMatch, Map<number, Curve>>(() => new Map());

type ReflectedPower = readonly [hz: number, power: number];

const powersOf = (points: readonly ImpedancePoint[], lineOhm: number): ReflectedPower[] =>
  points.map((each) => [each.frequencyHz, magnitude(reflection(each.impedanceOhm, lineOhm)) ** 2]);

/** The readings may be in any order. A repeated frequency counts once. */
function curveFrom(readings: ReflectedPower[]): Curve {
  const sorted = readings
    .sort(([one], [other]) => one - other)
    .filter(([hz], i, all) => hz !== all[i - 1]?.[0]);
  const powers = sorted.map(([, power]) => (power < 1 ? power : 1));
  return { hz: sorted.map(([hz]) => hz), powers, best: indexOfMin([...powers.keys()], powers) };
}

/** A sweep without phase cannot be referred to `lineOhm`, so it keeps the reference impedance of its measurement. */
function curveOf(sweep: MeasuredMatch, lineOhm: number): Curve {
  const cached = curvesOf(sweep).get(lineOhm);
  if (cached) return cached;
  const curve = curveFrom(
    sweep.against === 'impedance'
      ? powersOf(sweep.points, lineOhm)
      : sweep.x.map((hz, i) => [hz, fromDb(sweep.levelDb[i]!)]),
  );
  curvesOf(sweep).set(lineOhm, curve);
  return curve;
}

const vswrOf = (power: number): number => (1 + Math.sqrt(power)) / (1 - Math.sqrt(power));

/**
 * Interpolates |Γ|² with a parabola through the three nearest points. This is exact where Γ follows a straight line,
 * even through a null. Unlike linear interpolation of Γ itself, it is not affected by the rotation that a cable adds.
 */
function powerAt({ hz, powers }: Curve, next: number, frequencyHz: number): number {
  const stepHz = hz[next]! - hz[next - 1]!;
  const distanceHz = (i: number): number => Math.abs(hz[i]! - frequencyHz);
  // A third point that is very close to its neighbour would only magnify their noise.
  const third = [next - 2, next + 1]
    .filter((i) => Math.abs(hz[i]! - hz[i < next ? next - 1 : next]!) >= stepHz / 2)
    .sort((one, other) => distanceHz(one) - distanceHz(other))
    .slice(0, 1);
  const used = [next - 1, next, ...third];
  const weight = (i: number): number =>
    used.reduce((all, j) => (j === i ? all : (all * (frequencyHz - hz[j]!)) / (hz[i]! - hz[j]!)), 1);
  return clamp(sum(used.map((i) => weight(i) * powers[i]!)), [0, 1]);
}

function vswrAt(curve: Curve, frequencyHz: number): MeasuredVswr['here'] {
  const { hz, powers } = curve;
  const next = hz.findIndex((each) => each >= frequencyHz);
  if (hz[next] === frequencyHz) return { vswr: vswrOf(powers[next]!), warnings: [] };
  if (next < 1) return null;
  const stepHz = hz[next]! - hz[next - 1]!;
  const message = `the sweep’s nearest points are ${formatMhz(stepHz, 3)} apart`;
  return {
    vswr: vswrOf(powerAt(curve, next, frequencyHz)),
    warnings: stepHz > MAX_STEP_FRACTION * frequencyHz ? [{ code: 'sweep-coarse', message }] : [],
  };
}

/** The VSWR at one frequency, interpolated as in `measuredVswr`. Returns null outside the sweep. */
export const vswrOfPoints = (
  points: readonly ImpedancePoint[],
  lineOhm: number,
  frequencyHz: number,
): number | null => vswrAt(curveFrom(powersOf(points, lineOhm)), frequencyHz)?.vswr ?? null;

export function measuredVswr(sweep: MeasuredMatch, lineOhm: number, frequencyHz: number): MeasuredVswr {
  const curve = curveOf(sweep, lineOhm);
  const { hz, powers } = curve;
  const here = vswrAt(curve, frequencyHz);
  const isNear = (i: number): boolean => Math.abs(hz[i]! / frequencyHz - 1) <= NEARBY_FRACTION;
  const near = here && !isNear(curve.best) ? [...hz.keys()].filter(isNear) : [];
  const best = near.length > 0 ? indexOfMin(near, powers) : curve.best;
  return {
    here,
    best: { vswr: vswrOf(powers[best]!), frequencyHz: hz[best]!, isLocal: best !== curve.best },
    spanHz: [hz[0]!, hz.at(-1)!],
  };
}

export const formatVswr = (vswr: number): string =>
  vswr > MAX_SHOWN_VSWR ? `over ${MAX_SHOWN_VSWR}` : fixed(vswr, 2);
