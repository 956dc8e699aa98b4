// Gauss-Legendre rules on [0, 1]. Each is stored as its nodes, its weights, and the scale factors for `scaledLagrange`.
import { real, setReal } from './lanes';

/**
 * Each root x of the Legendre polynomial P_n gives a node (x + 1)/2 with the weight 1 / ((1 − x²) P_n′²). By Bonnet's
 * recurrence, n P_n = (2n − 1) x P_(n−1) − (n − 1) P_(n−2), and P_n′ = n (x P_n − P_(n−1)) / (x² − 1).
 * Exact for polynomials of degree under 2n.
 */
function rule(count: i32, to: usize): usize {
  for (let i = 0; i < count; i++) {
    // Newton's method on the Legendre polynomial.
    let x = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope: f64 = 1;
    for (let step = 0; step < 8; step++) {
      let previous: f64 = 1;
      let value = x;
      for (let n = 2; n <= count; n++) {
        const next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
        previous = value;
        value = next;
      }
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    setReal(to, i, (x + 1) / 2);
    setReal(to, count + i, 1 / ((1 - x * x) * slope * slope));
  }
  for (let i = 0; i < count; i++) {
    let denominator = real(to, count + i);
    for (let j = 0; j < count; j++) if (j != i) denominator *= real(to, i) - real(to, j);
    setReal(to, 2 * count + i, 1 / denominator);
  }
  return to;
}

export const GAUSS3 = rule(3, memory.data(72));
export const GAUSS4 = rule(4, memory.data(96));
export const GAUSS5 = rule(5, memory.data(120));

/** Writes the Lagrange basis polynomials of a rule's three or four nodes at x, each divided by its node's weight. */
// @inline
export function scaledLagrange(gauss: usize, count: i32, x: f64, out: usize): void {
  const a = x - real(gauss, 0),
    b = x - real(gauss, 1),
    c = x - real(gauss, 2),
    d = count == 4 ? x - real(gauss, 3) : 1;
  setReal(out, 0, real(gauss, 2 * count) * b * (c * d));
  setReal(out, 1, real(gauss, 2 * count + 1) * a * (c * d));
  setReal(out, 2, real(gauss, 2 * count + 2) * (a * b) * d);
  if (count == 4) setReal(out, 3, real(gauss, 11) * (a * b) * c);
}
