import type { Rule } from './rule.ts';
import { type Trigger, triggersOf } from './triggers.ts';
import type { View } from './view.ts';

/** The fields of a trigger in a table: its rule, its term's position, and two guards. */
const [RULE, FROM, GUARDS, TRIGGER_SIZE] = [0, 1, 2, 8];
/** The fields of a guard, which a token must pass: its distance from the trigger's, and the slot and bit of a mask. */
const [DISTANCE, SLOT, BIT, GUARD_SIZE] = [0, 1, 2, 3];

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

  /** Adds the tries that a token sets off. With `split`, a mask that all its parses pass sets off none. */
  scan(view: View, position: number, split: boolean, firstRule: number, tries: Tries): void {
    const wanted = this.#wanted;
    const starts = this.#starts;
    const triggers = this.#triggers;
    const { someRows } = view;
    const { data } = view.store;
    const size = someRows.length;
    const some = someRows[position];
    const every = view.everyRows[position];
    for (let pair = 0; pair < wanted.length; pair += 2) {
      const slot = wanted[pair];
      let bits = data[some + slot] & wanted[pair + 1];
      if (split) bits &= ~data[every + slot];
      for (; bits !== 0; bits &= bits - 1) {
        const mask = slot * 32 + 31 - Math.clz32(bits & -bits);
        for (let at = starts[mask], end = starts[mask + 1]; at < end; at += TRIGGER_SIZE) {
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
}

/** Finds where in a sentence each rule is worth trying, from the masks that each token passes. */
export class RuleIndex {
  readonly #split: TriggerTable;
  readonly #ambiguous: TriggerTable;
  readonly #any: TriggerTable;
  readonly #echoed: TriggerTable;
  readonly #everywhere: number[] = [];
  readonly #tries: Tries;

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
    const { cohorts } = view;
    const ambiguous = !this.#ambiguous.isEmpty;
    const any = !this.#any.isEmpty;
    const echoed = !this.#echoed.isEmpty;
    // The bits say whether this position, the one before and the one before that are repeated on their right.
    let echoes = 0;
    for (let position = cohorts.length - 1; position >= 0; position--) {
      if (cohorts[position].open > 1) {
        this.#split.scan(view, position, true, firstRule, tries);
        if (ambiguous) this.#ambiguous.scan(view, position, false, firstRule, tries);
      }
      if (any) this.#any.scan(view, position, false, firstRule, tries);
      if (echoed) {
        if (position > 0 && view.mayRepeat(position, position - 1)) echoes |= 0b011;
        if (position > 1 && view.mayRepeat(position, position - 2)) echoes |= 0b101;
        if (echoes & 1) this.#echoed.scan(view, position, false, firstRule, tries);
        echoes >>= 1;
      }
      for (const rule of this.#everywhere) if (rule >= firstRule) tries.add(rule, position);
    }
    return tries.take(cohorts.length);
  }
}
