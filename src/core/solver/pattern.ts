import type { Complex } from '../complex.ts';
import { fromDb, toDb, toRadians } from '../numbers.ts';
import { MIN_POWER_RATIO } from './beam.ts';
import type { SphericalField } from './circular-field.ts';
import type { FarField } from './far-field.ts';

const PHI_STEP_DEG = 10;

export interface Pattern {
  /** Angles from +z in steps of 1°, up to 180°, or up to 90° over an infinite ground plane. */
  thetaDeg: number[];
  /** Azimuths in steps of 10°, measured from +x, where the feed point is. */
  phiDeg: number[];
  /** RHCP and LHCP directivity, indexed as [φ index][θ index]. */
  rightDbic: number[][];
  leftDbic: number[][];
  /** The direction of maximum total power. */
  peak: { thetaDeg: number; phiDeg: number; directivityDbi: number };
  /** The level of the strongest sidelobe within 90° of the axis, relative to the axis. Null if there is no sidelobe. */
  sidelobeDb: number | null;
  /** The front-to-back ratio, or null over an infinite ground plane. */
  frontToBackDb: number | null;
}

/** The pattern that `simulate` returns. */
export interface ComplexPattern extends Pattern {
  /**
   * The far field rE in volts, for a source of 1 V peak, indexed as [φ index][θ index]. The time convention is e^(jωt),
   * the factor e^(−jkr) is left out, and r is measured from the centre of the ground plane.
   */
  readonly eThetaV: Complex[][];
  readonly ePhiV: Complex[][];
}

/** The fields are sampled when they are first read, because they take several times the memory of the rest of a pattern. */
export function withComplexFields(pattern: Pattern, field: SphericalField): ComplexPattern {
  const sampled: Partial<Record<'theta' | 'phi', Complex[][]>> = {};
  const component = (name: 'theta' | 'phi'): Complex[][] =>
    (sampled[name] ??= pattern.phiDeg.map((phi) =>
      pattern.thetaDeg.map((theta) => field(toRadians(theta), toRadians(phi))[name]),
    ));
  return {
    ...pattern,
    get eThetaV() {
      return component('theta');
    },
    get ePhiV() {
      return component('phi');
    },
  };
}

/** Total directivity against θ at one azimuth, as power ratios. */
export const totalPowerCut = (
  { rightDbic, leftDbic }: Pick<Pattern, 'rightDbic' | 'leftDbic'>,
  phiIndex: number,
): number[] => rightDbic[phiIndex]!.map((right, i) => fromDb(right) + fromDb(leftDbic[phiIndex]![i]!));

/** The angle between the pattern's peak and the intended beam direction: +z, or −z for a backfire helix. */
export const squintDeg = ({ pattern, isBackfire }: { pattern: Pattern; isBackfire?: boolean }): number =>
  isBackfire ? 180 - pattern.peak.thetaDeg : pattern.peak.thetaDeg;

/**
 * The highest sidelobe power in a cut, within 90° of the axis, or 0 if there is no sidelobe. The main lobe ends at the
 * first minimum that is below the on-axis level.
 */
function sidelobeOf(cut: readonly number[]): number {
  const forward = cut.slice(0, 91);
  const edge = forward.findIndex(
    (power, i) => power < cut[0]! && power < (forward[i + 1] ?? 0) && power <= forward[i - 1]!,
  );
  return edge < 0 ? 0 : Math.max(...forward.slice(edge));
}

/**
 * Samples the pattern. The directivity of each polarisation is 10 log(|N|² / ⟨|N|²⟩) in dBic, where `meanPower` is ⟨|N|²⟩,
 * the total power averaged over the sphere. With `alongNegativeZ`, the sidelobe level and the front-to-back ratio refer
 * to the beam along −z, but θ is still measured from +z.
 */
export function patternOf(field: FarField, meanPower: number, alongNegativeZ = false): Pattern {
  const thetaDeg = [...Array(field.isHalfSpace ? 91 : 181).keys()];
  const phiDeg = [...Array(360 / PHI_STEP_DEG).keys()].map((i) => i * PHI_STEP_DEG);
  const [rightDbic, leftDbic, cuts] = [0, 1, 2].map(() => phiDeg.map((): number[] => [])) as [
    number[][],
    number[][],
    number[][],
  ];
  const { circular, angles } = field.powers(180, phiDeg.length);
  const levelDb = (power: number): number => toDb(Math.max(MIN_POWER_RATIO, power / meanPower));
  let peak = { thetaDeg: 0, phiDeg: 0, power: 0 };

  for (const theta of thetaDeg) {
    phiDeg.forEach((phi, i) => {
      const at = 2 * (i * angles + theta);
      const power = circular[at]! + circular[at + 1]!;
      rightDbic[i]!.push(levelDb(circular[at]!));
      leftDbic[i]!.push(levelDb(circular[at + 1]!));
      cuts[i]!.push(power);
      if (power > peak.power) peak = { thetaDeg: theta, phiDeg: phi, power };
    });
  }
  if (alongNegativeZ) for (const cut of cuts) cut.reverse();
  const axisDb = levelDb(cuts[0]![0]!);
  const sidelobe = Math.max(...cuts.map(sidelobeOf));
  return {
    thetaDeg,
    phiDeg,
    rightDbic,
    leftDbic,
    peak: { thetaDeg: peak.thetaDeg, phiDeg: peak.phiDeg, directivityDbi: levelDb(peak.power) },
    sidelobeDb: sidelobe > 0 ? levelDb(sidelobe) - axisDb : null,
    frontToBackDb: field.isHalfSpace ? null : axisDb - levelDb(cuts[0]![180]!),
  };
}
