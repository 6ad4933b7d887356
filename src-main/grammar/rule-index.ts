import type { Mask } from './parse-test.ts';
import { type Profile, wordKeys } from './profile.ts';
import { acts, type Rule, type Term } from './rule.ts';
import type { View } from './view.ts';

/** A token whose parses stand so to the mask is a reason to try the rule, with that token at `offset`. */
interface Trigger {
  readonly rule: number;
  readonly term: Term;
  /** `split`: some parses pass and some fail. `ambiguous`: some pass, and it has several. `any`: some pass. */
  readonly when: 'split' | 'ambiguous' | 'any';
}

/** A term that some token must meet, at a position known beforehand. */
const isNeeded = (term: Term): boolean => term.fixed && term.quantifier !== 'none';

/** Lower for a term that fewer tokens are likely to meet. */
const breadth = ({ mask: { test } }: Term): number => (wordKeys(test) ? -1000 : 0) - test.size;

/** Undefined when the rule has to be tried everywhere. */
function triggersOf(rule: Rule, index: number): Trigger[] | undefined {
  const acting = rule.terms.filter(acts);
  if (rule.kind !== 'compose' && acting.every(isNeeded)) {
    return acting.map((term) => {
      const byMaskAlone = rule.kind === 'constraint' && term.links.length === 0 && !term.phrase;
      return { rule: index, term, when: byMaskAlone ? 'split' : 'ambiguous' };
    });
  }
  const [term] = rule.terms.filter(isNeeded).sort((a, b) => breadth(a) - breadth(b));
  return term && [{ rule: index, term, when: 'any' }];
}

/**
 * Finds where in a sentence each rule is worth trying, from the words' profiles alone.
 *
 * For each profile it keeps a plan: the rules that such a word could set off, each as a run of numbers
 * `rule, offset of the word, 1 if it must still be ambiguous, n`, and then n times `distance, slot, bit` for a mask
 * that a neighbour must pass.
 */
export class RuleIndex {
  readonly #id: number;
  readonly #byMask = new Map<number, { mask: Mask; triggers: Trigger[] }>();
  /** The masks that have triggers, as a row. */
  readonly #watched: number[] = [];
  readonly #everywhere: number[] = [];
  readonly #rules: readonly Rule[];

  /** `id` tells this index's plans from those of others that share the profiles. */
  constructor(rules: readonly Rule[], id: number) {
    this.#id = id;
    this.#rules = rules;
    rules.forEach((rule, index) => {
      const triggers = triggersOf(rule, index);
      if (!triggers) this.#everywhere.push(index);
      for (const trigger of triggers ?? []) {
        const { mask } = trigger.term;
        const entry = this.#byMask.get(mask.index) ?? { mask, triggers: [] };
        entry.triggers.push(trigger);
        this.#byMask.set(mask.index, entry);
        while (this.#watched.length <= mask.slot) this.#watched.push(0);
        this.#watched[mask.slot] |= mask.bit;
      }
    });
  }

  /** The tries of the rules from `firstRule` on, each as `rule * positions + anchor`, rising. One may repeat. */
  agenda({ profiles, cohorts }: View, firstRule: number): Float64Array {
    const size = profiles.length;
    const tries: number[] = [];
    for (let position = 0; position < size; position++) {
      const plan = profiles[position].plans[this.#id] ?? this.#plan(profiles[position]);
      const settled = cohorts[position].open < 2;
      for (let at = 0; at < plan.length; ) {
        if (settled && plan[at + 2] === 1) break;
        const rule = plan[at];
        const anchor = position - plan[at + 1];
        const end = at + 4 + 3 * plan[at + 3];
        for (at += 4; at < end; at += 3) {
          const neighbour = position + plan[at];
          if (neighbour < 0 || neighbour >= size || (profiles[neighbour].any[plan[at + 1]] & plan[at + 2]) === 0) break;
        }
        if (at === end && rule >= firstRule && anchor >= 0 && anchor < size) tries.push(rule * size + anchor);
        at = end;
      }
    }
    for (const rule of this.#everywhere) {
      if (rule >= firstRule) for (let anchor = 0; anchor < size; anchor++) tries.push(rule * size + anchor);
    }
    return new Float64Array(tries).sort();
  }

  #plan(profile: Profile): Int32Array {
    const { rows, any } = profile;
    // What holds for a settled word too comes first, so that `agenda` can stop early.
    const always: number[] = [];
    const ifAmbiguous: number[] = [];
    this.#watched.forEach((watched, slot) => {
      for (let bits = watched & any[slot]; bits !== 0; bits &= bits - 1) {
        const bit = bits & -bits;
        const splits = rows.some((row) => (row[slot] & bit) === 0);
        for (const { rule, term, when } of this.#byMask.get(slot * 32 + 31 - Math.clz32(bit))?.triggers ?? []) {
          if (when === 'split' ? !splits : when === 'ambiguous' && rows.length < 2) continue;
          const others = this.#rules[rule].terms.filter((other) => other !== term && isNeeded(other));
          const plan = when === 'any' ? always : ifAmbiguous;
          plan.push(rule, term.from, when === 'any' ? 0 : 1, others.length);
          for (const { from, mask } of others) plan.push(from - term.from, mask.slot, mask.bit);
        }
      }
    });
    const plan = new Int32Array(always.concat(ifAmbiguous));
    profile.plans[this.#id] = plan;
    return plan;
  }
}
