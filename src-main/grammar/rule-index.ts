import type { Word } from '../morphology/word.ts';
import type { BitStore } from './bit-store.ts';
import type { Mask } from './parse-test.ts';
import { type Profile, parsesSeen } from './profile.ts';
import type { Rule } from './rule.ts';
import { breadth, echoes, isNeeded, type Trigger, triggersOf } from './triggers.ts';
import type { View } from './view.ts';
import { maySpellAlike } from './word-features.ts';

/** The neighbours that the index looks at, as distances from a trigger's token, the most telling first. */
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
  if (numbers.length > 64) return numbers.sort((a, b) => a - b);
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
  readonly #triggers: Trigger[] = [];
  readonly #everywhere: number[] = [];
  /** Numbers in a band. */
  readonly #width: number;
  /** Where a mask sets bits in a plan: the mask's slot and bit, then the plan's, four numbers for each. */
  readonly #uses: Int32Array;
  /** The plan of a position outside the sentence: it allows the triggers that ask nothing of it. */
  readonly #outside: Int32Array;
  /** Laid out as a plan: the triggers for settled words, those that need a split, and those that need a duplication. */
  readonly #kinds: Int32Array;
  readonly #rowPlans = new WeakMap<BitStore, Map<number, number>>();

  /** `id` tells this index's plans from those of others that share the profiles. */
  constructor(rules: readonly Rule[], id: number) {
    this.#id = id;
    rules.forEach((rule, index) => {
      const triggers = triggersOf(rule, index);
      if (triggers) this.#triggers.push(...triggers);
      else this.#everywhere.push(index);
    });
    const width = (this.#triggers.length + 31) >> 5;
    this.#width = width;
    this.#outside = new Int32Array(BANDS * width);
    this.#kinds = new Int32Array(BANDS * width);
    const uses: number[] = [];
    this.#triggers.forEach(({ rule, term, when }, index) => {
      const [slot, bit] = [index >> 5, 1 << (index & 31)];
      const use = (mask: Mask, band: number): number => uses.push(mask.slot, mask.bit, band * width + slot, bit);
      use(term.mask, SETTLED);
      if (when !== 'ambiguous') this.#kinds[(when === 'any' ? SETTLED : AMBIGUOUS) * width + slot] |= bit;
      DISTANCES.forEach((distance, side) => {
        const band = NEIGHBOURS + side;
        const there = rules[rule].terms.filter((other) => isNeeded(other) && other.from === term.from + distance);
        if (there.length === 0) this.#outside[band * width + slot] |= bit;
        else use(there.sort((a, b) => breadth(a) - breadth(b))[0].mask, band);
        if (there.some((other) => echoes(term, other))) this.#kinds[band * width + slot] |= bit;
      });
    });
    this.#uses = new Int32Array(uses);
  }

  /** The tries of the rules from `firstRule` on, each as `rule * positions + anchor`, rising. One may repeat. */
  agenda({ profiles, cohorts, store }: View, firstRule: number): number[] {
    const size = profiles.length;
    const width = this.#width;
    const [outside, kinds] = [this.#outside, this.#kinds];
    const plans: number[] = [];
    for (const profile of profiles) plans.push(profile.plans[this.#id] ?? this.#plan(profile, store));
    const { data } = store;
    const tries: number[] = [];
    for (let position = 0; position < size; position++) {
      const own = plans[position] + (cohorts[position].open < 2 ? SETTLED : AMBIGUOUS) * width;
      for (let slot = 0; slot < width; slot++) {
        let bits = data[own + slot];
        for (let side = 0; bits !== 0 && side < DISTANCES.length; side++) {
          const other = position + DISTANCES[side];
          const at = (NEIGHBOURS + side) * width + slot;
          bits &= other < 0 || other >= size ? outside[at] : data[plans[other] + at];
          if ((bits & kinds[at]) !== 0 && !shareWordOrRoot(cohorts[position].word, cohorts[other].word))
            bits &= ~kinds[at];
        }
        while (bits !== 0) {
          const highest = 31 - Math.clz32(bits);
          bits ^= 1 << highest;
          const { rule, term } = this.#triggers[slot * 32 + highest];
          const anchor = position - term.from;
          if (rule >= firstRule && anchor >= 0 && anchor < size) tries.push(rule * size + anchor);
        }
      }
    }
    for (const rule of this.#everywhere) {
      if (rule >= firstRule) for (let anchor = 0; anchor < size; anchor++) tries.push(rule * size + anchor);
    }
    return sortRising(tries);
  }

  #plan(profile: Profile, store: BitStore): number {
    const width = this.#width;
    const parts = profile.rows.map((row) => this.#planRow(row, store));
    profile.plans[this.#id] = parts[0];
    if (parts.length === 1) return parts[0];
    const plan = store.allocate(BANDS * width);
    const { data } = store;
    for (const part of parts) for (let at = 0; at < BANDS * width; at++) data[plan + at] |= data[part + at];
    for (let slot = 0; slot < width; slot++) {
      const at = AMBIGUOUS * width + slot;
      let unsplit = this.#kinds[at];
      for (const part of parts) unsplit &= data[part + at];
      data[plan + at] &= ~unsplit;
    }
    profile.plans[this.#id] = plan;
    return plan;
  }

  /** The plan of a word with this one parse. Its band for ambiguous words has every trigger whose mask it passes. */
  #planRow(row: number, store: BitStore): number {
    const known = this.#rowPlans.get(store) ?? new Map<number, number>();
    const found = known.get(row);
    if (found !== undefined) return found;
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
    this.#rowPlans.set(store, known.set(row, plan));
    return plan;
  }
}
