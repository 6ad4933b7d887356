import { type Inflection, inflectionOf } from '../parse.ts';

const BITS = 16;
const SLOTS = 1 << BITS;
/** Past this many paths all are forgotten, which keeps the table sparse and memory flat. */
const MOST_PATHS = SLOTS / 2;

/**
 * Turns a path through the network, given as indices of its arcs' tags, into an inflection, joining and parsing each
 * path's tags only once. It is an open-addressing hash table.
 */
export class TagPaths {
  readonly #names: readonly string[];
  /** For each slot, 1 + the offset of its path in `#paths`, or 0 while it is free. */
  readonly #slots = new Int32Array(SLOTS);
  /** Each path as its index in `#inflections`, its length and its tags. */
  #paths: number[] = [];
  #inflections: Inflection[] = [];

  constructor(names: readonly string[]) {
    this.#names = names;
  }

  inflection(tags: Int32Array, length: number): Inflection {
    if (this.#inflections.length >= MOST_PATHS) {
      this.#slots.fill(0);
      this.#paths = [];
      this.#inflections = [];
    }
    const paths = this.#paths;
    let hash = 0;
    for (let index = 0; index < length; index++) hash = Math.imul(hash ^ (tags[index] + 1), 0x9e3779b1) ^ (hash >>> 15);
    let slot = hash >>> (32 - BITS);
    for (; this.#slots[slot] !== 0; slot = (slot + 1) % SLOTS) {
      const start = this.#slots[slot];
      let index = paths[start] === length ? 0 : -1;
      while (index >= 0 && index < length && paths[start + 1 + index] === tags[index]) index++;
      if (index === length) return this.#inflections[paths[start - 1]];
    }
    this.#slots[slot] = paths.length + 1;
    paths.push(this.#inflections.length, length);
    let text = '';
    for (let index = 0; index < length; index++) {
      paths.push(tags[index]);
      text += this.#names[tags[index]];
    }
    const inflection = inflectionOf(text.slice(1));
    this.#inflections.push(inflection);
    return inflection;
  }
}
