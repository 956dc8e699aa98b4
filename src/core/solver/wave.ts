// Analyses the solved current as a travelling wave. With time as e^(jωt), an outgoing wave is e^(−jβs) along the wire.
import { add, complex, multiply, scale, type Complex } from '../complex.ts';
import { wavelengthM, windingLengthM, type Helix } from '../helix.ts';
import { linspace, toRadians } from '../numbers.ts';
import type { CurrentSample } from './result.ts';

/** The phase lags per turn, in degrees, that are searched for the outgoing wave. */
const LAGS_DEG = linspace([30, 900], 871);

/**
 * The phase lag per turn of the strongest outgoing wave on the wire: βL at the peak of the current's spatial spectrum,
 * |∫ I(s) e^(jβs) ds|. L is the mean length of a turn, so on a shaped winding the lag is a mean too.
 */
export function lagPerTurnDeg(currents: readonly CurrentSample[], helix: Helix): number {
  const turnM = windingLengthM(helix) / helix.turns;
  const strengths = LAGS_DEG.map((lagDeg) => {
    let [re, im] = [0, 0];
    for (let i = 1; i < currents.length; i++) {
      const { currentA, distanceM } = currents[i]!;
      const stepM = distanceM - currents[i - 1]!.distanceM;
      const phase = (toRadians(lagDeg) * distanceM) / turnM;
      re += stepM * (currentA.re * Math.cos(phase) - currentA.im * Math.sin(phase));
      im += stepM * (currentA.re * Math.sin(phase) + currentA.im * Math.cos(phase));
    }
    return Math.hypot(re, im);
  });
  return LAGS_DEG[strengths.indexOf(Math.max(...strengths))]!;
}

/**
 * The x and y components of the wire's far field on the axis, in arbitrary units: the radiation integral ∫ I e^(jkz) dl.
 * An image reverses horizontal currents, which gives the factor e^(jkz) − e^(−jkz) = 2j sin kz. The currents on a finite
 * reflector, a boom or a dielectric are left out.
 */
export function fieldOnAxis(
  currents: readonly CurrentSample[],
  frequencyHz: number,
  hasImage: boolean,
): Record<'x' | 'y', Complex> {
  const field = { x: complex(0), y: complex(0) };
  for (let i = 1; i < currents.length; i++) {
    const [from, to] = [currents[i - 1]!, currents[i]!];
    const phase = (Math.PI * (from.positionM.z + to.positionM.z)) / wavelengthM(frequencyHz);
    const phased = multiply(
      add(from.currentA, to.currentA),
      complex(hasImage ? 0 : Math.cos(phase), Math.sin(phase)),
    );
    for (const part of ['x', 'y'] as const)
      field[part] = add(field[part], scale(phased, to.positionM[part] - from.positionM[part]));
  }
  return field;
}
