const FIRST_SLOTS = 256;
/** The low bit of a stored hash says that the key has been asked for again since it was set, or since the last sweep. */
const ASKED = 1;

/** Keys with one hash that are kept. A further one takes the place of the last, so that no search grows long. */
const MOST_ALIKE = 8;

/** FNV-1a of the length and the first letters, with the low bit clear and the next one set, so that it is never 0. */
function hashOf(key: string, letters: number): number {
  const end = Math.min(key.length, letters);
  let hash = Math.imul(0x811c9dc5 ^ key.length, 0x01000193);
  for (let at = 0; at < end; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return ((hash ^ (hash >>> 15)) << 2) | 2;
}

/** The hashes of the keys of the latest `getAll`. */
const asked: number[] = [];

/**
 * A cache by string key that forgets what has not been asked for lately, so that a stream of any length runs in
 * flat memory. It holds at most twice `capacity` values. Two values for one key can therefore be alive at once:
 * identity is a fast path, never the test of equality.
 *
 * It is an open-addressed table, because a `Map` takes twice as long over keys that were just cut from the input.
 */
export class InternTable<T> {
  /** By slot; 0 where it is empty. */
  #hashes = new Int32Array(FIRST_SLOTS);
  /** The key and the value of each slot, side by side. */
  #entries: (string | T | undefined)[] = new Array(2 * FIRST_SLOTS);
  #size = 0;
  readonly #capacity: number;
  readonly #letters: number;

  /** Only the first `letters` of a key are hashed, which suits long keys that differ early. */
  constructor(capacity: number, letters = 1 << 20) {
    this.#capacity = capacity;
    this.#letters = letters;
  }

  get(key: string): T | undefined {
    return this.#get(key, hashOf(key, this.#letters));
  }

  /** The same for a few dozen keys, and quicker: their fetches from memory overlap (see `NumberStore.touch`). */
  getAll(keys: readonly string[]): (T | undefined)[] {
    const { length } = keys;
    const table = this.#hashes;
    const entries = this.#entries;
    const last = table.length - 1;
    const found = new Array<T | undefined>(length);
    let touched = 0;
    for (let at = 0; at < length; at++) asked[at] = hashOf(keys[at], this.#letters);
    for (let at = 0; at < length; at++) {
      const slot = (asked[at] >>> 2) & last;
      touched ^= table[slot];
      found[at] = entries[2 * slot] as T;
    }
    for (let at = 0; at < length; at++) touched ^= (found[at] as string | undefined)?.length ?? 0;
    asked[length] = touched;
    for (let at = 0; at < length; at++) found[at] = this.#get(keys[at], asked[at]);
    return found;
  }

  #get(key: string, hash: number): T | undefined {
    const slot = this.#slotOf(key, hash);
    if (slot < 0) return undefined;
    this.#hashes[slot] |= ASKED;
    return this.#entries[2 * slot + 1] as T;
  }

  /** A key that was cut from a large text should be `detached` first. */
  set(key: string, value: T): T {
    if (this.#size >= 2 * this.#capacity) this.#sweep();
    else if (2 * this.#size >= this.#hashes.length) this.#grow();
    this.#put(key, hashOf(key, this.#letters), value);
    return value;
  }

  /** The slot that holds the key, or else the complement of the one where it would go. */
  #slotOf(key: string, hash: number): number {
    const hashes = this.#hashes;
    const last = hashes.length - 1;
    let slot = (hash >>> 2) & last;
    for (let alike = 0; hashes[slot] !== 0; slot = (slot + 1) & last) {
      if ((hashes[slot] ^ hash) >>> 1 !== 0) continue;
      if (this.#entries[2 * slot] === key) return slot;
      if (++alike === MOST_ALIKE) break;
    }
    return ~slot;
  }

  #put(key: string, hash: number, value: T): void {
    const found = this.#slotOf(key, hash);
    const slot = found < 0 ? ~found : found;
    if (this.#hashes[slot] === 0) this.#size++;
    this.#hashes[slot] = hash;
    this.#entries[2 * slot] = key;
    this.#entries[2 * slot + 1] = value;
  }

  /** In long steps, up to the first size that keeps a full table half empty. */
  #grow(): void {
    const largest = 2 ** Math.ceil(Math.log2(4 * this.#capacity));
    this.#rebuild(Math.min(8 * this.#hashes.length, largest), (hash) => hash);
  }

  /** Keeps the keys that were asked for again. If those are too many, it keeps an even spread of them. */
  #sweep(): void {
    const wanted = this.#hashes.reduce((count, hash) => count + (hash & ASKED), 0);
    let credit = 0;
    this.#rebuild(this.#hashes.length, (hash) => {
      if (hash & ASKED) credit += Math.min(1, this.#capacity / wanted);
      if (credit < 1) return 0;
      credit--;
      return hash & ~ASKED;
    });
  }

  /** `kept` gives the hash under which an entry stays, or 0 to drop it. */
  #rebuild(slots: number, kept: (hash: number) => number): void {
    const [hashes, entries] = [this.#hashes, this.#entries];
    this.#hashes = new Int32Array(slots);
    this.#entries = new Array(2 * slots);
    this.#size = 0;
    for (let slot = 0; slot < hashes.length; slot++) {
      const hash = hashes[slot] && kept(hashes[slot]);
      if (hash !== 0) this.#put(entries[2 * slot] as string, hash, entries[2 * slot + 1] as T);
    }
  }
}
