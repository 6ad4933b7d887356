import type { LatticeSink } from './lattice.ts';

/**
 * A lattice's features as places in a table of weights, in one buffer that is used again and again. The weights are
 * read afterwards in a tight loop, where the cache misses overlap.
 */
export class Cells implements LatticeSink {
  slots = new Int32Array(1 << 14);
  /** For each cell, where its slots end. */
  readonly ends: number[] = [];
  count = 0;
  #length = 0;
  readonly #shift: number;

  /** `size` is the number of weights, a power of two. */
  constructor(size: number) {
    this.#shift = Math.clz32(size) + 1;
  }

  clear(): void {
    this.count = 0;
    this.#length = 0;
  }

  /** A feature's place. Features that collide share a weight. */
  slotOf(context: number, trait: number): number {
    return Math.imul(context ^ (context >>> 16) ^ trait, 0x9e3779b1) >>> this.#shift;
  }

  add(context: number, trait: number): void {
    if (this.#length === this.slots.length) this.#grow();
    this.slots[this.#length++] = this.slotOf(context, trait);
  }

  end(): void {
    this.ends[this.count++] = this.#length;
  }

  /** Writes each cell's summed weights into `sums`. */
  sum(weights: Int16Array | Float32Array, sums: number[]): void {
    const { slots, ends, count } = this;
    for (let cell = 0, at = 0; cell < count; cell++) {
      let sum = 0;
      for (const end = ends[cell]; at < end; at++) sum += weights[slots[at]];
      sums[cell] = sum;
    }
  }

  #grow(): void {
    const larger = new Int32Array(this.#length * 2);
    larger.set(this.slots);
    this.slots = larger;
  }
}
