// What the dielectric adds to the static potential between the wire's charges, image included, in every mode:
//   C_ij = ∬ f_i′ f_j′ ΔG,   so that M gains −C / k.
// f′ = df/ds is a basis function's charge, and ΔG the kernel of static-kernel.ts, less the same to the image. Lengths
// are in radii of the winding's start, and C is in their inverse.
import { clamp, extent } from '../../numbers.ts';
import type { Heap } from '../heap.ts';
import type { Mesh } from '../mesh.ts';
import { CURVE_BYTES, NODES, SLOPES } from '../wire/wire-matrix.ts';
import { equivalentBetween, type WireMesh } from '../wire/wire-mesh.ts';
import { pairsOf } from '../wire/wire-pairs.ts';
import { WIRE_RULE, phiAt, rhoAt, zAt } from '../wire/wire-span.ts';
import { restingRho } from './flat-tape.ts';
import { distanceToFace, type Layer } from './layers.ts';
import { KERNEL_REACH, staticKernelOf, type StaticKernel } from './static-kernel.ts';

/** Kernels are found at radii this far apart, as a share of the gap to the dielectric, and blended between them. */
const RADIUS_STEP = 0.3;
const RADIUS_STEPS = [0.004, 0.12] as const;
/** The smooth part of the kernel covers at least this many modes. */
const LEAST_SMOOTH_MODES = 4;

/** A layer's effect on the wire fades over this height to each side of its top. */
export const TOP_FADE = 0.1;

/**
 * How much a charge at height z sees of a layer, from 1 well below its top to 0 well above. The kernel between two charges
 * takes the product of theirs. With a sharp cut, two opposite charges astride the top would have negative energy.
 */
export function presenceAt(top: number, z: number): number {
  const past = (z - top + TOP_FADE) / (2 * TOP_FADE);
  return past <= 0 ? 1 : past >= 1 ? 0 : Math.cos((Math.PI / 2) * past);
}

/** The kernel anywhere on the wire. Two points see the layers that reach them both. */
export interface WireKernel {
  /** The nearest kernel to a place, or undefined above the dielectric. */
  near: (rho: number, z: number) => StaticKernel | undefined;
  /** `blunt` is added to the square of the distance. */
  addAt: (
    rhoA: number,
    zA: number,
    rhoB: number,
    zB: number,
    cosine: number,
    out: Float64Array,
    blunt?: number,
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
      const [least, most] = extent(
        wire.spans.flatMap((span) => (span.z[0] < top + TOP_FADE ? [span.rho, rhoAt(span, 1)] : [])),
      );
      const radii = [least];
      for (let rho = least; rho < most - 1e-6; radii.push(rho))
        rho = Math.min(most, rho + clamp(RADIUS_STEP * distanceToFace(present, rho), RADIUS_STEPS));
      const kernels: StaticKernel[] = [];
      const kernel = (i: number): StaticKernel =>
        (kernels[i] ??= staticKernelOf(
          heap,
          present,
          wire.tape ? restingRho(present, radii[i]!, wire.radius) : radii[i]!,
          wire,
          sine,
          Math.max(LEAST_SMOOTH_MODES, modes + 1),
        ));
      return { top, radii, kernel };
    });
  function sectionAt(z: number): (typeof sections)[number] | undefined {
    for (const section of sections) if (z < section.top + TOP_FADE) return section;
    return undefined;
  }
  const below = (radii: readonly number[], rho: number): number => {
    let i = 0;
    while (i < radii.length - 2 && radii[i + 1]! < rho) i++;
    return i;
  };
  return {
    near: (rho, z) => sectionAt(z)?.kernel(below(sectionAt(z)!.radii, rho)),
    addAt(rhoA, zA, rhoB, zB, cosine, out, blunt = 0) {
      const squared = rhoA * rhoA + rhoB * rhoB - 2 * rhoA * rhoB * cosine + (zA - zB) ** 2 + blunt;
      // Each section has fewer layers than the one before, and takes over as that one fades.
      for (let index = 0, taken = 0; index < sections.length && taken < 1; index++) {
        const { top, radii, kernel } = sections[index]!;
        const weight = presenceAt(top, zA) * presenceAt(top, Math.abs(zB)) - taken;
        if (weight <= 0) continue;
        taken += weight;
        const i = below(radii, (rhoA + rhoB) / 2);
        const part =
          radii.length > 1 ? clamp(((rhoA + rhoB) / 2 - radii[i]!) / (radii[i + 1]! - radii[i]!), [0, 1]) : 0;
        kernel(i).addAt(Math.max(0, squared), cosine, zA - zB, weight * (1 - part), out);
        if (part > 0) kernel(i + 1).addAt(Math.max(0, squared), cosine, zA - zB, weight * part, out);
      }
    },
  };
}

