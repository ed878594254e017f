import { limitExceeded } from "../limits.js";

const DEFAULT_MEMORY_LIMIT = 2 * 1024 ** 3;

/** The bytes that tables may take on between two counts of them all. */
const AUDIT_INTERVAL = 1 << 20;

interface Sized {
  readonly bytes: number;
}

/** What the tables of one session share: the limit on their memory, and the undo log of a transaction. */
export class Storage {
  /** In bytes. */
  memoryLimit = DEFAULT_MEMORY_LIMIT;
  /** The bytes taken on since the last audit. */
  unaudited = 0;
  /** Present during a transaction. Whatever changes something pushes the function that changes it back. */
  undoLog: (() => void)[] | undefined;

  /** `tables` lists the tables that exist now, so a dropped one needs no release. */
  constructor(private readonly tables: () => Iterable<Sized> = () => []) {}

  get needsAudit(): boolean {
    return this.unaudited > AUDIT_INTERVAL;
  }

  /** Raises if `extraBytes` more would pass the limit. The `growing` table counts even before the catalog lists it. */
  audit(growing: Sized, extraBytes: number): void {
    this.unaudited = 0;
    let total = growing.bytes + extraBytes;
    for (const table of this.tables()) if (table !== growing) total += table.bytes;
    if (total > this.memoryLimit) {
      throw limitExceeded({ on: "the bytes of memory in tables (memoryLimit)", maximum: this.memoryLimit });
    }
  }

  begin(): void {
    this.undoLog = [];
  }

  commit(): void {
    this.undoLog = undefined;
  }

  rollback(): void {
    const log = this.undoLog ?? [];
    this.undoLog = undefined;
    for (const undo of log.reverse()) undo();
  }
}
