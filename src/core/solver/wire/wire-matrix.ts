// The wire's reaction with itself or its image, in Galerkin's mixed-potential form:
//   M_ij = ∬ (k f_i·f_j − f_i′ f_j′ / k) e^(−jkR)/R,   so that Z = j (η/4π) M.
// It is built from a 4 × 4 block for each pair of spans. Pairs that a screw motion maps onto each other share one.
import { NEAR_LENGTHS } from '../numerics/near-rule.ts';
import { phasor } from '../numerics/phasor.ts';
import { evaluate } from '../numerics/spline.ts';
import { WIRE_RULE, nearWireKernel } from './wire-kernel.ts';
import type { WireMesh } from './wire-mesh.ts';

/** Doubles in a block: 4 × 4 complex entries. */
const BLOCK = 32;

/** The Gauss nodes of every span. */
interface Nodes {
  /** cos φ, sin φ and z of each. */
  places: Float64Array;
  /** At [16 · span + 4 · node + function], with the node's weight in them. */
  values: Float64Array;
  slopes: Float64Array;
}

function nodesOf({ spans, spline }: WireMesh): Nodes {
  const nodes = {
    places: new Float64Array(12 * spans.length),
    values: new Float64Array(16 * spans.length),
    slopes: new Float64Array(16 * spans.length),
  };
  const [values, slopes] = [new Float64Array(4), new Float64Array(4)];
  spans.forEach(({ length, phi, z, alongPhi, alongZ }, span) => {
    for (let node = 0; node < 4; node++) {
      const x = WIRE_RULE.nodes[node]!;
      const at = 4 * span + node;
      nodes.places[3 * at] = Math.cos(phi + x * length * alongPhi);
      nodes.places[3 * at + 1] = Math.sin(phi + x * length * alongPhi);
      nodes.places[3 * at + 2] = z + x * length * alongZ;
      evaluate(spline, span, x, values, slopes);
      for (let i = 0; i < 4; i++) {
        nodes.values[4 * at + i] = values[i]! * length * WIRE_RULE.weights[node]!;
        nodes.slopes[4 * at + i] = slopes[i]! * length * WIRE_RULE.weights[node]!;
      }
    }
  });
  return nodes;
}

export interface WireReaction {
  mesh: WireMesh;
  nodes: Nodes;
  /** 1 for the wire itself, −1 for its image. */
  side: number;
  spanCount: number;
  /** For spans i ≥ j, at i(i + 1)/2 + j: which distinct pair stands for them. */
  blockOf: Int32Array;
  distinct: { one: number; other: number; near: Float64Array | null }[];
  blocks: Float64Array;
}

/** Finds the distinct pairs among the first `spanCount` spans, and does the work that no frequency changes. */
export function prepareWire(mesh: WireMesh, side: 1 | -1, spanCount = mesh.spans.length): WireReaction {
  const { spans, regular } = mesh;
  const middles = spans.map(({ length, phi, z, alongPhi, alongZ }) => {
    const angle = phi + (length / 2) * alongPhi;
    return { x: Math.cos(angle), y: Math.sin(angle), z: z + (length / 2) * alongZ };
  });
  const isNear = (one: number, other: number): boolean => {
    const [a, b] = [middles[one]!, middles[other]!];
    return (
      (a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - side * b.z) ** 2 <
      (NEAR_LENGTHS * Math.max(spans[one]!.length, spans[other]!.length)) ** 2
    );
  };

  const distinct: WireReaction['distinct'] = [];
  const blockOf = new Int32Array((spanCount * (spanCount + 1)) / 2);
  const seen = new Int32Array(2 * spanCount * regular.perTurn).fill(-1);
  for (let one = 0, pair = 0; one < spanCount; one++) {
    for (let other = 0; other <= one; other++, pair++) {
      // A direct pair depends on how far apart its spans are; an image pair on their azimuths and summed heights.
      const key =
        other < regular.from || one >= regular.to
          ? -1
          : side > 0
            ? one - other
            : (one + other) * regular.perTurn + ((one - other) % regular.perTurn);
      if (key >= 0 && seen[key]! >= 0) {
        blockOf[pair] = seen[key]!;
        continue;
      }
      if (key >= 0) seen[key] = distinct.length;
      blockOf[pair] = distinct.length;
      distinct.push({
        one,
        other,
        near: isNear(one, other) ? nearWireKernel(spans[one]!, spans[other]!, side, mesh.radius) : null,
      });
    }
  }
  return {
    mesh,
    nodes: nodesOf(mesh),
    side,
    spanCount,
    blockOf,
    distinct,
    blocks: new Float64Array(BLOCK * distinct.length),
  };
}

const wave = new Float64Array(2);
/** At [4 · (4a + b)], for nodes a and b: the kernel for current, re and im, then that for charge. */
const kernel = new Float64Array(64);

