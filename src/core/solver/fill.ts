// Fills the system's matrices with the reactions between currents, exactly or by interpolation across a sweep.
//
// An infinite ground plane is replaced by an image. On a finite ground plane, the currents are solved for in the low
// azimuthal modes. The high modes, which the feed and the first turn excite strongly, decay long before they reach the
// plane's edge, so an image is used for them too. assembly.ts defines the matrix M and its units.
import { extent } from '../numbers.ts';
import {
  interpolateReaction,
  chooseSampleCount,
  planSweep,
  type Matrix,
  type Reaction,
} from './matrix-interpolation.ts';
import type { Address } from './heap.ts';
import { basisHeightsOf } from './basis-heights.ts';
import type { PackedMesh } from './packed-mesh.ts';
import { addTranspose, selfMatrixOf, targetsOf, type ModeBlock, type MomentSystem } from './mode-block.ts';
import { neumannFactor, parityCount, sliceOf } from './revolution/segment.ts';
import { packTargets, prepareRings } from './revolution/ring-reaction.ts';
import { prepareWire, type WireReaction } from './wire/wire-matrix.ts';
import { WIRE_DEGREE } from './wire/wire-mesh.ts';
import { zAt } from './wire/wire-span.ts';

/** Above this height, in helix radii, the high modes do not interact with the ground plane. */
const MAX_IMAGE_HEIGHT = 1.5;
/**
 * The error allowed in interpolating a matrix entry across frequency. The ring integrals are no more accurate than
 * this.
 */
const TOLERANCE = { full: { wire: 1e-5, rings: 1e-4 }, draft: { wire: 1e-3, rings: 1e-2 } };
/** Below this wavenumber, the wire radiates too little for the draft tolerance, so the full tolerance is used. */
const MIN_DRAFT_K = 0.65;
/**
 * The wire's matrix is not interpolated if the wire's radius is below this. The spans at the feed are then so short
 * that rounding the samples to single precision would swamp the resistance.
 */
const MIN_SAMPLED_WIRE_RADIUS = 1e-3;
/**
 * The rings' matrices are not interpolated if the ground plane's innermost ring is smaller than this, as it is for a
 * feed near the axis. The amplitudes on such rings are large and nearly cancel, so the rounding of the samples would
 * appear as noise, and the sweep's interpolant would never converge.
 */
const MIN_SAMPLED_RING_RADIUS = 0.15;

/**
 * Returns a function that adds the image of the wire's high modes. By image theory in a perfect plane, that is
 *   M_high = M_image − Σ ε_m (M_m,even + M_m,odd),
 * where the sum is the image's reaction in the modes that the ground plane is solved in, and ε_m is `neumannFactor`.
 */
function prepareHighModeImage(mesh: PackedMesh): WireReaction {
  const { heap, wireModes, packed } = mesh;
  const low = sliceOf(
    packed.wireModes,
    0,
    Math.max(1, wireModes.filter(({ z }) => z < MAX_IMAGE_HEIGHT).length),
  );
  const { endSpan } = wireModes[low.segments.length - 1]!;
  const fullImage = prepareWire(heap, mesh.wire, packed.wire, -1, endSpan);
  const lowModes = prepareRings(heap, low, low, -1, mesh);
  const count = mesh.wire.spline.first[endSpan - 1]! + WIRE_DEGREE + 1;
  const columns = 2 * count;
  const doubles = 2 * columns * columns;
  const start = heap.allocate(doubles * mesh.modes);
  const targets = packTargets(
    heap,
    Array.from({ length: mesh.modes }, (_, mode) => ({
      matrix: start + 8 * doubles * mode,
      columns,
      firstRow: 0,
      firstColumn: 0,
    })),
  );

  return (k, matrix, size) => {
    fullImage(k, matrix, size);
    const [wire, modes] = [
      heap.doubles(matrix, 2 * size * size),
      heap.doubles(start, doubles * mesh.modes).fill(0),
    ];
    lowModes(k, targets);
    for (let mode = 0; mode < mesh.modes; mode++) {
      for (let i = 0; i < count; i++) {
        for (let j = 0; j <= i; j++) {
          // Add the even-even and odd-odd entries, and the same two entries of the transpose.
          const [one, other] = [
            doubles * mode + 4 * (i * columns + j),
            doubles * mode + 4 * (j * columns + i),
          ];
          for (let part = 0, odd = 2 * (columns + 1); part < 2; part++, odd++) {
            const sum = modes[one + part]! + modes[one + odd]! + modes[other + part]! + modes[other + odd]!;
            wire[2 * (i * size + j) + part]! -= neumannFactor(mode) * sum;
          }
        }
      }
    }
  };
}

