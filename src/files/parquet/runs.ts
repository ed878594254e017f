import { readVarInt } from "hyparquet/src/thrift.js";
import type { DataReader } from "hyparquet/src/types.js";

export const readerOver = (bytes: Uint8Array): DataReader => ({
  view: new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength),
  offset: 0,
});

/**
 * Levels, dictionary codes and booleans are stored as runs: of one repeated number, or of numbers packed into `width`
 * bits each. hyparquet's decoder trusts the lengths of runs, and may never return from a damaged one.
 */
export function readRuns(bytes: Uint8Array, width: number, count: number): Int32Array {
  const numbers = new Int32Array(count);
  const reader = readerOver(bytes);
  for (let done = 0; width > 0 && done < count; ) {
    const header = readVarInt(reader) >>> 0;
    const isPacked = header % 2 === 1;
    const end = Math.min(count, done + (header >>> 1) * (isPacked ? 8 : 1));
    const size = isPacked ? Math.ceil(((end - done) * width) / 8) : Math.ceil(width / 8);
    const run = bytes.subarray(reader.offset, reader.offset + size);
    if (run.length < size || width > 32) throw new Error("a run of values is cut short");
    if (isPacked) unpack(run, width, numbers.subarray(done, end));
    else
      numbers.fill(
        run.reduceRight((sum, byte) => (sum << 8) | byte, 0),
        done,
        end,
      );
    reader.offset += size;
    done = end;
  }
  return numbers;
}

/** The lowest bits come first. */
function unpack(run: Uint8Array, width: number, numbers: Int32Array): void {
  const mask = -1 >>> (32 - width);
  for (let at = 0, bit = 0; at < numbers.length; at++, bit += width) {
    let byte = bit >>> 3;
    let number = run[byte] >> (bit & 7);
    for (let taken = 8 - (bit & 7); taken < width; taken += 8) number |= run[++byte] << taken;
    numbers[at] = number & mask;
  }
}