function fillKernel({ mesh, nodes, side, distinct }: WireReaction, index: number, k: number): void {
  const { one, other, near } = distinct[index]!;
  const { places } = nodes;
  const turning = mesh.spans[one]!.alongPhi * mesh.spans[other]!.alongPhi;
  const rising = side * mesh.spans[one]!.alongZ * mesh.spans[other]!.alongZ;
  const radiusSquared = mesh.radius * mesh.radius;
  // The image's current and charge are both the negative of the mirrored wire's.
  const currentScale = side * k;
  const chargeScale = -side / k;

  for (let a = 0; a < 4; a++) {
    const here = 4 * one + a;
    for (let b = 0; b < 4; b++) {
      const there = 4 * other + b;
      const dx = places[3 * here]! - places[3 * there]!;
      const dy = places[3 * here + 1]! - places[3 * there + 1]!;
      const dz = places[3 * here + 2]! - side * places[3 * there + 2]!;
      const chordSquared = dx * dx + dy * dy;
      const alignment = turning * (1 - 0.5 * chordSquared) + rising;
      const distance = Math.sqrt(chordSquared + dz * dz) + 1e-30;
      const inverse = 1 / distance;
      phasor(k * distance, wave);
      const smooth = (wave[0]! - 1) * inverse;
      const imaginary = -wave[1]! * inverse;
      // Far off, the tube's kernel is 1/√(d² + 2a²), which this matches in its first two terms.
      const still = near ? near[4 * a + b]! : inverse * (1 - radiusSquared * inverse * inverse);
      const at = 16 * a + 4 * b;
      kernel[at] = currentScale * (smooth * alignment + (near ? near[16 + 4 * a + b]! : still * alignment));
      kernel[at + 1] = currentScale * imaginary * alignment;
      kernel[at + 2] = chargeScale * (smooth + still);
      kernel[at + 3] = chargeScale * imaginary;
    }
  }
}

/** Adds Aᵀ K B to a block, for one of the kernel's four parts. A and B are the two spans' entries of `table`. */
function addProduct(
  table: Float64Array,
  a: number,
  b: number,
  part: number,
  blocks: Float64Array,
  to: number,
): void {
  const k00 = kernel[part]!,
    k01 = kernel[part + 4]!,
    k02 = kernel[part + 8]!,
    k03 = kernel[part + 12]!;
  const k10 = kernel[part + 16]!,
    k11 = kernel[part + 20]!,
    k12 = kernel[part + 24]!,
    k13 = kernel[part + 28]!;
  const k20 = kernel[part + 32]!,
    k21 = kernel[part + 36]!,
    k22 = kernel[part + 40]!,
    k23 = kernel[part + 44]!;
  const k30 = kernel[part + 48]!,
    k31 = kernel[part + 52]!,
    k32 = kernel[part + 56]!,
    k33 = kernel[part + 60]!;
  for (let j = 0; j < 4; j++) {
    const b0 = table[b + j]!,
      b1 = table[b + 4 + j]!,
      b2 = table[b + 8 + j]!,
      b3 = table[b + 12 + j]!;
    const p0 = k00 * b0 + k01 * b1 + k02 * b2 + k03 * b3;
    const p1 = k10 * b0 + k11 * b1 + k12 * b2 + k13 * b3;
    const p2 = k20 * b0 + k21 * b1 + k22 * b2 + k23 * b3;
    const p3 = k30 * b0 + k31 * b1 + k32 * b2 + k33 * b3;
    for (let i = 0; i < 4; i++) {
      blocks[to + 8 * i + 2 * j]! +=
        table[a + i]! * p0 + table[a + 4 + i]! * p1 + table[a + 8 + i]! * p2 + table[a + 12 + i]! * p3;
    }
  }
}

function fillBlock(reaction: WireReaction, index: number, k: number): void {
  const { one, other } = reaction.distinct[index]!;
  const { values, slopes } = reaction.nodes;
  fillKernel(reaction, index, k);
  for (let part = 0; part < 4; part++) {
    addProduct(
      part < 2 ? values : slopes,
      16 * one,
      16 * other,
      part,
      reaction.blocks,
      BLOCK * index + (part & 1),
    );
  }
}

/** Adds the reaction at wavenumber k to the lower triangle of M. */
export function addWireReaction(reaction: WireReaction, k: number, M: Float64Array, size: number): void {
  const { blocks, blockOf, spanCount } = reaction;
  const { first } = reaction.mesh.spline;
  blocks.fill(0);
  for (let index = 0; index < reaction.distinct.length; index++) fillBlock(reaction, index, k);

  for (let one = 0, pair = 0; one < spanCount; one++) {
    for (let other = 0; other <= one; other++, pair++) {
      const block = BLOCK * blockOf[pair]!;
      const top = first[one]!;
      const left = first[other]!;
      if (top - left > 3) {
        for (let i = 0; i < 4; i++) {
          const at = 2 * ((top + i) * size + left);
          for (let j = 0; j < 8; j++) M[at + j]! += blocks[block + 8 * i + j]!;
        }
        continue;
      }
      // The block straddles the diagonal. Two different spans also act in the other order, as its transpose.
      for (let i = 0; i < 4; i++) {
        for (let j = 0; j < 4; j++) {
          const row = top + i;
          const column = left + j;
          const times = one === other ? Number(row >= column) : row === column ? 2 : 1;
          const at = 2 * (Math.max(row, column) * size + Math.min(row, column));
          M[at]! += times * blocks[block + 8 * i + 2 * j]!;
          M[at + 1]! += times * blocks[block + 8 * i + 2 * j + 1]!;
        }
      }
    }
  }
}