/** The reactions of the wire with itself and with its image. */
function wireReactions(mesh: PackedMesh, matrix: Matrix): Reaction[] {
  const { heap, wire, packed } = mesh;
  const [direct, image] = [
    prepareWire(heap, wire, packed.wire, 1),
    mesh.hasInfinitePlane ? prepareWire(heap, wire, packed.wire, -1) : prepareHighModeImage(mesh),
  ];
  const reaction = (side: 1 | -1, ...parts: WireReaction[]): Reaction => ({
    side,
    matrices: [matrix],
    add: (k) => parts.forEach((add) => add(k, matrix.at, matrix.stride)),
  });
  return mesh.hasInfinitePlane ? [reaction(1, direct), reaction(-1, image)] : [reaction(1, direct, image)];
}

/**
 * The reactions of the body and the dielectric with themselves, each other and the wire. The caller must add each self
 * block's transpose to it.
 */
function ringReactions(
  mesh: PackedMesh,
  blocks: readonly ModeBlock[],
  matrices: readonly Matrix[],
): Reaction[] {
  const { heap, body, dielectric, packed } = mesh;
  const targets = targetsOf(heap, blocks);
  const sides: (1 | -1)[] = blocks.length === 0 ? [] : mesh.hasInfinitePlane ? [1, -1] : [1];
  return sides.map((side) => {
    const parts = dielectric ? [dielectric.ringsOf(side)] : [];
    if (body.segments.length > 0)
      parts.push({
        self: prepareRings(heap, packed.body, packed.body, side, mesh),
        coupling: prepareRings(heap, packed.wireModes, packed.body, side, mesh),
      });
    const between =
      dielectric && body.segments.length > 0
        ? prepareRings(heap, packed.body, packed.dielectric, side, mesh)
        : null;
    function add(k: number): void {
      for (const { self, coupling } of parts) {
        self(k, targets.self);
        coupling(k, targets.coupling);
      }
      between?.(k, targets.self);
    }
    return { side, matrices, add };
  });
}

/**
 * The largest difference between the true distance of two currents and their axial distance. The interpolation removes
 * only the phase due to the axial distance.
 */
function maxPathDifferences({ wire: { spans }, packed }: PackedMesh): Record<'wire' | 'rings', number> {
  const [, maxRho] = extent(spans.map(({ rho }) => rho));
  const [, maxRise] = extent(spans.map((span) => zAt(span, 1) - span.z[0]));
  const wire = maxRho + 2 * maxRise;
  const across = packed.all.segments.map(
    ({ rho, deltaRho, deltaZ }) => 2 * (rho + deltaRho) - 1 + Math.abs(deltaZ),
  );
  return { wire, rings: Math.max(wire, ...across) };
}

/** Returns a function that clears the system's matrices, and fills them with every reaction. */
export function prepareFill(
  mesh: PackedMesh,
  system: MomentSystem,
  wavenumbers: readonly number[],
): (k: number) => void {
  const { heap, size, blocks, scratch } = system;
  const heights = basisHeightsOf(mesh);
  const onWire: Matrix = { at: system.wire, stride: size, rows: heights.wire };
  const onRings = blocks.flatMap(({ self, coupling, size: width }, mode): Matrix[] => [
    { at: self, stride: width, rows: heights.blocks[mode]! },
    ...Array.from({ length: parityCount(mode) }, (_, parity) => ({
      at: coupling + 16 * width * parity,
      stride: 2 * width,
      rows: heights.wire,
      columns: heights.blocks[mode]!,
    })),
  ]);
  const clear = (from: Address, to: Address): void => void heap.doubles(from, (to - from) / 8).fill(0);
  const wireEnd = system.wire + 16 * size * size;
  const symmetrise = (): void =>
    blocks.forEach((block) => addTranspose(selfMatrixOf(heap, block), block.size));

  const plan = planSweep(mesh.wire, wavenumbers);
  const tolerance = TOLERANCE[mesh.fineness < 1 && plan.range[0] >= MIN_DRAFT_K ? 'draft' : 'full'];
  const pathDifference = maxPathDifferences(mesh);
  const wireSamples =
    mesh.wire.radius < MIN_SAMPLED_WIRE_RADIUS
      ? 0
      : chooseSampleCount(plan, [onWire], pathDifference.wire, tolerance.wire);
  const [innermost] = mesh.body.segments;
  const hasTinyRings = innermost?.deltaZ === 0 && innermost.rho + innermost.length < MIN_SAMPLED_RING_RADIUS;
  const ringSamples = hasTinyRings
    ? 0
    : chooseSampleCount(plan, onRings, pathDifference.rings, tolerance.rings);

  const adds = [
    ...wireReactions(mesh, onWire).map((reaction) =>
      wireSamples > 0
        ? interpolateReaction(heap, reaction, plan.range, wireSamples, () => clear(system.wire, wireEnd))
        : reaction.add,
    ),
    ...ringReactions(mesh, blocks, onRings).map((reaction) => {
      if (ringSamples === 0) return reaction.add;
      function add(k: number): void {
        reaction.add(k);
        symmetrise();
      }
      return interpolateReaction(heap, { ...reaction, add }, plan.range, ringSamples, () =>
        clear(wireEnd, scratch.reduced),
      );
    }),
  ];
  return (k) => {
    clear(system.wire, scratch.reduced);
    for (const add of adds) add(k);
    if (ringSamples === 0) symmetrise();
  };
}
