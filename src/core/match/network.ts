// Matching networks. Each is a single transmission line between the connector and the feed point.
import { magnitude, type Complex } from '../complex.ts';
import { setC } from '../empirical/paper-antennas.ts';
import { wavelengthM } from '../helix.ts';
import { inches } from '../units/length.ts';
import { reflection, throughLine } from './transmission-line.ts';

/** A line whose characteristic impedance varies linearly from one end to the other. */
export interface Network {
  antennaEndOhm: number;
  connectorEndOhm: number;
  /** The electrical length, expressed as a length of line in air. */
  airLengthM: number;
}

// The taper in King and Wong's paper is 4.7 inches of PTFE-glass microstrip, starting at about 140 Ω. The paper gives
// neither its profile nor its board, so we assume a linear change of impedance and an effective permittivity of 2.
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
 * A quarter-wave line of impedance Z transforms Z_L into Z_in = Z²/Z_L. The phase of Z_in does not depend on Z, so the
 * reflection is smallest when |Z_in| = Z₀, which gives Z = √(Z₀ |Z_L|). The line cannot cancel reactance.
 */
export const quarterWave = (loadOhm: Complex, lineOhm: number, frequencyHz: number): Network =>
  uniform(Math.sqrt(lineOhm * magnitude(loadOhm)), 0.25, frequencyHz);

/**
 * The uniform line that transforms R + jX into Z₀. The real and imaginary parts of
 *   Z (R + jX + jZ tan θ) = Z₀ (Z + j (R + jX) tan θ)   give
 *   tan θ = Z (Z₀ − R) / (Z₀X),   Z² = Z₀R − Z₀X² / (Z₀ − R),   with θ from 0 up to π.
 * Returns null if no such line exists: that is, if R ≤ Z₀ and X² ≥ R (Z₀ − R), unless the load is already matched.
 */
export function singleSection({ re, im }: Complex, lineOhm: number, frequencyHz: number): Network | null {
  const squared = lineOhm * re - (im === 0 ? 0 : (lineOhm * im * im) / (lineOhm - re));
  if (!(squared > 0 && Number.isFinite(squared))) return null;
  const ohm = Math.sqrt(squared);
  const angleRad = Math.atan2(ohm * (lineOhm - re), lineOhm * im);
  return uniform(ohm, ((angleRad + Math.PI) % Math.PI) / (2 * Math.PI), frequencyHz);
}

/**
 * The length of a line of impedance Z that minimises the VSWR on Z₀, in wavelengths from 0 up to ½. Along the line, the
 * reflection coefficient Γ = (Z_L − Z) / (Z_L + Z) rotates by −2θ. The VSWR on Z₀ is lowest where Γ is real and has
 * the sign of Z₀ − Z.
 */
export function bestLengthWl(loadOhm: Complex, ohm: number, lineOhm: number): number {
  const { re, im } = reflection(loadOhm, ohm);
  const turns = Math.atan2(im, re) / (2 * Math.PI) + (lineOhm < ohm ? 0.5 : 1);
  return (turns % 1) / 2;
}

/** The characteristic impedance at a fraction of the distance from the connector to the antenna. */
export const impedanceAlong = ({ connectorEndOhm, antennaEndOhm }: Network, fraction: number): number =>
  connectorEndOhm + fraction * (antennaEndOhm - connectorEndOhm);

export const isTapered = (network: Network): boolean => network.antennaEndOhm !== network.connectorEndOhm;

/** The impedance at the connector. A taper is a cascade of uniform lines, each θ = 2π `airLengthM` / (λ steps) long. */
export function throughNetwork(loadOhm: Complex, network: Network | null, frequencyHz: number): Complex {
  if (!network) return loadOhm;
  const steps = isTapered(network) ? TAPER_STEPS : 1;
  const angleRad = (2 * Math.PI * network.airLengthM) / wavelengthM(frequencyHz) / steps;
  let inputOhm = loadOhm;
  for (let step = steps - 0.5; step > 0; step--)
    inputOhm = throughLine(inputOhm, impedanceAlong(network, step / steps), angleRad);
  return inputOhm;
}

export interface Trim {
  change: 'shorter' | 'longer' | 'lower' | 'higher';
  network: Network;
}

export const TRIM_FRACTION = 0.1;

/** The network with its length, and then its impedance, decreased and increased by `TRIM_FRACTION`. */
export function trimsOf(network: Network): Trim[] {
  const [less, more] = [1 - TRIM_FRACTION, 1 + TRIM_FRACTION];
  const scaleLength = (factor: number): Network => ({ ...network, airLengthM: network.airLengthM * factor });
  const scaleImpedance = (factor: number): Network => ({
    ...network,
    antennaEndOhm: network.antennaEndOhm * factor,
    connectorEndOhm: network.connectorEndOhm * factor,
  });
  return [
    { change: 'shorter', network: scaleLength(less) },
    { change: 'longer', network: scaleLength(more) },
    { change: 'lower', network: scaleImpedance(less) },
    { change: 'higher', network: scaleImpedance(more) },
  ];
}
