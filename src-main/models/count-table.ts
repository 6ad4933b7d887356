import type { ModelContents, ModelParts } from './container.ts';

/** Counts by 32-bit hash, in one typed array of key and count pairs with open addressing. A count of 0 is a free slot. */
export class CountTable {
  #slots = new Int32Array(2048);
  #size = 0;
  #fetched = 0;

  static read(contents: ModelContents, name: string): CountTable {
    const keys = contents.array(`${name}Keys`, 'i32');
    const counts = contents.array(`${name}Counts`, 'i32');
    contents.expect(keys.length === counts.length && counts.every((count) => count > 0), 'its counts are malformed');
    const table = new CountTable();
    table.#reserve(keys.length);
    for (let at = 0; at < keys.length; at++) table.add(keys[at], counts[at]);
    return table;
  }

  get(key: number): number {
    return this.#slots[this.#find(key) + 1];
  }

  /** See `NumberStore.touch`. */
  fetch(key: number): void {
    this.#fetched ^= this.#slots[(key ^ (key >>> 15)) & (this.#slots.length - 2)];
  }

  /** Adds a positive amount, and returns the new count. */
  add(key: number, amount = 1): number {
    this.#reserve(this.#size + 1);
    const at = this.#find(key);
    if (this.#slots[at + 1] === 0) this.#size++;
    this.#slots[at] = key;
    this.#slots[at + 1] += amount;
    return this.#slots[at + 1];
  }

  /** What `read` takes back under the same name. */
  parts(name: string): ModelParts {
    const keys = this.#slots.filter((_, at) => at % 2 === 0 && this.#slots[at + 1] !== 0).sort();
    return { [`${name}Keys`]: keys, [`${name}Counts`]: keys.map((key) => this.get(key)) };
  }

  #find(key: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let at = (key ^ (key >>> 15)) & mask;
    while (slots[at + 1] !== 0 && slots[at] !== key) at = (at + 2) & mask;
    return at;
  }

  #reserve(size: number): void {
    const old = this.#slots;
    if (size * 4 <= old.length) return;
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(size * 4)));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      const to = this.#find(old[from]);
      this.#slots[to] = old[from];
      this.#slots[to + 1] = old[from + 1];
    }
  }
}
