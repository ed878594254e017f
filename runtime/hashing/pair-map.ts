const STRIDE = 3;

/** Maps two 32-bit integers to one from 0 up, by open addressing in one array. -1 stands for none. */
export class PairMap {
  size = 0;
  /** For each slot: both keys, then the value plus 2, so that 0 marks a free slot. */
  private slots: Int32Array;
  private shift: number;

  constructor(expectedSize = 0) {
    this.shift = Math.clz32(Math.max(2 * expectedSize, 4));
    this.slots = new Int32Array(STRIDE * 2 ** (32 - this.shift));
  }

  get bytes(): number {
    return this.slots.byteLength;
  }

  get(first: number, second: number): number {
    const stored = this.slots[this.slotOf(first, second) + 2];
    return stored === 0 ? -1 : stored - 2;
  }

  set(first: number, second: number, value: number): void {
    const { slots } = this;
    const slot = this.slotOf(first, second);
    const isNew = slots[slot + 2] === 0;
    slots[slot] = first;
    slots[slot + 1] = second;
    slots[slot + 2] = value + 2;
    if (isNew && ++this.size * 2 * STRIDE > slots.length) this.grow();
  }

  forEach(visit: (first: number, second: number, value: number) => void): void {
    visitSlots(this.slots, visit);
  }

  /** Where the pair is, or else where it would go. */
  private slotOf(first: number, second: number): number {
    const { slots } = this;
    const mixed = Math.imul(first, 0x85ebca6b) + second;
    let slot = STRIDE * (Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> this.shift);
    while (slots[slot + 2] !== 0 && (slots[slot] !== first || slots[slot + 1] !== second)) {
      slot += STRIDE;
      if (slot === slots.length) slot = 0;
    }
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.shift--;
    this.size = 0;
    visitSlots(old, (first, second, value) => this.set(first, second, value));
  }
}

function visitSlots(slots: Int32Array, visit: (first: number, second: number, value: number) => void): void {
  for (let slot = 0; slot < slots.length; slot += STRIDE) {
    if (slots[slot + 2] !== 0) visit(slots[slot], slots[slot + 1], slots[slot + 2] - 2);
  }
}
