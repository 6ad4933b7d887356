import type { Cohort } from '../morphology/cohort.ts';
import type { Word } from '../morphology/word.ts';
import type { BitStore } from './bit-store.ts';
import type { Mask } from './parse-test.ts';
import { PLANS, type Profile, parsesSeen, ROWS } from './profile.ts';
import type { Rule } from './rule.ts';
import { breadth, echoes, isNeeded, triggersOf } from './triggers.ts';
import type { View } from './view.ts';
import { maySpellAlike } from './word-features.ts';

/** The neighbours that the index looks at, as distances from a trigger's token. */
const DISTANCES = [1, -1, 2, -2];
/** The bands of a plan. Those of `DISTANCES` follow. */
const [SETTLED, AMBIGUOUS, NEIGHBOURS] = [0, 1, 2];
const BANDS = NEIGHBOURS + DISTANCES.length;

function shareWordOrRoot(a: Word, b: Word): boolean {
  if (maySpellAlike(a.form, b.form)) return true;
  for (const one of parsesSeen(a))
    for (const other of parsesSeen(b)) if (maySpellAlike(one.root, other.root)) return true;
  return false;
}

function sortRising(numbers: number[]): number[] {
  if (numbers.length > 256) return numbers.sort((a, b) => a - b);
  for (let sorted = 1; sorted < numbers.length; sorted++) {
    const value = numbers[sorted];
    let at = sorted;
    for (; at > 0 && numbers[at - 1] > value; at--) numbers[at] = numbers[at - 1];
    numbers[at] = value;
  }
  return numbers;
}

/**
 * Finds where in a sentence each rule is worth trying, 32 triggers at a time.
 *
 * Each profile gets a plan: bands of bits, with a bit for each trigger. Two bands say which triggers such a word sets
 * off while settled and while ambiguous, and one for each distance says which it allows as the neighbour there. The
 * tries at a token are its own band ANDed with a band from each of its neighbours.
 */
export class RuleIndex {
  readonly #id: number;
  /** For each trigger, its rule and its term's position. */
  readonly #targets: Int32Array;
  readonly #everywhere: number[] = [];
  /** Numbers in a band. */
  readonly #width: number;
  /** Where a mask sets bits in a plan: the mask's slot and bit, then the plan's, four numbers for each. */
  readonly #uses: Int32Array;
  /** The plan of a position outside the sentence: it allows the triggers that ask nothing of it. */
  readonly #outside: Int32Array;
  /** Laid out as a plan: the triggers for settled words, those that need a split, and those that need a duplication. */
  readonly #kinds: Int32Array;
  /** A band: the triggers that need a duplication at any distance. */
  readonly #echoing: Int32Array;
  readonly #actsOnSettled: boolean;
  /** The store that the offsets below are into. */
  #store: BitStore | undefined;
  #outsidePlan = 0;
  readonly #rowPlans = new Map<number, number>();

  /** `id` tells this index's plans from those of others that share the profiles. */
  constructor(rules: readonly Rule[], id: number) {
    this.#id = id;
    const triggers = rules.flatMap((rule, index) => {
      const own = triggersOf(rule, index);
      if (!own) this.#everywhere.push(index);
      return own ?? [];
    });
    this.#targets = Int32Array.from(triggers.flatMap(({ rule, term }) => [rule, term.from]));
    this.#actsOnSettled = triggers.some(({ when }) => when === 'any');
    const width = (triggers.length + 31) >> 5;
    this.#echoing = new Int32Array(width);
    this.#width = width;
    this.#outside = new Int32Array(BANDS * width);
    this.#kinds = new Int32Array(BANDS * width);
    const uses: number[] = [];
    triggers.forEach(({ rule, term, when }, index) => {
      const [slot, bit] = [index >> 5, 1 << (index & 31)];
      const use = (mask: Mask, band: number): number => uses.push(mask.slot, mask.bit, band * width + slot, bit);
      use(term.mask, SETTLED);
      if (when !== 'ambiguous') this.#kinds[(when === 'any' ? SETTLED : AMBIGUOUS) * width + slot] |= bit;
      DISTANCES.forEach((distance, side) => {
        const band = NEIGHBOURS + side;
        const there = rules[rule].terms.filter((other) => isNeeded(other) && other.from === term.from + distance);
        if (there.length === 0) this.#outside[band * width + slot] |= bit;
        else use(there.sort((a, b) => breadth(a) - breadth(b))[0].mask, band);
        if (!there.some((other) => echoes(term, other))) return;
        this.#kinds[band * width + slot] |= bit;
        this.#echoing[slot] |= bit;
      });
    });
    this.#uses = new Int32Array(uses);
  }