type Wired = Pick<Mesh, 'heap' | 'wire' | 'packed'>;

const value = new Float64Array(2);
const [atX, atY] = [new Float64Array(4), new Float64Array(4)];

const SHARE_SCALES = WIRE_RULE.nodes.map(
  (node, i, nodes) =>
    1 / nodes.reduce((product, other, j) => product * (i === j ? 1 : node - other), WIRE_RULE.weights[i]!),
);

/** The Lagrange polynomials of the rule's four nodes at x, each over its node's weight. */
function findShares(x: number, out: Float64Array): void {
  const { nodes } = WIRE_RULE;
  const low = (x - nodes[0]!) * (x - nodes[1]!);
  const high = (x - nodes[2]!) * (x - nodes[3]!);
  out[0] = SHARE_SCALES[0]! * high * (x - nodes[1]!);
  out[1] = SHARE_SCALES[1]! * high * (x - nodes[0]!);
  out[2] = SHARE_SCALES[2]! * low * (x - nodes[3]!);
  out[3] = SHARE_SCALES[3]! * low * (x - nodes[2]!);
}

/** Writes the 4 × 4 complex values that stand for the kernel at two spans' Gauss nodes. */
function fillNodes(
  { heap, wire, packed }: Wired,
  kernel: WireKernel,
  i: number,
  j: number,
  side: number,
  isNear: boolean,
  out: Float64Array,
): void {
  const [one, other] = [wire.spans[i]!, wire.spans[j]!];
  const { nodes } = WIRE_RULE;
  // The kernel is the tape's, whose image in a touching wall is as if a away. A round feed's is 2 a_feed away. A feed
  // that is thinner than that keeps the tape's kernel, and so sees a little too little plastic.
  const onFeed =
    wire.tape && j < wire.feedSpans ? Math.max(0, (2 * wire.tape.feedRadius) ** 2 - wire.radius ** 2) : 0;
  const blunt = equivalentBetween(wire, i, j)?.blunt ?? onFeed;
  // The rule moves along the second span with the first point still, so that point's place and shares are kept.
  const here = { x: NaN, rho: 0, z: 0, phi: 0 };
  function find(x: number, y: number): void {
    if (x !== here.x) {
      here.x = x;
      here.rho = rhoAt(one, x);
      here.z = zAt(one, x);
      here.phi = phiAt(one, x);
    }
    value[0] = value[1] = 0;
    const cosine = Math.cos(here.phi - phiAt(other, y));
    kernel.addAt(here.rho, here.z, rhoAt(other, y), side * zAt(other, y), cosine, value, blunt);
  }
  if (!isNear) {
    for (let node = 0; node < 16; node++) {
      find(nodes[node >> 2]!, nodes[node & 3]!);
      out[2 * node] = value[0]!;
      out[2 * node + 1] = value[1]!;
    }
    return;
  }
  out.fill(0);
  const radius = kernel.near(one.rho, one.z[0])?.finest ?? 1;
  heap.visit = (x, y, weight) => {
    if (x !== here.x) findShares(x, atX);
    findShares(y, atY);
    find(x, y);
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

/** Writes Aᵀ K B, with A and B the slopes of two spans' functions. */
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
  mesh: Wired,
  kernel: WireKernel,
  layers: readonly Layer[],
  C: Float64Array,
  size: number,
): void {
  const { heap, wire, packed } = mesh;
  const { spans, spline } = wire;
  const nodes = heap.doubles(packed.wire.nodes, NODES * spans.length).slice();
  // Spans are copies of each other only as far up as all the dielectric goes.
  const lowestTop = Math.min(...layers.map(({ top }) => top));
  const covered = spans.findLastIndex((span) => zAt(span, 1) <= lowestTop - TOP_FADE) + 1;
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
        if (spans[one]!.z[0] - side * zAt(spans[other]!, side > 0 ? 1 : 0) > KERNEL_REACH) continue;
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
