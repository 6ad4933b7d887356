import { NumberStore } from './number-store.ts';

const PLACES = 1 << 18;
/** No key has this lap. */
const NO_LAP = 0x7fffffff;

let serials = 0;

/** A number that no other word or inflection has. */
export const nextSerial = (): number => serials++;

const lapOf = (key: number): number => Math.floor(key / PLACES);

/**
 * What a stage has worked out about words and inflections, as a record of numbers for each serial. A token then costs
 * it one fetch from memory, and the words met first, which are the frequent ones, lie side by side.
 *
 * It is a cache. Keys that are a multiple of `PLACES` apart share a place in the index, and the later one takes it.
 * A record stays where it is all the same, so an offset is good for as long as the store is.
 */
export class Records extends NumberStore {
  /** By place, the offset of a key's lap. Its record follows. */
  readonly #index = new Int32Array(PLACES);

  constructor() {
    super();
    this.data[0] = NO_LAP;
  }

  /** The offset of the record under this whole number, which may be negative; 0 if there is none. */
  find(key: number): number {
    const at = this.#index[key & (PLACES - 1)];
    return this.data[at] === lapOf(key) ? at + 1 : 0;
  }

  /** Touches the records of a sentence's tokens, ahead of finding them. */
  fetch(tokens: readonly { readonly serial: number }[]): void {
    for (let at = 0; at < tokens.length; at++) this.touch(this.#index[tokens[at].serial & (PLACES - 1)]);
  }

  /** The offset of a new record of zeros. */
  add(key: number, length: number): number {
    const at = this.allocate(length + 1);
    this.data[at] = lapOf(key);
    this.#index[key & (PLACES - 1)] = at;
    return at + 1;
  }
}
