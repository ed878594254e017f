/** A map from texts that forgets the least recently used, once the texts are too many or too long together. */
export class Recent<Entry> {
  private young = new Map<string, Entry>();
  private old = new Map<string, Entry>();
  private weight = 0;

  constructor(
    private readonly entries: number,
    private readonly characters: number,
  ) {}

  peek(key: string): Entry | undefined {
    return this.young.get(key);
  }

  /** Two generations make a hit cost one look-up, with no bookkeeping. */
  get(key: string, make: (key: string) => Entry): Entry {
    const known = this.young.get(key);
    if (known !== undefined) return known;
    const entry = this.old.get(key) ?? make(key);
    if (key.length > this.characters) return entry;
    if (this.young.size >= this.entries || this.weight + key.length > this.characters) {
      this.old = this.young;
      this.young = new Map();
      this.weight = 0;
    }
    this.young.set(key, entry);
    this.weight += key.length;
    return entry;
  }
}
