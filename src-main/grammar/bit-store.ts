import { NumberStore } from '../morphology/number-store.ts';
import { rehashed } from '../morphology/rehashed.ts';

/** Rows of bits, each stored once. */
export class BitStore extends NumberStore {
  /** An open-addressed table of the interned rows, as pairs of a hash and an offset. */
  #interned = new Int32Array(1 << 10);
  #internedRows = 0;

  has(row: number, bit: number): boolean {
    return (this.data[row + (bit >> 5)] & (1 << bit)) !== 0;
  }

  /** The offset of the one row with these bits. All interned rows must be equally long. */
  intern(bits: Int32Array): number {
    const { length } = bits;
    let hash = 0;
    for (let slot = 0; slot < length; slot++) hash = Math.imul(hash ^ (hash >>> 15) ^ bits[slot], 0x21f0aaad);
    hash ^= hash >>> 15;
    const table = this.#interned;
    let at = hash & (table.length - 2);
    for (; table[at + 1] !== 0; at = (at + 2) & (table.length - 2)) {
      if (table[at] !== hash) continue;
      const known = table[at + 1];
      let slot = 0;
      while (slot < length && this.data[known + slot] === bits[slot]) slot++;
      if (slot === length) return known;
    }
    const row = this.allocate(length);
    for (let slot = 0; slot < length; slot++) this.data[row + slot] = bits[slot];
    table[at] = hash;
    table[at + 1] = row;
    if (++this.#internedRows * 3 > table.length) this.#interned = rehashed(table, 2 * table.length);
    return row;
  }
}
