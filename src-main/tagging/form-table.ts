import { hashText } from '../models/hashing.ts';
import { NumberStore } from '../morphology/number-store.ts';
import { rehashed } from '../morphology/rehashed.ts';

/** The fields of a form's record. Its code units follow, two to a number. */
const [VALUE, LENGTH, LETTERS] = [0, 1, 2];

const pairAt = (form: string, at: number): number =>
  at + 1 < form.length ? form.charCodeAt(at) | (form.charCodeAt(at + 1) << 16) : form.charCodeAt(at);

const spread = (hash: number): number => hash ^ (hash >>> 15);

/** A map from forms to whole numbers that holds no strings, and so gives the garbage collector nothing to do. */
export class FormTable {
  /** Open-addressed pairs of a hash and the offset of a record. */
  #slots = new Int32Array(1 << 13);
  #size = 0;
  readonly #records = new NumberStore();
  /** Of the latest `fetch`. */
  readonly #hashes: number[] = [];

  /** Starts the fetches from memory that these tokens will need, so that they overlap. */
  fetch(tokens: readonly { readonly form: string }[]): void {
    const hashes = this.#hashes;
    const slots = this.#slots;
    for (let at = 0; at < tokens.length; at++) hashes[at] = spread(hashText(tokens[at].form));
    for (let at = 0; at < tokens.length; at++) this.#records.touch(slots[(hashes[at] & (slots.length - 2)) + 1]);
  }

  /** The value of the form that had this index in the latest `fetch`. A new form is given the value `next`. */
  valueOf(form: string, index: number, next: number): number {
    const hash = this.#hashes[index];
    const slots = this.#slots;
    const { data } = this.#records;
    let slot = hash & (slots.length - 2);
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & (slots.length - 2)) {
      const record = slots[slot + 1];
      if (slots[slot] !== hash || data[record + LENGTH] !== form.length) continue;
      let at = 0;
      while (at < form.length && data[record + LETTERS + (at >> 1)] === pairAt(form, at)) at += 2;
      if (at >= form.length) return data[record + VALUE];
    }
    slots[slot] = hash;
    slots[slot + 1] = this.#store(form, next);
    if (4 * ++this.#size > slots.length) this.#slots = rehashed(slots, slots.length * (slots.length < 1 << 19 ? 8 : 2));
    return next;
  }

  #store(form: string, value: number): number {
    const record = this.#records.allocate(LETTERS + ((form.length + 1) >> 1));
    const { data } = this.#records;
    data[record + VALUE] = value;
    data[record + LENGTH] = form.length;
    for (let at = 0; at < form.length; at += 2) data[record + LETTERS + (at >> 1)] = pairAt(form, at);
    return record;
  }
}
