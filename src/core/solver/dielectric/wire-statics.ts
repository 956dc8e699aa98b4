// The change that the dielectric makes to the static potential between the wire's charges, in all azimuthal modes:
//   C_ij = ∬ f_i′ f_j′ ΔG,   so that M gains −C / k.
// f′ = df/ds is a basis function's charge, and ΔG is the kernel from static-kernel.ts minus the same kernel for the
// image. Lengths are in units of the winding's starting radius, and C is in the inverse unit.
import { clamp, extent } from '../../numbers.ts';
import type { Heap } from '../heap.ts';
import { CURVE_BYTES, NODES, SLOPES, type PackedWire } from '../wire/wire-matrix.ts';
import { equivalentBetween, type WireMesh } from '../wire/wire-mesh.ts';
import { pairsOf } from '../wire/wire-pairs.ts';
import { WIRE_RULE, phiAt, rhoAt, zAt } from '../wire/wire-span.ts';
import { tapeSurfaceRho } from './flat-tape.ts';
import { distanceToFace, type Layer } from './layers.ts';
import { KERNEL_RANGE, staticKernelOf, type StaticKernel } from './static-kernel.ts';

/**
 * Kernels are computed at several radii and interpolated between them. The step in radius is this fraction of the
 * distance to the dielectric, clamped to the range below.
 */
const RADIUS_STEP = 0.3;
const RADIUS_STEP_RANGE = [0.004, 0.12] as const;
/** The smooth part of the kernel covers at least this many modes. */
const MIN_SMOOTH_MODES = 4;

/**
 * A layer's effect on the wire tapers off from this far below the layer's top to this far above the top. The whole
 * taper is 1/10 of the helix diameter.
 */
export const TOP_TAPER = 0.1;

/**
 * The weight of a layer for a charge at height z, from 1 well below its top to 0 well above it. The kernel between two
 * charges is multiplied by both weights. With an abrupt step, opposite charges on each side of the top would have
 * negative energy.
 */
export function layerWeightAt(top: number, z: number): number {
  const fraction = (z - top + TOP_TAPER) / (2 * TOP_TAPER);
  return fraction <= 0 ? 1 : fraction >= 1 ? 0 : Math.cos((Math.PI / 2) * fraction);
}

/** The dielectric's kernel between any two points on the wire. It includes the layers that reach both points. */
export interface WireKernel {
  /** The tabulated kernel for a position, or undefined if the position is above all of the dielectric. */
  near: (rho: number, z: number) => StaticKernel | undefined;
  /** Adds the kernel between points A and B to `out`. `softening` is added to the squared distance. */
  addAt: (
    rhoA: number,
    zA: number,
    rhoB: number,
    zB: number,
    cosine: number,
    out: Float64Array,
    softening?: number,
  ) => void;
}

