/** How many numbers a processor fetches from memory at once. */
const LINE = 16;

/**
 * Many short runs of whole numbers in one array, each known by its offset. As objects they would cost more to make,
 * to collect and to fetch from memory than to use.
 */
export class NumberStore {
  /** Replaced as it grows: read it again after `allocate`. */
  data = new Int32Array(1 << 14);
  /** Nothing has the offset 0, which can therefore mean "none". */
  size = 1;
  #touched = 0;

  /** The offset of `length` fresh zeros. */
  allocate(length: number): number {
    const offset = this.size;
    this.size += length;
    if (this.size + LINE >= this.data.length) this.#grow();
    return offset;
  }

  /**
   * Brings the numbers from this offset into the processor's cache. A fetch from memory takes as long as some hundreds
   * of steps, but dozens can be under way at once if no branch waits on them. A loop that touches all that a sentence
   * will need therefore costs about as much as one or two fetches.
   */
  touch(offset: number): void {
    this.#touched ^= this.data[offset] ^ this.data[offset + LINE - 1];
  }

  /** The system gives memory only to the part that is written, so a long step costs nothing and saves copying. */
  #grow(): void {
    const larger = new Int32Array(this.size * (this.size < 1 << 20 ? 8 : 2));
    larger.set(this.data);
    this.data = larger;
  }
}
