// Expands the wire's current in azimuthal modes. Each mode is a sheet of current on the surface that the wire lies on,
// so the coupling to the body and the far field treat the wire as one more surface of revolution.
// A point of the wire at azimuth φ₀ is the Fourier series δ(φ − φ₀) = Σ ε_m (cos mφ cos mφ₀ + sin mφ sin mφ₀) / 2π.
// So a length dl = (dρ, ρ dφ, dz) of basis function f has, in the terms of segment.ts,
//   even: (J_ρ, J_z, q) = (f dρ, f dz, df) cos mφ₀,   J_φ = −f ρ dφ sin mφ₀, or f ρ dφ in mode 0;
//   odd:  (J_ρ, J_z, q) = (f dρ, f dz, df) sin mφ₀,   J_φ = f ρ dφ cos mφ₀.
// The wire is treated as a filament here. Lengths are in units of the winding's starting radius.
import { gaussLegendre, lagrangeBasis } from '../../gauss.ts';
import { evaluateSpline } from '../numerics/spline.ts';
import { WIRE_DEGREE, type WireMesh } from '../wire/wire-mesh.ts';
import { phiAt, rhoAt, riseAt, zAt, type WireSpan } from '../wire/wire-span.ts';
import { SEGMENT_RULE, WEIGHTS, type Segment, type Frustum } from './segment.ts';

export interface WireSegment extends Segment {
  /** The index after the last span of the wire that lies in this segment. */
  endSpan: number;
}

const [values, slopes, ringWeights] = [new Float64Array(4), new Float64Array(4), new Float64Array(3)];

/** A wire with constant height and radius stays on one ring, but its segment still needs a non-zero length. */
const MIN_SEGMENT_LENGTH = 1e-3;
/** The maximum distance between the wire and its segment, unless the segment is a single span. */
const MAX_DEVIATION = 2e-3;

function frustumOver(first: WireSpan, last: WireSpan): Frustum {
  const [deltaRho, rise] = [rhoAt(last, 1) - first.rho, zAt(last, 1) - first.z[0]];
  const deltaZ = Math.abs(deltaRho) > MIN_SEGMENT_LENGTH ? rise : Math.max(rise, MIN_SEGMENT_LENGTH);
  const radialChange = Math.abs(deltaRho) < 1e-12 ? 0 : deltaRho;
  return {
    rho: first.rho,
    z: first.z[0],
    deltaRho: radialChange,
    deltaZ,
    length: Math.hypot(radialChange, deltaZ),
  };
}

/** Basis function i of the wire becomes the segment's functions 2i (even parity) and 2i + 1 (odd parity). */
function segmentOver({ spans, spline }: WireMesh, from: number, endSpan: number, modes: number): WireSegment {
  const frustum = frustumOver(spans[from]!, spans[endSpan - 1]!);
  const lowest = spline.first[from]!;
  const functions: number[] = [];
  for (let i = 2 * lowest; i < 2 * (spline.first[endSpan - 1]! + WIRE_DEGREE + 1); i++) functions.push(i);
  const weights = Array.from({ length: modes }, () => new Float64Array(WEIGHTS * functions.length));

  for (let index = from; index < endSpan; index++) {
    const span = spans[index]!;
    const rule = gaussLegendre(3 + Math.ceil(0.35 * modes * span.length));
    for (let node = 0; node < rule.nodes.length; node++) {
      const x = rule.nodes[node]!;
      evaluateSpline(spline, index, x, values, slopes);
      // Fields are smooth along the segment, so they can be interpolated from their values on its three rings.
      const along =
        (rhoAt(span, x) - frustum.rho) * frustum.deltaRho + (zAt(span, x) - frustum.z) * frustum.deltaZ;
      lagrangeBasis(SEGMENT_RULE.nodes, along / frustum.length ** 2, ringWeights);
      const [rise, azimuthal] = [riseAt(span, x), rhoAt(span, x) * span.deltaPhi];
      const [stepCos, stepSin] = [Math.cos(phiAt(span, x)), Math.sin(phiAt(span, x))];
      for (let mode = 0, cos = rule.weights[node]!, sin = 0; mode < modes; mode++) {
        const inMode = weights[mode]!;
        for (let local = 0; local <= WIRE_DEGREE; local++) {
          for (let ring = 0; ring < 3; ring++) {
            const even = 2 * WEIGHTS * (spline.first[index]! + local - lowest) + 4 * ring;
            const value = values[local]! * ringWeights[ring]!;
            const charge = slopes[local]! * span.width * ringWeights[ring]!;
            inMode[even]! += value * span.deltaRho * cos;
            inMode[even + 1]! += value * rise * cos;
            inMode[even + 2]! += value * azimuthal * (mode === 0 ? cos : -sin);
            inMode[even + 3]! += charge * cos;
            if (mode === 0) continue;
            inMode[even + WEIGHTS]! += value * span.deltaRho * sin;
            inMode[even + WEIGHTS + 1]! += value * rise * sin;
            inMode[even + WEIGHTS + 2]! += value * azimuthal * cos;
            inMode[even + WEIGHTS + 3]! += charge * sin;
          }
        }
        const nextCos = cos * stepCos - sin * stepSin;
        sin = sin * stepCos + cos * stepSin;
        cos = nextCos;
      }
    }
  }
  return { ...frustum, functions, weights, endSpan };
}

/**
 * Groups spans into segments. A segment is no longer than `maxLengthAt` allows at its start, unless it is a single
 * span.
 */
export function meshWireModes(
  wire: WireMesh,
  modes: number,
  maxLengthAt: (rho: number, z: number) => number,
): WireSegment[] {
  const { spans } = wire;
  function fitsOneSegment(from: number, last: number): boolean {
    const { rho, z, deltaRho, deltaZ, length } = frustumOver(spans[from]!, spans[last]!);
    if (length > maxLengthAt(rho, z)) return false;
    for (let i = from + 1; i <= last; i++)
      if (Math.abs((spans[i]!.rho - rho) * deltaZ - (spans[i]!.z[0] - z) * deltaRho) > MAX_DEVIATION * length)
        return false;
    return true;
  }
  const segments: WireSegment[] = [];
  for (let from = 0; from < spans.length;) {
    let end = from + 1;
    while (end < spans.length && fitsOneSegment(from, end)) end++;
    segments.push(segmentOver(wire, from, end, modes));
    from = end;
  }
  return segments;
}
