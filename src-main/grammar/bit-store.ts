/**
 * Many short rows of bits in one array, each known by its offset. Tens of thousands of separate typed arrays would
 * cost more to make and collect than to use.
 */
export class BitStore {
  /** Replaced as it grows: read it again after `allocate`. */
  data = new Int32Array(1 << 14);
  /** No row has the offset 0, which can therefore mean "none". */
  size = 1;

  /** The offset of `length` fresh zeros. */
  allocate(length: number): number {
    const offset = this.size;
    this.size += length;
    if (this.size > this.data.length) {
      const larger = new Int32Array(2 * this.size);
      larger.set(this.data);
      this.data = larger;
    }
    return offset;
  }
}
