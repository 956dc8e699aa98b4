// The complex far field, from the harmonics P and Q of a solution's radiation vector N:
//   N_θ = Σ (P_even cos mφ + P_odd sin mφ),   N_φ = Σ (Q_odd cos mφ − Q_even sin mφ),   rE = −kN;
//   right = (E_θ + jE_φ) e^(jφ) / √2,   left = (E_θ − jE_φ) e^(−jφ) / √2   (IEEE convention).
// These are E_x ± jE_y on the axes x̂ = θ̂ cos φ − φ̂ sin φ and ŷ = θ̂ sin φ + φ̂ cos φ, which are undefined at θ = π.
// The harmonics are interpolated linearly in θ between samples.
import { add, complex, multiply, polar, scale, subtract, type Complex } from '../complex.ts';
import type { FarField } from './far-field.ts';

/** The number of samples from θ = 0 to π for a field that is read at arbitrary angles. */
const FINE_INTERVALS = 720;

/** E_θ and E_φ in the direction (θ, φ), in radians. The phase reference is the centre of the ground plane. */
export type SphericalField = (theta: number, phi: number) => Record<'theta' | 'phi', Complex>;

/**
 * The field in the direction (θ, φ), in radians. Its squared magnitude is the directivity, and the time convention is
 * e^(jωt). The phase reference is the centre of the ground plane, and the polarisation follows Ludwig's third definition.
 */
export type CircularField = (theta: number, phi: number) => Record<'right' | 'left', Complex>;

/**
 * The field −`factor` × N, which is rE in volts if `factor` is the wavenumber. It is exact at multiples of
 * π / `intervals`. The harmonics are copied, so that the returned function stays valid after later solves.
 */
export function sphericalFieldOf(field: FarField, factor: number, intervals = 180): SphericalField {
  const harmonics = field.harmonics(intervals).slice();
  const stride = harmonics.length / (intervals + 1);
  const { isHalfSpace } = field;
  return (theta, phi) => {
    const [nTheta, nPhi] = [complex(0), complex(0)];
    if (isHalfSpace && theta > Math.PI / 2) return { theta: nTheta, phi: nPhi };
    const position = (theta / Math.PI) * intervals;
    const row = Math.min(Math.floor(position), intervals - 1);
    const at = (i: number): number =>
      (row + 1 - position) * harmonics[row * stride + i]! +
      (position - row) * harmonics[(row + 1) * stride + i]!;
    for (let i = 0; i < stride; i += 8) {
      const [cos, sin] = [Math.cos((i / 8) * phi), Math.sin((i / 8) * phi)];
      nTheta.re += at(i) * cos + at(i + 4) * sin;
      nTheta.im += at(i + 1) * cos + at(i + 5) * sin;
      nPhi.re += at(i + 6) * cos - at(i + 2) * sin;
      nPhi.im += at(i + 7) * cos - at(i + 3) * sin;
    }
    return { theta: scale(nTheta, -factor), phi: scale(nPhi, -factor) };
  };
}

/** The field scaled so that its squared magnitude is the directivity. `meanPower` is ⟨|N|²⟩. */
export const directivityFieldOf = (field: FarField, meanPower: number, intervals?: number): SphericalField =>
  sphericalFieldOf(field, 1 / Math.sqrt(meanPower), intervals);

/** The RHCP and LHCP components of a field at the azimuth `phi`. */
export function circularComponents(
  field: ReturnType<SphericalField>,
  phi: number,
): ReturnType<CircularField> {
  const jEPhi = complex(-field.phi.im, field.phi.re);
  return {
    right: multiply(add(field.theta, jEPhi), polar(Math.SQRT1_2, phi)),
    left: multiply(subtract(field.theta, jEPhi), polar(Math.SQRT1_2, -phi)),
  };
}

export function circularFieldOf(field: FarField, meanPower: number): CircularField {
  const spherical = directivityFieldOf(field, meanPower, FINE_INTERVALS);
  return (theta, phi) => circularComponents(spherical(theta, phi), phi);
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
