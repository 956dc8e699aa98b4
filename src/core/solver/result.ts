// Derives the feed impedance, gain, pattern and currents from a solution. Its amplitudes are x = j (η/4π) I, for a source
// of 1 V peak. assembly.ts defines the matrix M and the solver's units.
import { add, complex, divide, scale, type Complex } from '../complex.ts';
import { toDb } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import type { Antenna } from '../antenna/antenna.ts';
import { beamHandednessOf } from '../antenna/beam-direction.ts';
import { type Lobe, beamOf } from './beam.ts';
import type { Solution } from './elimination.ts';
import type { FarField } from './far-field.ts';
import { wavenumberOf } from './mesh.ts';
import type { PackedMesh } from './packed-mesh.ts';
import { blockShapes } from './mode-block.ts';
import { dielectricLoss } from './dielectric/dielectric-reaction.ts';
import { evaluateSpline } from './numerics/spline.ts';
import { patternOf, type Pattern } from './pattern.ts';
import { localLoss } from './wire/local-terms.ts';
import { phiAt, rhoAt, zAt } from './wire/wire-span.ts';
import { sourceWeights } from './wire/source.ts';

/** η/4π = μ₀c/4π, with μ₀ = 4π × 10⁻⁷ H/m. */
const IMPEDANCE_SCALE_OHM = 29.9792458;
/** A result gets a warning if its power balance error or its residual exceeds these limits. */
const MAX_POWER_ERROR = 0.02;
const MAX_RESIDUAL = 1e-6;
const SAMPLES_PER_SPAN = 4;

export interface CurrentSample {
  /** Distance along the wire from the feed point. */
  distanceM: number;
  positionM: { x: number; y: number; z: number };
  /** Current flowing away from the feed point, for a source of 1 V peak and the time convention e^(jωt). */
  currentA: Complex;
}

/** The properties of one beam. `Simulation` documents each of them for the +z direction. */
export type BeamFigures = Pick<
  Simulation,
  'directivityDbi' | 'gainDbic' | 'hpbwDeg' | 'beamwidth10DbDeg' | 'beamOnAxis' | 'axialRatioDb'
>;

export interface Simulation {
  frequencyHz: number;
  /** Directivity on axis, counting both polarisations. */
  directivityDbi: number;
  /** Gain on axis in the winding's polarisation (RHCP for a right-hand winding). It includes loss but not mismatch. */
  gainDbic: number;
  /** Radiation efficiency: radiated power divided by accepted power, which is 1 for a lossless antenna. */
  efficiency: number;
  /**
   * Half-power beamwidth of the total power, relative to the level on axis and averaged over the two principal planes.
   * See `beamOnAxis`.
   */
  hpbwDeg: number;
  /** The −10 dB beamwidth, defined in the same way. */
  beamwidth10DbDeg: number;
  /** False if another direction is at least 1 dB stronger than the axis. The two beamwidths are then meaningless. */
  beamOnAxis: boolean;
  axialRatioDb: number;
  impedanceOhm: Complex;
  /** Radiated plus dissipated power, divided by the input power. It should be 1. */
  powerBalance: number;
  /** Reasons why this result may be inaccurate. Usually empty. */
  warnings: Warning[];
  /**
   * The beam along −z, if that direction is stronger than +z. Its gain is in the polarisation opposite to the
   * winding's.
   */
  backward?: BeamFigures;
  /**
   * True if the values above refer to −z and to the polarisation opposite to the winding's. `simulate` never sets
   * it.
   */
  isBackfire?: boolean;
  pattern?: Pattern;
  currents?: CurrentSample[];
}

export interface SimulateOptions {
  pattern?: boolean;
  currents?: boolean;
}

/** Additional options that are not part of the public API. */
export interface ResultOptions extends SimulateOptions {
  /** Whether to report the beam along −z instead of +z. */
  alongNegativeZ?: boolean;
  /**
   * Receives the far field, which is valid only during the call. If a frequency is solved again, this is called again,
   * and the new field replaces the earlier field.
   */
  onField?: (field: FarField, meanPower: number) => void;
}

/** The current in amperes given by a weighted sum of the wire's amplitudes, starting at index `first`. */
function currentOf(amplitudes: Float64Array, first: number, weights: Float64Array): Complex {
  const sum = weights.reduce(
    (total, weight, i) =>
      add(total, scale(complex(amplitudes[2 * (first + i)]!, amplitudes[2 * (first + i) + 1]), weight)),
    complex(0),
  );
  return divide(sum, complex(0, IMPEDANCE_SCALE_OHM));
}

