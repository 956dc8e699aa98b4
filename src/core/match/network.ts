// Matching networks: one stretch of line, between the connector and the foot of the feed wire.
import { magnitude, type Complex } from '../complex.ts';
import { setC } from '../empirical/paper-antennas.ts';
import { wavelengthM } from '../helix.ts';
import { inches } from '../units/length.ts';
import { reflection, throughLine } from './transmission-line.ts';

/** A line whose impedance runs linearly from one end to the other. */
export interface Network {
  antennaEndOhm: number;
  connectorEndOhm: number;
  /** The length that the line would have in air. */
  airLengthM: number;
}

// King and Wong's taper is 4.7 in of PTFE-glass microstrip from about 140 Ω. They give neither its profile nor
// its board: we take impedance as linear in length, and an effective permittivity of 2.
const PAPER_TAPER = { antennaEndOhm: 140, airLengthM: inches(4.7) * Math.SQRT2 };
const TAPER_STEPS = 40;

/** The paper's taper, scaled with the helix. */
export const paperTaper = (diameterM: number, lineOhm: number): Network => ({
  antennaEndOhm: PAPER_TAPER.antennaEndOhm,
  connectorEndOhm: lineOhm,
  airLengthM: (PAPER_TAPER.airLengthM * diameterM) / setC(10).diameterM,
});

const uniform = (ohm: number, wavelengths: number, frequencyHz: number): Network => ({
  antennaEndOhm: ohm,
  connectorEndOhm: ohm,
  airLengthM: wavelengths * wavelengthM(frequencyHz),
});

/**
 * A quarter wave of impedance Z turns Z_L into Z²/Z_L. That has the same phase for any Z, so it reflects least when its
 * size is Z₀: Z = √(Z₀ |Z_L|). It cannot cancel reactance.
 */
export const quarterWave = (loadOhm: Complex, lineOhm: number, frequencyHz: number): Network =>
  uniform(Math.sqrt(lineOhm * magnitude(loadOhm)), 0.25, frequencyHz);

/**
 * The one uniform line that turns R + jX into Z₀. The real and imaginary parts of
 *   Z (R + jX + jZ tan θ) = Z₀ (Z + j (R + jX) tan θ)   give
 *   tan θ = Z (Z₀ − R) / (Z₀X),   Z² = Z₀R − Z₀X² / (Z₀ − R),   with θ from 0 up to π.
 * Null where there is none, which is when R ≤ Z₀ and X² is R (Z₀ − R) or more, unless the load is matched already.
 */
export function singleSection({ re, im }: Complex, lineOhm: number, frequencyHz: number): Network | null {
  const squared = lineOhm * re - (im === 0 ? 0 : (lineOhm * im * im) / (lineOhm - re));
  if (!(squared > 0 && Number.isFinite(squared))) return null;
  const ohm = Math.sqrt(squared);
  const angleRad = Math.atan2(ohm * (lineOhm - re), lineOhm * im);
  return uniform(ohm, ((angleRad + Math.PI) % Math.PI) / (2 * Math.PI), frequencyHz);
}

/**
 * The length of a line of impedance Z that gives the least VSWR on Z₀, in wavelengths from 0 up to ½. Along the line,
 * the reflection Γ = (Z_L − Z) / (Z_L + Z) turns by −2θ. The VSWR on Z₀ is least where Γ is real and has the sign of
 * Z₀ − Z.
 */
export function bestLengthWl(loadOhm: Complex, ohm: number, lineOhm: number): number {
  const { re, im } = reflection(loadOhm, ohm);
  const turns = Math.atan2(im, re) / (2 * Math.PI) + (lineOhm < ohm ? 0.5 : 1);
  return (turns % 1) / 2;
}

/** The impedance a fraction of the way from the connector to the antenna. */
export const impedanceAlong = ({ connectorEndOhm, antennaEndOhm }: Network, fraction: number): number =>
  connectorEndOhm + fraction * (antennaEndOhm - connectorEndOhm);

export const isTapered = (network: Network): boolean => network.antennaEndOhm !== network.connectorEndOhm;

/** What the connector sees. A taper is a cascade of uniform lines, each θ = 2π `airLengthM` / (λ steps) long. */
export function throughNetwork(loadOhm: Complex, network: Network | null, frequencyHz: number): Complex {
  if (!network) return loadOhm;
  const steps = isTapered(network) ? TAPER_STEPS : 1;
  const angleRad = (2 * Math.PI * network.airLengthM) / wavelengthM(frequencyHz) / steps;
  let seen = loadOhm;
  for (let step = steps - 0.5; step > 0; step--)
    seen = throughLine(seen, impedanceAlong(network, step / steps), angleRad);
  return seen;
}

export interface Trim {
  change: 'shorter' | 'longer' | 'lower' | 'higher';
  network: Network;
}

export const TRIM_FRACTION = 0.1;

/** The network with its length, and then its impedance, moved each way. */
export function trimsOf(network: Network): Trim[] {
  const [less, more] = [1 - TRIM_FRACTION, 1 + TRIM_FRACTION];
  const stretched = (factor: number): Network => ({ ...network, airLengthM: network.airLengthM * factor });
  const raised = (factor: number): Network => ({
    ...network,
    antennaEndOhm: network.antennaEndOhm * factor,
    connectorEndOhm: network.connectorEndOhm * factor,
  });
  return [
    { change: 'shorter', network: stretched(less) },
    { change: 'longer', network: stretched(more) },
    { change: 'lower', network: raised(less) },
    { change: 'higher', network: raised(more) },
  ];
}
