import type { Tries } from './tries.ts';
import type { Trigger } from './triggers.ts';
import type { View } from './view.ts';

/** The fields of a trigger in a table: its rule, its term's position, and two guards. */
const [RULE, FROM, GUARDS, TRIGGER_SIZE] = [0, 1, 2, 8];
/** The fields of a guard, which a token must pass: its distance from the trigger's, and the slot and bit of a mask. */
const [DISTANCE, SLOT, BIT, GUARD_SIZE] = [0, 1, 2, 3];
/** The fields of a hit: a token, and those of the 32 masks in one slot of its row that set off triggers. */
const [POSITION, FIRST_MASK, BITS, HIT_SIZE] = [0, 1, 2, 3];

/** Falling. The list is used again, and so may be longer than the count. */
export interface Positions {
  readonly list: number[];
  count: number;
}

/** Triggers of one kind, by their masks. */
export class TriggerTable {
  /** Pairs of a slot of a row and the bits in it that have triggers. */
  readonly #wanted: Int32Array;
  /** For each mask, where its triggers start; they end where those of the next do. */
  readonly #starts: Int32Array;
  readonly #triggers: Int32Array;
  #hits = new Int32Array(1 << 10);

  constructor(triggers: readonly Trigger[]) {
    const sorted = [...triggers].sort((a, b) => a.term.mask.index - b.term.mask.index);
    const wanted = new Map<number, number>();
    const fields: number[] = [];
    this.#starts = new Int32Array((sorted.at(-1)?.term.mask.index ?? 0) + 2);
    for (const { rule, term, guards } of sorted) {
      const { mask } = term;
      wanted.set(mask.slot, (wanted.get(mask.slot) ?? 0) | mask.bit);
      fields.push(rule, term.from);
      for (const guard of [0, 1].map((at) => guards[at] ?? { distance: 0, mask })) {
        fields.push(guard.distance, guard.mask.slot, guard.mask.bit);
      }
      this.#starts[mask.index + 1] += TRIGGER_SIZE;
    }
    for (let mask = 1; mask < this.#starts.length; mask++) this.#starts[mask] += this.#starts[mask - 1];
    this.#wanted = new Int32Array([...wanted].flat());
    this.#triggers = new Int32Array(fields);
  }

  get isEmpty(): boolean {
    return this.#wanted.length === 0;
  }

  /** Adds the tries that these tokens set off. With `split`, a mask that all a token's parses pass sets off none. */
  scan(view: View, positions: Positions, split: boolean, firstRule: number, tries: Tries): void {
    const end = this.#findHits(view, positions, split);
    const hits = this.#hits;
    const starts = this.#starts;
    const triggers = this.#triggers;
    const { someRows } = view;
    const { data } = view.store;
    const size = someRows.length;
    for (let hit = 0; hit < end; hit += HIT_SIZE) {
      const position = hits[hit + POSITION];
      for (let bits = hits[hit + BITS]; bits !== 0; bits &= bits - 1) {
        const mask = hits[hit + FIRST_MASK] + 31 - Math.clz32(bits & -bits);
        for (let at = starts[mask], last = starts[mask + 1]; at < last; at += TRIGGER_SIZE) {
          const one = at + GUARDS;
          const near = position + triggers[one + DISTANCE];
          if (near < 0 || near >= size || !(data[someRows[near] + triggers[one + SLOT]] & triggers[one + BIT]))
            continue;
          const two = one + GUARD_SIZE;
          const far = position + triggers[two + DISTANCE];
          if (far < 0 || far >= size || !(data[someRows[far] + triggers[two + SLOT]] & triggers[two + BIT])) continue;
          const anchor = position - triggers[at + FROM];
          if (triggers[at + RULE] >= firstRule && anchor >= 0 && anchor < size) tries.add(triggers[at + RULE], anchor);
        }
      }
    }
  }

  /** Returns where they end. No branch waits on a row, so the fetches overlap and none is mispredicted. */
  #findHits(view: View, { list, count }: Positions, split: boolean): number {
    const wanted = this.#wanted;
    const room = count * (wanted.length >> 1) * HIT_SIZE;
    if (this.#hits.length < room) this.#hits = new Int32Array(2 * room);
    const hits = this.#hits;
    const { someRows } = view;
    const { data } = view.store;
    const idleRows = split ? view.everyRows : someRows;
    const idle = split ? -1 : 0;
    let end = 0;
    for (let at = 0; at < count; at++) {
      const position = list[at];
      const some = someRows[position];
      const every = idleRows[position];
      for (let pair = 0; pair < wanted.length; pair += 2) {
        const slot = wanted[pair];
        const bits = data[(some + slot) | 0] & wanted[pair + 1] & ~(data[(every + slot) | 0] & idle);
        hits[end + POSITION] = position;
        hits[end + FIRST_MASK] = slot << 5;
        hits[end + BITS] = bits;
        end = (end + (HIT_SIZE & ((Math.clz32(bits) >> 5) - 1))) | 0;
      }
    }
    return end;
  }
}
