// The solved current, read as a wave.
import { add, complex, multiply, scale, type Complex } from '../complex.ts';
import { wavelengthM, windingLengthM, type Helix } from '../helix.ts';
import { linspace, toRadians } from '../numbers.ts';
import type { CurrentSample } from './result.ts';

/** Lags for a turn, in degrees, among which the outward wave is sought. */
const LAGS_DEG = linspace([30, 900], 871);

/** How much the strongest outward wave on the wire lags in one turn: the peak of the current's spatial spectrum. */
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

/** The x and y parts of the field that the wire's current, and its image if it has one, sends along the axis. In no unit. */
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
