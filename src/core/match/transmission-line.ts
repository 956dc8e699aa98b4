// Lossless TEM lines and reflections. Impedances are in ohms, a line's Z₀ is real, and time goes as e^(jωt).
import { add, complex, divide, magnitude, multiply, scale, subtract, type Complex } from '../complex.ts';
import { toDb } from '../numbers.ts';

/** The highest VSWR that counts as matched. At this VSWR, 11 % of the power is reflected. */
export const MAX_VSWR = 2;

/** A lower bound on |Γ| and on 1 − |Γ| that keeps results finite. A measured |Γ| can reach 1, and a calculated one can be 0. */
const MIN_FRACTION = 1e-3;

/**
 * Z_in = Z₀ (Z cos θ + j Z₀ sin θ) / (Z₀ cos θ + j Z sin θ), for a load Z behind an electrical length θ = βl.
 * It follows from the telegrapher's equations. A negative θ de-embeds the line.
 */
export function throughLine(loadOhm: Complex, lineOhm: number, angleRad: number): Complex {
  const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
  return scale(
    divide(
      add(scale(loadOhm, cos), complex(0, lineOhm * sin)),
      add(complex(lineOhm * cos), multiply(complex(0, sin), loadOhm)),
    ),
    lineOhm,
  );
}

/** Γ = (Z − Z₀) / (Z + Z₀). */
export const reflection = (loadOhm: Complex, lineOhm: number): Complex =>
  divide(subtract(loadOhm, complex(lineOhm)), add(loadOhm, complex(lineOhm)));

const reflectionMagnitude = (loadOhm: Complex, lineOhm: number): number =>
  magnitude(reflection(loadOhm, lineOhm));

/** (1 + |Γ|) / (1 − |Γ|). The result is limited to about 2000, where |Γ| reaches 0.999. */
export function vswr(loadOhm: Complex, lineOhm: number): number {
  const gamma = reflectionMagnitude(loadOhm, lineOhm);
  return (1 + gamma) / Math.max(MIN_FRACTION, 1 - gamma);
}

/** −20 log |Γ|, up to 60 dB. Positive for a passive load. */
export const returnLossDb = (loadOhm: Complex, lineOhm: number): number =>
  -2 * toDb(Math.max(MIN_FRACTION, reflectionMagnitude(loadOhm, lineOhm)));

/** −10 log(1 − |Γ|²), up to 60 dB: the ratio of incident power to accepted power. */
export const mismatchLossDb = (loadOhm: Complex, lineOhm: number): number =>
  -toDb(Math.max(MIN_FRACTION ** 2, 1 - reflectionMagnitude(loadOhm, lineOhm) ** 2));
