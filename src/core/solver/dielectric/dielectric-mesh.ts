// Basis functions for the dielectric's polarisation current, J = jωε₀χE, in the low azimuthal modes. Along the axis, each
// of its three components is a quadratic spline. Across a layer, the current has the radial profile of the mode's field
// near the axis: ρ^|m−1| for J_ρ and J_φ, and ρ^m for J_z. The volume is integrated on two or three coaxial sheets.
//
// The total field in the dielectric is J / jωε₀χ, with χ = ε − 1, whereas on metal it is zero. Testing with J′ and dividing
// by jη/4π, as for the rest of M, adds −(4π/k) ∫ J·J′ / χ dV. Lengths are in units of the winding's starting radius.
import { complex, divide, subtract, type Complex } from '../../complex.ts';
import { gaussLegendre } from '../../gauss.ts';
import { evaluateSpline, splineOn, type Spline } from '../numerics/spline.ts';
import { SEGMENT_RULE, WEIGHTS, type Segment } from '../revolution/segment.ts';
import type { WireMesh } from '../wire/wire-mesh.ts';
import { offsetFromTape } from './flat-tape.ts';
import type { Layer } from './layers.ts';

/** A tube whose wall is thicker than this fraction of its radius gets a third sheet, in the middle of the wall. */
const THIN_WALL = 0.25;
/**
 * A solid rod has no sheet on its axis. So that a tube tends smoothly to a rod, the weight of its inner sheet tapers to
 * zero once the bore is below this fraction of the outer radius.
 */
const NARROW_BORE = 0.05;
/** Indices of the current's components, in the order that a segment's weights use. */
const [RADIAL, AXIAL, AZIMUTHAL] = [0, 1, 2];
const COMPONENTS = [RADIAL, AXIAL, AZIMUTHAL];

/** An entry in the lower triangle of the matrix ∫ J·J′ / χ. That matrix is added to M with the factor −1/k. */
export interface Stiffness extends Complex {
  row: number;
  column: number;
}

export interface DielectricMesh {
  layers: Layer[];
  segments: Segment[];
  /** Number of basis functions. They are numbered before those of the boom and the reflector. */
  count: number;
  /** The entries of ∫ J·J′ / χ for each azimuthal mode that the dielectric is solved in. */
  stiffness: Stiffness[][];
}

const profileExponent = (component: number, mode: number): number =>
  component === AXIAL ? mode : Math.abs(mode - 1);

/**
 * The integration sheets of a layer. `width` is the thickness that a sheet represents. `face` is −1 for the inner
 * surface, 0 for the middle and 1 for the outer surface.
 */
function sheetsOf({ inner, outer, ribs }: Layer): { rho: number; width: number; face: number }[] {
  const thickness = outer - inner;
  const end = ribs || thickness < THIN_WALL * outer ? 1 / 2 : 1 / 6;
  return [
    { rho: inner, width: end * thickness * Math.min(1, inner / (NARROW_BORE * outer)), face: -1 },
    { rho: (inner + outer) / 2, width: (1 - 2 * end) * thickness, face: 0 },
    { rho: outer, width: end * thickness, face: 1 },
  ].filter(({ rho, width }) => width > 0 && rho > 0);
}

/** The radial factor of the stiffness, 2 ∫ (ρ/outer)^2p ρ / χ dρ, where p is the exponent of the radial profile. */
function radialStiffness(layer: Layer, component: number, mode: number): Complex {
  const { nodes, weights } = gaussLegendre(4);
  const sum = complex(0);
  nodes.forEach((x, i) => {
    const rho = layer.inner + x * (layer.outer - layer.inner);
    const weight =
      2 *
      weights[i]! *
      (layer.outer - layer.inner) *
      rho *
      (rho / layer.outer) ** (2 * profileExponent(component, mode));
    const term = divide(
      complex(weight),
      subtract(layer.at(rho)[component === AZIMUTHAL ? 'azimuthal' : 'inPlane'], complex(1)),
    );
    sum.re += term.re;
    sum.im += term.im;
  });
  return sum;
}

