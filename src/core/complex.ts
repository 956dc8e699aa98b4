export interface Complex {
  re: number;
  im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const polar = (modulus: number, angleRad: number): Complex =>
  complex(modulus * Math.cos(angleRad), modulus * Math.sin(angleRad));
/** The unit phasor e^(jθ). */
export const phasor = (angleRad: number): Complex => polar(1, angleRad);
export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const subtract = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const multiply = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const scale = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const conjugate = (a: Complex): Complex => complex(a.re, -a.im);
export const magnitude = (a: Complex): number => Math.hypot(a.re, a.im);
export const divide = (a: Complex, b: Complex): Complex =>
  scale(multiply(a, conjugate(b)), 1 / (b.re * b.re + b.im * b.im));

/** The principal square root. The real part of `a` must be positive. */
export function squareRoot(a: Complex): Complex {
  const re = Math.sqrt((Math.sqrt(a.re * a.re + a.im * a.im) + a.re) / 2);
  return complex(re, a.im / (2 * re));
}

/** The instantaneous value Re(A e^(jωt)) of the phasor A, at the phase ωt. */
export const instantaneousValue = ({ re, im }: Complex, phaseRad: number): number =>
  re * Math.cos(phaseRad) - im * Math.sin(phaseRad);
