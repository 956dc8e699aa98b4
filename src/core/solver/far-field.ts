// The far field of a solution, computed by src/kernels/far-field.ts as the transverse part of the radiation vector,
//   N = ∫ J e^(jk r̂·r′),   E = −k N e^(−jkr)/r,   for J made of the amplitudes x = j (η/4π) I.
// Lengths are in units of the winding's starting radius, so k = C/λ there. The time convention is e^(jωt).
import type { PackedGeometry } from './mesh.ts';
import { amplitudeCountOf, blockShapes } from './mode-block.ts';
import { roundUpToEven } from './numerics/symmetric.ts';
import { SEGMENT_BYTES } from './revolution/segment.ts';

/** Sizes in doubles, for one mode: the currents of one ring, and the far-field harmonics at one angle. */
const RING_DOUBLES = 12;
const HARMONIC_DOUBLES = 8;

/**
 * |N|² on a grid of θ = iπ / intervals and evenly spaced φ from 0. The next far-field calculation overwrites the
 * arrays.
 */
export interface PowerGrid {
  /** Number of θ samples. They run to π, or to π/2 over an infinite plane. */
  angles: number;
  /** Pairs of RHCP and LHCP power (IEEE convention), at [2 · (azimuth · angles + angle)]. */
  circular: Float64Array;
  /** Total power at each θ, averaged over φ. */
  means: Float64Array;
}

export interface FarField {
  /** k, in the solver's units. */
  wavenumber: number;
  /** k times the radius of a sphere that encloses all sources. This bounds how fast the field varies with θ. */
  bandwidth: number;
  /** Over an infinite plane there is no field beyond 90°. */
  isHalfSpace: boolean;
  /** Samples the power pattern. `intervals` must be even. */
  powers: (intervals: number, azimuths: number) => PowerGrid;
  /**
   * The azimuthal harmonics of N at θ = iπ / intervals, in the kernel's layout. The next calculation overwrites
   * them.
   */
  harmonics: (intervals: number) => Float64Array;
}

/** Returns a function that gives the far field of a solution. Each call invalidates the previous far field. */
export function prepareFarField(mesh: PackedGeometry): (k: number, amplitudes: Float64Array) => FarField {
  const { heap, modes, hasInfinitePlane, body, wireModes } = mesh;
  const { kernels } = heap;
  const { segments, at } = mesh.packed.all;
  const shapes = blockShapes(mesh);
  const wireSize = roundUpToEven(mesh.wire.spline.count);
  const x = heap.allocate(amplitudeCountOf(wireSize, shapes));
  const segmentDoubles = 3 * RING_DOUBLES * modes;
  const currents = heap.allocate(segmentDoubles * segments.length);
  const top = Math.max(...segments.map(({ z, deltaZ }) => z + Math.max(0, deltaZ)));
  const maxRho = Math.max(...segments.map(({ rho, deltaRho }) => rho + Math.max(0, deltaRho)));
  let buffer = { at: 0, doubles: 0 };

  /** Computes the harmonics, and reserves `spare` more doubles after them. */
  function harmonics(k: number, intervals: number, spare = 0): Float64Array {
    const count = HARMONIC_DOUBLES * modes * (intervals + 1);
    const doubles = count + spare;
    if (doubles > buffer.doubles) buffer = { at: heap.allocate(2 * doubles), doubles: 2 * doubles };
    kernels.farField(at, segments.length, currents, modes, k, Number(hasInfinitePlane), intervals, buffer.at);
    return heap.doubles(buffer.at, count);
  }

  function powers(k: number, intervals: number, azimuths: number): PowerGrid {
    const angles = 1 + (hasInfinitePlane ? intervals / 2 : intervals);
    const { byteLength } = harmonics(k, intervals, (2 * azimuths + 1) * angles);
    const out = buffer.at + byteLength;
    kernels.circularPowers(buffer.at, angles, modes, azimuths, out);
    return {
      angles,
      circular: heap.doubles(out, 2 * azimuths * angles),
      means: heap.doubles(out + 16 * azimuths * angles, angles),
    };
  }

  return (k, amplitudes) => {
    heap.doubles(x, amplitudes.length).set(amplitudes);
    heap.doubles(currents, segmentDoubles * segments.length).fill(0);
    for (let mode = 0; mode < modes; mode++)
      kernels.addRingCurrents(at, wireModes.length, mode, modes, x, 0, 0, 0, 0, currents);
    const [others, otherCurrents] = [
      at + SEGMENT_BYTES * wireModes.length,
      currents + 8 * segmentDoubles * wireModes.length,
    ];
    let even = x + 16 * wireSize;
    shapes.forEach(({ first, size }, mode) => {
      kernels.addRingCurrents(
        others,
        segments.length - wireModes.length,
        mode,
        modes,
        even,
        even + 16 * size,
        first,
        body.end,
        x,
        otherCurrents,
      );
      even += 32 * size;
    });
    return {
      wavenumber: k,
      isHalfSpace: hasInfinitePlane,
      bandwidth: k * Math.hypot(hasInfinitePlane ? top : top / 2, maxRho),
      powers: (intervals, azimuths) => powers(k, intervals, azimuths),
      harmonics: (intervals) => harmonics(k, intervals),
    };
  };
}