export function wireKernelOf(
  heap: Heap,
  layers: readonly Layer[],
  wire: WireMesh,
  modes: number,
): WireKernel {
  const winding = wire.spans.slice(wire.feedSpans);
  const sine =
    (zAt(winding.at(-1)!, 1) - winding[0]!.z[0]) / winding.reduce((sum, { length }) => sum + length, 0);
  const sections = [...new Set(layers.map(({ top }) => top))]
    .sort((a, b) => a - b)
    .map((top) => {
      const present = layers.filter((layer) => layer.top >= top);
      const [minRho, maxRho] = extent(
        wire.spans.flatMap((span) => (span.z[0] < top + TOP_TAPER ? [span.rho, rhoAt(span, 1)] : [])),
      );
      const radii = [minRho];
      for (let rho = minRho; rho < maxRho - 1e-6; radii.push(rho))
        rho = Math.min(maxRho, rho + clamp(RADIUS_STEP * distanceToFace(present, rho), RADIUS_STEP_RANGE));
      const kernels: StaticKernel[] = [];
      const kernel = (i: number): StaticKernel =>
        (kernels[i] ??= staticKernelOf(
          heap,
          present,
          wire.tape ? tapeSurfaceRho(present, radii[i]!, wire.radius) : radii[i]!,
          wire,
          sine,
          Math.max(MIN_SMOOTH_MODES, modes + 1),
        ));
      return { top, radii, kernel };
    });
  function sectionAt(z: number): (typeof sections)[number] | undefined {
    for (const section of sections) if (z < section.top + TOP_TAPER) return section;
    return undefined;
  }
  const indexBelow = (radii: readonly number[], rho: number): number => {
    let i = 0;
    while (i < radii.length - 2 && radii[i + 1]! < rho) i++;
    return i;
  };
  return {
    near: (rho, z) => sectionAt(z)?.kernel(indexBelow(sectionAt(z)!.radii, rho)),
    addAt(rhoA, zA, rhoB, zB, cosine, out, softening = 0) {
      const squared = rhoA * rhoA + rhoB * rhoB - 2 * rhoA * rhoB * cosine + (zA - zB) ** 2 + softening;
      // Each section has fewer layers than the section below. Its weight rises as the lower section's weight falls.
      for (let index = 0, totalWeight = 0; index < sections.length && totalWeight < 1; index++) {
        const { top, radii, kernel } = sections[index]!;
        const weight = layerWeightAt(top, zA) * layerWeightAt(top, Math.abs(zB)) - totalWeight;
        if (weight <= 0) continue;
        totalWeight += weight;
        const i = indexBelow(radii, (rhoA + rhoB) / 2);
        const fraction =
          radii.length > 1 ? clamp(((rhoA + rhoB) / 2 - radii[i]!) / (radii[i + 1]! - radii[i]!), [0, 1]) : 0;
        kernel(i).addAt(Math.max(0, squared), cosine, zA - zB, weight * (1 - fraction), out);
        if (fraction > 0) kernel(i + 1).addAt(Math.max(0, squared), cosine, zA - zB, weight * fraction, out);
      }
    },
  };
}

interface WireLayout {
  heap: Heap;
  wire: WireMesh;
  packed: { wire: PackedWire };
}

const value = new Float64Array(2);
const [atX, atY] = [new Float64Array(4), new Float64Array(4)];

const LAGRANGE_SCALES = WIRE_RULE.nodes.map(
  (node, i, nodes) =>
    1 / nodes.reduce((product, other, j) => product * (i === j ? 1 : node - other), WIRE_RULE.weights[i]!),
);

/** Writes the Lagrange basis polynomials of the rule's four nodes at x, each divided by its node's weight. */
function scaledLagrange(x: number, out: Float64Array): void {
  const { nodes } = WIRE_RULE;
  const low = (x - nodes[0]!) * (x - nodes[1]!);
  const high = (x - nodes[2]!) * (x - nodes[3]!);
  out[0] = LAGRANGE_SCALES[0]! * high * (x - nodes[1]!);
  out[1] = LAGRANGE_SCALES[1]! * high * (x - nodes[0]!);
  out[2] = LAGRANGE_SCALES[2]! * low * (x - nodes[3]!);
  out[3] = LAGRANGE_SCALES[3]! * low * (x - nodes[2]!);
}

/** Writes the 4 × 4 complex values that represent the kernel at the Gauss nodes of spans i and j. */
function fillNodes(
  { heap, wire, packed }: WireLayout,
  kernel: WireKernel,
  i: number,
  j: number,
  side: number,
  isNear: boolean,
  out: Float64Array,
): void {
  const [one, other] = [wire.spans[i]!, wire.spans[j]!];
  const { nodes } = WIRE_RULE;
  // The kernel is computed for the tape, whose image in a touching wall is effectively at a distance a. For the round
  // feed wire that distance is 2 a_feed. A feed wire with 2 a_feed < a keeps the tape's kernel, which slightly
  // underestimates its loading.
  const onFeed =
    wire.tape && j < wire.feedSpans ? Math.max(0, (2 * wire.tape.feedRadius) ** 2 - wire.radius ** 2) : 0;
  const softening = equivalentBetween(wire, i, j)?.softening ?? onFeed;
  // The quadrature moves along the second span while the first point stays fixed, so the first point is cached.
  const here = { x: NaN, rho: 0, z: 0, phi: 0 };
  function evaluateKernel(x: number, y: number): void {
    if (x !== here.x) {
      here.x = x;
      here.rho = rhoAt(one, x);
      here.z = zAt(one, x);
      here.phi = phiAt(one, x);
    }
    value[0] = value[1] = 0;
    const cosine = Math.cos(here.phi - phiAt(other, y));
    kernel.addAt(here.rho, here.z, rhoAt(other, y), side * zAt(other, y), cosine, value, softening);
  }
  if (!isNear) {
    for (let node = 0; node < 16; node++) {
      evaluateKernel(nodes[node >> 2]!, nodes[node & 3]!);
      out[2 * node] = value[0]!;
      out[2 * node + 1] = value[1]!;
    }
    return;
  }
  out.fill(0);
  const radius = kernel.near(one.rho, one.z[0])?.minSigma ?? 1;
  heap.visit = (x, y, weight) => {
    if (x !== here.x) scaledLagrange(x, atX);
    scaledLagrange(y, atY);
    evaluateKernel(x, y);
    for (let a = 0; a < 4; a++) {
      const re = weight * atX[a]! * value[0]!;
      const im = weight * atX[a]! * value[1]!;
      for (let b = 0; b < 4; b++) {
        out[8 * a + 2 * b]! += re * atY[b]!;
        out[8 * a + 2 * b + 1]! += im * atY[b]!;
      }
    }
  };
  heap.kernels.visitNear(
    packed.wire.curves + CURVE_BYTES * i,
    packed.wire.curves + CURVE_BYTES * j,
    side,
    radius,
  );
}

