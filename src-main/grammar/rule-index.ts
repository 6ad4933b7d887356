import type { Rule } from './rule.ts';
import { type Trigger, triggersOf } from './triggers.ts';
import type { View } from './view.ts';

/** The fields of a trigger in a table: its rule, its term's position, and two guards. */
const [RULE, FROM, GUARDS, TRIGGER_SIZE] = [0, 1, 2, 8];
/** The fields of a guard, which a token must pass: its distance from the trigger's, and the slot and bit of a mask. */
const [DISTANCE, SLOT, BIT, GUARD_SIZE] = [0, 1, 2, 3];
/** The fields of a hit: a token, and those of the 32 masks in one slot of its row that set off triggers. */
const [POSITION, FIRST_MASK, BITS, HIT_SIZE] = [0, 1, 2, 3];

/** Falling. The list is used again, and so may be longer than the count. */
interface Positions {
  readonly list: number[];
  count: number;
}

/** Up to here they are sorted by insertion, which in the worst case takes the square of their number. */
const FEW_TRIES = 512;

/** The tries found in one sentence, as a list of anchors for each rule. */
class Tries {
  /** A bit for each rule that has any. */
  readonly #pending: Int32Array;
  /** For each such rule, its latest try. */
  readonly #heads: Int32Array;
  /** Pairs of an anchor and the rule's try before it, or -1. */
  readonly #links: number[] = [];
  #length = 0;

  constructor(rules: number) {
    this.#pending = new Int32Array((rules >> 5) + 1);
    this.#heads = new Int32Array(rules);
  }

  add(rule: number, anchor: number): void {
    const bit = 1 << (rule & 31);
    const at = this.#length;
    this.#links[at] = anchor;
    this.#links[at + 1] = this.#pending[rule >> 5] & bit ? this.#heads[rule] : -1;
    this.#length += 2;
    this.#heads[rule] = at;
    this.#pending[rule >> 5] |= bit;
  }

  /** Empties it. Sorting is quick where the tries were added from the last position to the first. */
  take(positions: number): number[] {
    const links = this.#links;
    const pending = this.#pending;
    const tries = new Array<number>(this.#length >> 1);
    const few = tries.length <= FEW_TRIES;
    let count = 0;
    for (let slot = 0; slot < pending.length; slot++) {
      for (let bits = pending[slot]; bits !== 0; bits &= bits - 1) {
        const rule = slot * 32 + 31 - Math.clz32(bits & -bits);
        for (let link = this.#heads[rule]; link >= 0; link = links[link + 1]) {
          const value = rule * positions + links[link];
          let at = count++;
          for (; few && at > 0 && tries[at - 1] > value; at--) tries[at] = tries[at - 1];
          tries[at] = value;
        }
      }
      pending[slot] = 0;
    }
    this.#length = 0;
    return few ? tries : tries.sort((a, b) => a - b);
  }
}

/** Triggers of one kind, by their masks. */
class TriggerTable {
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

function allIn({ cohorts }: View, into: Positions): Positions {
  for (let at = 0; at < cohorts.length; at++) into.list[at] = cohorts.length - 1 - at;
  into.count = cohorts.length;
  return into;
}

function ambiguousIn({ cohorts }: View, into: Positions): Positions {
  let count = 0;
  for (let position = cohorts.length - 1; position >= 0; position--) {
    into.list[count] = position;
    count += (1 - cohorts[position].open) >>> 31;
  }
  into.count = count;
  return into;
}

function echoedIn(view: View, into: Positions): Positions {
  into.count = 0;
  // The bits say whether this position, the one before and the one before that are repeated on their right.
  for (let position = view.cohorts.length - 1, echoes = 0; position >= 0; position--, echoes >>= 1) {
    if (position > 0 && view.mayRepeat(position, position - 1)) echoes |= 0b011;
    if (position > 1 && view.mayRepeat(position, position - 2)) echoes |= 0b101;
    if (echoes & 1) into.list[into.count++] = position;
  }
  return into;
}

/** Finds where in a sentence each rule is worth trying, from the masks that each token passes. */
export class RuleIndex {
  readonly #split: TriggerTable;
  readonly #ambiguous: TriggerTable;
  readonly #any: TriggerTable;
  readonly #echoed: TriggerTable;
  readonly #everywhere: number[] = [];
  readonly #tries: Tries;
  readonly #positions: Positions = { list: [], count: 0 };

  constructor(rules: readonly Rule[]) {
    const triggers = rules.flatMap((rule, index) => {
      const own = triggersOf(rule, index);
      if (!own) this.#everywhere.push(index);
      return own ?? [];
    });
    const tableOf = (when: Trigger['when']): TriggerTable =>
      new TriggerTable(triggers.filter((trigger) => trigger.when === when));
    this.#split = tableOf('split');
    this.#ambiguous = tableOf('ambiguous');
    this.#any = tableOf('any');
    this.#echoed = tableOf('echoed');
    this.#tries = new Tries(rules.length);
  }

  /** The tries of the rules from `firstRule` on, each as `rule * positions + anchor`, rising. One may repeat. */
  agenda(view: View, firstRule: number): number[] {
    const tries = this.#tries;
    const size = view.cohorts.length;
    if (!this.#split.isEmpty || !this.#ambiguous.isEmpty) {
      const open = ambiguousIn(view, this.#positions);
      if (!this.#split.isEmpty) this.#split.scan(view, open, true, firstRule, tries);
      if (!this.#ambiguous.isEmpty) this.#ambiguous.scan(view, open, false, firstRule, tries);
    }
    if (!this.#any.isEmpty) this.#any.scan(view, allIn(view, this.#positions), false, firstRule, tries);
    if (!this.#echoed.isEmpty) this.#echoed.scan(view, echoedIn(view, this.#positions), false, firstRule, tries);
    for (const rule of this.#everywhere) {
      for (let position = size - 1; rule >= firstRule && position >= 0; position--) tries.add(rule, position);
    }
    return tries.take(size);
  }
}
