const FILTER_BITS = 15;

/** From its length and four of its letters, which is quicker than reading all of it. */
function sketchOf(word: string): number {
  const { length } = word;
  if (length === 0) return 0;
  const ends = word.charCodeAt(0) + (word.charCodeAt(length - 1) << 9) + (length << 27);
  const middle = word.charCodeAt(length >> 1) + (word.charCodeAt((length + 1) >> 2) << 9);
  return Math.imul(ends + Math.imul(middle, 0x21f0aaad), 0x9e3779b1) >>> (32 - FILTER_BITS);
}

/**
 * A map that is asked about every word or root of a text, and has few of them. A small filter turns most of the others
 * away, for a fraction of what it costs a `Map` to hash a string that it has not met.
 */
export class WordMap<Value> {
  readonly #values: ReadonlyMap<string, Value>;
  readonly #filter = new Int32Array(1 << (FILTER_BITS - 5));

  constructor(values: ReadonlyMap<string, Value>) {
    this.#values = values;
    for (const word of values.keys()) this.#filter[sketchOf(word) >> 5] |= 1 << sketchOf(word);
  }

  get(word: string): Value | undefined {
    const sketch = sketchOf(word);
    return this.#filter[sketch >> 5] & (1 << sketch) ? this.#values.get(word) : undefined;
  }
}