/**
 * Writes Aᵀ K B, where K is the kernel at the nodes, and A and B are the derivatives of the two spans' basis
 * functions.
 */
function project(
  nodes: Float64Array,
  one: number,
  other: number,
  atNodes: Float64Array,
  blocks: Float64Array,
  to: number,
): void {
  blocks.fill(0, to, to + 32);
  for (let a = 0; a < 4; a++) {
    for (let j = 0; j < 4; j++) {
      let re = 0;
      let im = 0;
      for (let b = 0; b < 4; b++) {
        re += atNodes[8 * a + 2 * b]! * nodes[NODES * other + SLOPES + 4 * b + j]!;
        im += atNodes[8 * a + 2 * b + 1]! * nodes[NODES * other + SLOPES + 4 * b + j]!;
      }
      for (let i = 0; i < 4; i++) {
        blocks[to + 8 * i + 2 * j]! += nodes[NODES * one + SLOPES + 4 * a + i]! * re;
        blocks[to + 8 * i + 2 * j + 1]! += nodes[NODES * one + SLOPES + 4 * a + i]! * im;
      }
    }
  }
}

/** Adds C to a complex matrix, on both sides of its diagonal. */
export function addWireStatics(
  mesh: WireLayout,
  kernel: WireKernel,
  layers: readonly Layer[],
  C: Float64Array,
  size: number,
): void {
  const { heap, wire, packed } = mesh;
  const { spans, spline } = wire;
  const nodes = heap.doubles(packed.wire.nodes, NODES * spans.length).slice();
  // Spans can share an integral only below the top of the shortest layer.
  const lowestTop = Math.min(...layers.map(({ top }) => top));
  const covered = spans.findLastIndex((span) => zAt(span, 1) <= lowestTop - TOP_TAPER) + 1;
  const regular = { ...wire.regular, to: Math.min(wire.regular.to, covered) };
  const atNodes = new Float64Array(32);
  for (const side of [1, -1] as const) {
    const { blockOf, blockCount, nearOf } = pairsOf({ ...wire, regular, equivalents: [] }, side);
    const blocks = new Float64Array(32 * blockCount);
    for (let one = 0, pair = 0, filled = 0; one < spans.length; one++) {
      for (let other = 0; other <= one; other++, pair++) {
        const index = blockOf[pair]!;
        const isNew = index === 0 || index > filled;
        filled = Math.max(filled, index);
        if (spans[one]!.z[0] - side * zAt(spans[other]!, side > 0 ? 1 : 0) > KERNEL_RANGE) continue;
        if (isNew) {
          fillNodes(mesh, kernel, one, other, side, nearOf[pair]! >= 0, atNodes);
          project(nodes, one, other, atNodes, blocks, 32 * index);
        }
        for (let entry = 0; entry < 32; entry++) {
          const row = spline.first[one]! + (entry >> 3);
          const column = spline.first[other]! + ((entry >> 1) & 3);
          const term = side * blocks[32 * index + entry]!;
          C[2 * (row * size + column) + (entry & 1)]! += term;
          if (one !== other) C[2 * (column * size + row) + (entry & 1)]! += term;
        }
      }
    }
  }
}
