// The memory that the WebAssembly kernels work in. Each job has its own heap, so that jobs can be interleaved.
import { KERNELS_BASE64 } from './kernels-binary.ts';

/** An offset in bytes from the start of a heap. */
export type Address = number;

type WasmFunction = (...numbers: number[]) => void;

/** The exported kernels. src/kernels documents each one and the memory layout that it reads. */
type Kernels = Record<
  | 'addBlend'
  | 'addCombination'
  | 'addProduct'
  | 'addRingCurrents'
  | 'addRingReaction'
  | 'addWireReaction'
  | 'backward'
  | 'factor'
  | 'farField'
  | 'forwardRows'
  | 'circularPowers'
  | 'inner'
  | 'nearRingStatics'
  | 'nearWireStatics'
  | 'nodeRingStatics'
  | 'residual'
  | 'setPhaseTables'
  | 'subtractGram'
  | 'subtractSchur'
  | 'takeSample'
  | 'shiftPhaseByHeight'
  | 'visitNear',
  WasmFunction
>;

export interface Heap {
  kernels: Kernels;
  /** Allocates zeroed memory for a number of doubles. */
  allocate: (doubles: number) => Address;
  copyDoubles: (values: ArrayLike<number>) => Address;
  copyIntegers: (values: ArrayLike<number>) => Address;
  /** A view of the memory. It is valid only until the next allocation, which may move the memory. */
  doubles: (at: Address, count: number) => Float64Array;
  /** The callback that the `visitNear` kernel calls for each quadrature point. */
  visit: (x: number, y: number, weight: number) => void;
  /** Releases the heap for another job to use. Its addresses and views must not be used afterwards. */
  release: () => void;
}

/** The part of the WebAssembly API that is used here. The library is compiled without the DOM's or Node's types. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (
    module: object,
    imports: object,
  ) => {
    exports: Kernels & {
      heapBase: () => number;
      memory: { buffer: ArrayBuffer; grow: (pages: number) => void };
    };
  };
};

const PAGE_BYTES = 65_536;
/** The first access to new memory is slow, so a few released heaps are reused, unless they have grown large. */
const POOL_LIMITS = { heaps: 2, bytes: 48e6 };

const pool: Heap[] = [];
let compiled: object | undefined;

function createHeap(): Heap {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNELS_BASE64), (byte) => byte.charCodeAt(0)));
  const visit: Heap['visit'] = (x, y, weight) => heap.visit(x, y, weight);
  const { exports } = new WebAssembly.Instance(compiled, { 'near-rule': { visit } });
  const base = 16 * Math.ceil(exports.heapBase() / 16);
  let buffer = exports.memory.buffer;
  let top = base;

  const heap: Heap = {
    kernels: exports,
    allocate(doubles) {
      const at = top;
      top += 16 * Math.ceil(doubles / 2);
      if (top > buffer.byteLength) {
        // Grow generously, because pages that are never accessed cost nothing.
        exports.memory.grow(Math.ceil((1.5 * top + 2e6 - buffer.byteLength) / PAGE_BYTES));
        buffer = exports.memory.buffer;
      }
      return at;
    },
    copyDoubles(values) {
      const at = heap.allocate(values.length);
      new Float64Array(buffer, at, values.length).set(values);
      return at;
    },
    copyIntegers(values) {
      const at = heap.allocate(values.length / 2);
      new Int32Array(buffer, at, values.length).set(values);
      return at;
    },
    doubles: (at, count) => new Float64Array(buffer, at, count),
    visit: () => undefined,
    release() {
      if (pool.length >= POOL_LIMITS.heaps || buffer.byteLength > POOL_LIMITS.bytes) return;
      new Uint8Array(buffer, base, top - base).fill(0);
      top = base;
      pool.push(heap);
    },
  };
  return heap;
}

export const acquireHeap = (): Heap => pool.pop() ?? createHeap();
