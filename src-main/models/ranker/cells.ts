import type { Contexts } from './contexts.ts';
import { type FeatureSink, shiftFor, slotOf } from './lattice.ts';

/** A lattice's features as places in a table of weights, in one buffer that is used again and again. */
export class Cells implements FeatureSink {
  /** It always has room for one more. */
  slots = new Int32Array(1 << 14);
  /** For each cell, where its slots end. */
  readonly ends: number[] = [];
  count = 0;
  #length = 0;
  readonly #shift: number;

  constructor(weights: ArrayLike<number>) {
    this.#shift = shiftFor(weights);
  }

  clear(): void {
    this.count = 0;
    this.#length = 0;
  }

  slotOf(context: number, trait: number): number {
    return slotOf(context, trait, this.#shift);
  }

  add(context: number, trait: number): void {
    this.slots[this.#length] = slotOf(context, trait, this.#shift);
    if (++this.#length === this.slots.length) this.#grow();
  }

  addAll({ hashes, partners, values, count }: Contexts): void {
    const start = this.#length;
    if (start + count >= this.slots.length) this.#grow();
    const { slots } = this;
    const shift = this.#shift;
    for (let at = 0; at < count; at++) slots[start + at] = slotOf(hashes[at], values[partners[at]], shift);
    this.#length = start + count;
  }

  end(): void {
    this.ends[this.count++] = this.#length;
  }

  /** Writes each cell's summed weights into `sums`. */
  sum(weights: Float32Array, sums: number[]): void {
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