  /** The tries of the rules from `firstRule` on, each as `rule * positions + anchor`, rising. One may repeat. */
  agenda({ profiles, cohorts, store }: View, firstRule: number): number[] {
    const size = profiles.length;
    const width = this.#width;
    if (store !== this.#store) this.#moveTo(store);
    // The plan of a position stands at its index + 2, with two of the outside at either end.
    const plans = [this.#outsidePlan, this.#outsidePlan];
    for (const profile of profiles) plans.push(store.data[profile + PLANS + this.#id] || this.#plan(profile, store));
    plans.push(this.#outsidePlan, this.#outsidePlan);
    const { data } = store;
    const active: number[] = [];
    for (let position = 0; position < size; position++) {
      if (this.#actsOnSettled || cohorts[position].open > 1) active.push(position);
    }
    const tries: number[] = [];
    // Triggers are numbered in rule order, so going slot by slot leaves the tries nearly sorted.
    for (let slot = 0; slot < width; slot++) {
      const next = NEIGHBOURS * width + slot;
      for (const position of active) {
        let bits = data[plans[position + 2] + (cohorts[position].open < 2 ? SETTLED : AMBIGUOUS) * width + slot];
        bits &= data[plans[position + 3] + next] & data[plans[position + 1] + next + width];
        if (bits === 0) continue;
        bits &= data[plans[position + 4] + next + 2 * width] & data[plans[position] + next + 3 * width];
        if ((bits & this.#echoing[slot]) !== 0) bits = this.#withDuplications(bits, slot, cohorts, position);
        while (bits !== 0) {
          const trigger = slot * 32 + 31 - Math.clz32(bits & -bits);
          bits ^= bits & -bits;
          const rule = this.#targets[2 * trigger];
          const anchor = position - this.#targets[2 * trigger + 1];
          if (rule >= firstRule && anchor >= 0 && anchor < size) tries.push(rule * size + anchor);
        }
      }
    }
    for (const rule of this.#everywhere) {
      if (rule >= firstRule) for (let anchor = 0; anchor < size; anchor++) tries.push(rule * size + anchor);
    }
    return sortRising(tries);
  }

  /** Drops the triggers that need a neighbour to repeat this word or root, where it does not. */
  #withDuplications(bits: number, slot: number, cohorts: readonly Cohort[], position: number): number {
    let kept = bits;
    for (let side = 0; side < DISTANCES.length; side++) {
      const needing = kept & this.#kinds[(NEIGHBOURS + side) * this.#width + slot];
      if (needing && !shareWordOrRoot(cohorts[position].word, cohorts[position + DISTANCES[side]].word))
        kept ^= needing;
    }
    return kept;
  }

  #moveTo(store: BitStore): void {
    this.#store = store;
    this.#rowPlans.clear();
    this.#outsidePlan = store.allocate(this.#outside.length);
    store.data.set(this.#outside, this.#outsidePlan);
  }

  #plan(profile: Profile, store: BitStore): number {
    const width = this.#width;
    const parts: number[] = [];
    for (let index = 0; index < store.data[profile]; index++) {
      const row = store.data[profile + ROWS + index];
      parts.push(this.#rowPlans.get(row) ?? this.#planRow(row, store));
    }
    const plan = parts.length === 1 ? parts[0] : store.allocate(BANDS * width);
    const { data } = store;
    data[profile + PLANS + this.#id] = plan;
    if (parts.length === 1) return plan;
    for (const part of parts) for (let at = 0; at < BANDS * width; at++) data[plan + at] |= data[part + at];
    for (let at = AMBIGUOUS * width; at < (AMBIGUOUS + 1) * width; at++) {
      let unsplit = this.#kinds[at];
      for (const part of parts) unsplit &= data[part + at];
      data[plan + at] &= ~unsplit;
    }
    return plan;
  }

  /** The plan of a word with this one parse. Its band for ambiguous words has every trigger whose mask it passes. */
  #planRow(row: number, store: BitStore): number {
    const [width, uses] = [this.#width, this.#uses];
    const plan = store.allocate(BANDS * width);
    const { data } = store;
    data.set(this.#outside, plan);
    for (let at = 0; at < uses.length; at += 4)
      if (data[row + uses[at]] & uses[at + 1]) data[plan + uses[at + 2]] |= uses[at + 3];
    for (let slot = 0; slot < width; slot++) {
      data[plan + AMBIGUOUS * width + slot] = data[plan + slot];
      data[plan + slot] &= this.#kinds[slot];
    }
    this.#rowPlans.set(row, plan);
    return plan;
  }
}
