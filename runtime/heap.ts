import { condition, LIMIT_EXCEEDED } from "./errors/index.js";

// The limits on rows and elements do not know how big each one is. This is the net under them: running out of heap
// would end the whole process, so a run that is about to is stopped first.

interface Heap {
  readonly used: number;
  readonly size: number;
}

interface Host {
  readonly process?: { getBuiltinModule?(name: string): { getHeapStatistics(): Record<string, number> } | undefined };
  readonly performance?: { readonly memory?: Record<string, number> };
}

const FULLEST = 0.8;
const LEAST_GROWTH = 0.05;

/** The least use seen since a run was last stopped. What that run left is garbage, and must not stop the next. */
let lowest = 0;

/** Node and Chromium tell, in different ways. Other hosts do not. */
function readHeap(): Heap | undefined {
  const { process, performance } = globalThis as unknown as Host;
  const node = process?.getBuiltinModule?.("v8")?.getHeapStatistics();
  if (node) return { used: node.used_heap_size, size: node.heap_size_limit };
  return performance?.memory && { used: performance.memory.usedJSHeapSize, size: performance.memory.jsHeapSizeLimit };
}

export function checkHeap(): void {
  const heap = readHeap();
  if (!heap) return;
  lowest = Math.min(lowest, heap.used);
  if (heap.used < FULLEST * heap.size || heap.used - lowest < LEAST_GROWTH * heap.size) return;
  lowest = heap.used;
  const maximum = `${Math.round((FULLEST * heap.size) / 2 ** 20)} MB`;
  throw condition(LIMIT_EXCEEDED, { limit: "the JavaScript heap in use (--max-old-space-size)", maximum });
}

const UNITS_BETWEEN_CHECKS = 2_000_000;
let unchecked = 0;

/** A few rows of large values can fill the heap between two turns. */
export function noteLargeValue(size: number): void {
  unchecked += size;
  if (unchecked < UNITS_BETWEEN_CHECKS) return;
  unchecked = 0;
  checkHeap();
}