interface SpanFunction {
  number: number;
  component: number;
  local: number;
}

/** The basis functions that are non-zero on a span. The axial current is zero at both ends of the layer. */
function functionsOnSpan(spline: Spline, span: number, first: number): SpanFunction[] {
  return [0, 1, 2].flatMap((local) => {
    const index = spline.first[span]! + local;
    const isEnd = index === 0 || index === spline.count - 1;
    const start = first + Math.max(0, 3 * index - 1);
    const components = isEnd ? [RADIAL, AZIMUTHAL] : COMPONENTS;
    return components.map((component, i) => ({ number: start + i, component, local }));
  });
}

/** Meshes the layers with segments of length `step`. The last two segments of a layer divide the remainder equally. */
export function meshDielectric(
  layers: Layer[],
  step: number,
  modes: number,
  wire?: WireMesh,
): DielectricMesh {
  const mesh: DielectricMesh = {
    layers,
    segments: [],
    count: 0,
    stiffness: Array.from({ length: modes }, () => []),
  };
  const [values, slopes] = [new Float64Array(3), new Float64Array(3)];
  for (const layer of wire?.tape ? layers.map((each) => offsetFromTape(each, wire)) : layers) {
    const fullSteps = Math.max(0, Math.ceil(layer.top / step) - 2);
    const breaks = [
      ...Array.from({ length: fullSteps + 1 }, (_, i) => i * step),
      (fullSteps * step + layer.top) / 2,
      layer.top,
    ];
    const spline = splineOn(breaks, 2, []);
    const shapes = breaks.slice(1).map((top, span) => ({
      z: breaks[span]!,
      length: top - breaks[span]!,
      members: functionsOnSpan(spline, span, mesh.count),
      rings: [...SEGMENT_RULE.nodes].map((x, ring) => {
        evaluateSpline(spline, span, x, values, slopes);
        return {
          weight: SEGMENT_RULE.weights[ring]! * (top - breaks[span]!),
          values: [...values],
          slopes: [...slopes],
        };
      }),
    }));

    for (const { rho, width, face } of sheetsOf(layer)) {
      shapes.forEach(({ z, length, members, rings }) => {
        const weights = Array.from({ length: modes }, (_, mode) => {
          const inMode = new Float64Array(WEIGHTS * members.length);
          members.forEach(({ component, local }, member) => {
            const exponent = profileExponent(component, mode);
            rings.forEach((ring, index) => {
              const at = WEIGHTS * member + 4 * index;
              const size = ring.weight * (rho / layer.outer) ** exponent;
              const value = size * ring.values[local]!;
              inMode[at + component] = value * rho * width;
              // The divergence includes the surface charge where the radial current ends on the two faces.
              if (component === RADIAL) inMode[at + 3] = value * ((exponent + 1) * width - face * rho);
              else
                inMode[at + 3] =
                  component === AXIAL ? size * ring.slopes[local]! * rho * width : -mode * value * width;
            });
          });
          return inMode;
        });
        const functions = members.map(({ number }) => number);
        mesh.segments.push({
          rho,
          z,
          deltaRho: 0,
          deltaZ: length,
          length,
          functions,
          weights,
        });
      });
    }

    mesh.stiffness.forEach((entries, mode) => {
      const radialFactors = COMPONENTS.map((component) => radialStiffness(layer, component, mode));
      for (const { members, rings } of shapes) {
        for (const one of members) {
          for (const other of members) {
            if (other.component !== one.component || other.number > one.number) continue;
            const axialOverlap = rings.reduce(
              (sum, ring) => sum + ring.weight * ring.values[one.local]! * ring.values[other.local]!,
              0,
            );
            const { re, im } = radialFactors[one.component]!;
            entries.push({
              row: one.number,
              column: other.number,
              re: axialOverlap * re,
              im: axialOverlap * im,
            });
          }
        }
      }
    });
    mesh.count += 3 * spline.count - 2;
  }
  return mesh;
}
