// The solved current, read as a wave.
import { add, complex, conjugate, multiply, scale, type Complex } from '../complex.ts';
import { wavelengthM, windingLengthM, type Helix } from '../helix.ts';
import { toDegrees } from '../numbers.ts';
import type { CurrentSample } from './result.ts';

/** The mean lag of the current's phase over one turn. */
export function lagPerTurnDeg(currents: readonly CurrentSample[], helix: Helix): number {
  // The last sample is the open end, where there is no current to have a phase.
  const samples = currents.slice(0, -1);
  let lagRad = 0;
  for (let i = 1; i < samples.length; i++) {
    const { re, im } = multiply(samples[i - 1]!.currentA, conjugate(samples[i]!.currentA));
    lagRad += Math.atan2(im, re);
  }
  return (toDegrees(lagRad) / samples.at(-1)!.distanceM) * (windingLengthM(helix) / helix.turns);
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
