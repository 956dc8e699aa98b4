// The complex RHCP and LHCP far fields (IEEE convention), from the harmonics P and Q of a solution's radiation vector N:
//   E_θ = Σ (P_even cos mφ + P_odd sin mφ),   E_φ = Σ (Q_odd cos mφ − Q_even sin mφ),   apart from a common factor;
//   right = (E_θ + jE_φ) e^(jφ) / √(2⟨|N|²⟩),   left = (E_θ − jE_φ) e^(−jφ) / √(2⟨|N|²⟩).
// These are E_x ± jE_y on the axes x̂ = θ̂ cos φ − φ̂ sin φ and ŷ = θ̂ sin φ + φ̂ cos φ, which are undefined at θ = π.
// The harmonics are interpolated linearly in θ between samples.
import { add, complex, multiply, phasor, scale, subtract, type Complex } from '../complex.ts';
import type { FarField } from './far-field.ts';

const INTERVALS = 720;

/**
 * The field in the direction (θ, φ), in radians. Its squared magnitude is the directivity, and the time convention is
 * e^(jωt). The phase reference is the centre of the ground plane, and the polarisation follows Ludwig's third definition.
 */
export type CircularField = (theta: number, phi: number) => Record<'right' | 'left', Complex>;

/** Copies the far field's harmonics, so that the returned function stays valid after later solves. */
export function circularFieldOf(field: FarField, meanPower: number): CircularField {
  const harmonics = field.harmonics(INTERVALS).slice();
  const stride = harmonics.length / (INTERVALS + 1);
  const normalisation = Math.sqrt(0.5 / meanPower);
  return (theta, phi) => {
    if (field.isHalfSpace && theta > Math.PI / 2) return { right: complex(0), left: complex(0) };
    const position = (theta / Math.PI) * INTERVALS;
    const row = Math.min(Math.floor(position), INTERVALS - 1);
    const at = (i: number): number =>
      (row + 1 - position) * harmonics[row * stride + i]! +
      (position - row) * harmonics[(row + 1) * stride + i]!;
    const [eTheta, ePhi] = [complex(0), complex(0)];
    for (let i = 0; i < stride; i += 8) {
      const [cos, sin] = [Math.cos((i / 8) * phi), Math.sin((i / 8) * phi)];
      eTheta.re += at(i) * cos + at(i + 4) * sin;
      eTheta.im += at(i + 1) * cos + at(i + 5) * sin;
      ePhi.re += at(i + 6) * cos - at(i + 2) * sin;
      ePhi.im += at(i + 7) * cos - at(i + 3) * sin;
    }
    const jEPhi = complex(-ePhi.im, ePhi.re);
    return {
      right: scale(multiply(add(eTheta, jEPhi), phasor(phi)), normalisation),
      left: scale(multiply(subtract(eTheta, jEPhi), phasor(-phi)), normalisation),
    };
  };
}

/**
 * The field of the same antenna rotated by 180° about x, so that its backward beam is at θ = 0. The rotation maps
 * θ → π − θ and φ → −φ, and reverses both θ̂ and φ̂. RHCP stays RHCP, but the reference axes move to the new pole:
 *   right → −right e^(2jφ),   left → −left e^(−2jφ).
 */
export const rotateAboutX =
  (field: CircularField): CircularField =>
  (theta, phi) => {
    const { right, left } = field(Math.PI - theta, -phi);
    const [cos, sin] = [Math.cos(2 * phi), Math.sin(2 * phi)];
    return { right: multiply(right, complex(-cos, -sin)), left: multiply(left, complex(-cos, sin)) };
  };