/** The current through the source's gap. */
export const inputCurrentA = ({ wire }: PackedMesh, amplitudes: Float64Array): Complex =>
  currentOf(amplitudes, 0, sourceWeights(wire));

function currentsOf({ wire, unitM }: PackedMesh, amplitudes: Float64Array): CurrentSample[] {
  const [values, slopes] = [new Float64Array(4), new Float64Array(4)];
  const samples: CurrentSample[] = [];
  let start = 0;
  wire.spans.forEach((span, index) => {
    for (let i = index === 0 ? 0 : 1; i <= SAMPLES_PER_SPAN; i++) {
      const x = i / SAMPLES_PER_SPAN;
      evaluateSpline(wire.spline, index, x, values, slopes);
      samples.push({
        distanceM: (start + x * span.length) * unitM,
        positionM: {
          x: unitM * rhoAt(span, x) * Math.cos(phiAt(span, x)),
          y: unitM * rhoAt(span, x) * Math.sin(phiAt(span, x)),
          z: unitM * zAt(span, x),
        },
        currentA: currentOf(amplitudes, wire.spline.first[index]!, values),
      });
    }
    start += span.length;
  });
  return samples;
}

/**
 * With I the current through the gap, and N the radiation vector of x, whose field is E = −k N e^(−jkr)/r:
 *   Z_in = 1 V / I,   P_in = Re(I) / 2,
 *   P_rad = ∮ r² |E|² / 2η dΩ = k² ⟨|N|²⟩ / (2 η/4π),
 *   P_loss = Re(Iᴴ Z_loss I) / 2 = −xᴴ Im(M_loss) x / (2 η/4π),   over the wire and the dielectric,
 *   efficiency = P_rad / (P_rad + P_loss),   gain = efficiency × directivity.
 * `radiated` and `lost` are the two numerators. By Poynting's theorem (P_rad + P_loss) / P_in is 1. Galerkin's method
 * satisfies that on any mesh, so the power balance checks the integrals, the modes and the interpolation, but not whether
 * the mesh is fine enough.
 */
export function resultOf(
  antenna: Antenna,
  mesh: PackedMesh,
  frequencyHz: number,
  { amplitudes, residual }: Solution,
  options: ResultOptions = {},
): Simulation {
  const k = wavenumberOf(antenna, frequencyHz);
  const field = mesh.farFieldOf(k, amplitudes);
  const { alongNegativeZ = false } = options;
  const beam = beamOf(field, mesh.fineness, alongNegativeZ);
  const inputA = inputCurrentA(mesh, amplitudes);
  const radiated = k * k * beam.meanPower;
  const { dielectric } = mesh;
  const sizes = blockShapes(mesh).map(({ size }) => size);
  const inDielectric = dielectric ? dielectricLoss(dielectric, sizes, k, amplitudes) : 0;
  const lost = Math.max(0, localLoss(mesh.localTerms, k, amplitudes) + inDielectric);
  const efficiency = radiated / (radiated + lost);
  const powerBalance = (radiated + lost) / IMPEDANCE_SCALE_OHM / inputA.re;
  if (!Number.isFinite(powerBalance))
    throw new Error(`The solver failed at ${frequencyHz} Hz because its matrix is singular.`);

  options.onField?.(field, beam.meanPower);
  const warnings = mesh.warningsAt(frequencyHz);
  if (residual > MAX_RESIDUAL)
    warnings.push({ code: 'convergence', message: 'the solution did not converge' });
  if (Math.abs(powerBalance - 1) > MAX_POWER_ERROR)
    warnings.push({ code: 'power-balance', message: 'the power balance is in error by more than 2 %' });
  const figuresOf = (lobe: Lobe, isBackward: boolean): BeamFigures => ({
    directivityDbi: toDb(lobe.right + lobe.left),
    gainDbic: toDb(efficiency * lobe[beamHandednessOf(antenna.handedness ?? 'right', isBackward)]),
    hpbwDeg: lobe.hpbwDeg,
    beamwidth10DbDeg: lobe.beamwidth10DbDeg,
    beamOnAxis: lobe.isOnAxis,
    axialRatioDb: lobe.axialRatioDb,
  });
  return {
    frequencyHz,
    ...figuresOf(beam, alongNegativeZ),
    ...(alongNegativeZ && { isBackfire: true }),
    ...(beam.backward && { backward: figuresOf(beam.backward, true) }),
    efficiency,
    impedanceOhm: divide(complex(1), inputA),
    powerBalance,
    warnings,
    ...(options.pattern && { pattern: patternOf(field, beam.meanPower, alongNegativeZ) }),
    ...(options.currents && { currents: currentsOf(mesh, amplitudes) }),
  };
}
