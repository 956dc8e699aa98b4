// The matrices for one azimuthal mode of the body and the dielectric. They are blocks of M, which assembly.ts defines.
import type { Address, Heap } from './heap.ts';
import type { Discretisation } from './mesh.ts';
import { roundUpToEven } from './numerics/symmetric.ts';
import { packTargets } from './revolution/ring-reaction.ts';

export interface BlockShape {
  /**
   * The first basis function that carries current in this mode. Functions are numbered through the dielectric, then the
   * boom, then the reflector.
   */
  first: number;
  /** The number of unknowns for each parity. `size` is that number after padding. */
  count: number;
  size: number;
}

/** The matrices of one mode. In the whole system they are weighted by `neumannFactor`. */
export interface ModeBlock extends BlockShape {
  /** The mode's reaction with itself, a size × size matrix. */
  self: Address;
  /** Rows 2i and 2i + 1 couple wire function i to the even and the odd currents. */
  coupling: Address;
}

/** The assembled system. Its matrices are complex symmetric, and only their lower triangles are filled. */
export interface MomentSystem {
  heap: Heap;
  size: number;
  wire: Address;
  blocks: ModeBlock[];
  /** Working memory for elimination.ts. */
  scratch: Record<'reduced' | 'panels' | 'rows' | 'amplitudes', Address> & { amplitudeCount: number };
}

export function blockShapes({ body, dielectric, modes, boomModes }: Discretisation): BlockShape[] {
  const dielectricModes = dielectric?.stiffness.length ?? 0;
  return Array.from(
    { length: body.hasFeedJunction ? modes : Math.max(boomModes, dielectricModes) },
    (_, mode) => {
      const first = mode < dielectricModes ? 0 : mode < boomModes ? body.first : body.reflectorFirst;
      const count = body.end - first;
      return { first, count, size: roundUpToEven(count + Number(body.hasFeedJunction)) };
    },
  );
}

/** The length of the solution vector, in doubles. */
export const amplitudeCountOf = (wireSize: number, shapes: readonly BlockShape[]): number =>
  shapes.reduce((sum, { size }) => sum + 4 * size, 2 * wireSize);

export const allocateBlock = (heap: Heap, shape: BlockShape, wireSize: number): ModeBlock => ({
  ...shape,
  self: heap.allocate(2 * shape.size ** 2),
  coupling: heap.allocate(4 * wireSize * shape.size),
});

export const selfMatrixOf = (heap: Heap, { self, size }: ModeBlock): Float64Array =>
  heap.doubles(self, 2 * size * size);

export const targetsOf = (
  heap: Heap,
  blocks: readonly ModeBlock[],
): Record<'self' | 'coupling', Address> => ({
  self: packTargets(
    heap,
    blocks.map(({ self, size, first }) => ({
      matrix: self,
      columns: size,
      firstRow: first,
      firstColumn: first,
    })),
  ),
  coupling: packTargets(
    heap,
    blocks.map(({ coupling, size, first }) => ({
      matrix: coupling,
      columns: size,
      firstRow: 0,
      firstColumn: first,
    })),
  ),
});

/** Adds a complex matrix's transpose to its lower triangle. */
export function addTranspose(matrix: Float64Array, size: number): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      matrix[2 * (i * size + j)]! += matrix[2 * (j * size + i)]!;
      matrix[2 * (i * size + j) + 1]! += matrix[2 * (j * size + i) + 1]!;
    }
  }
}
