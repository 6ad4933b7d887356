import type { Rule } from './rule.ts';
import { Tries } from './tries.ts';
import { type Positions, TriggerTable } from './trigger-table.ts';
import { type Trigger, triggersOf } from './triggers.ts';
import type { View } from './view.ts';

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
  into.count = view.findEchoes(into.list);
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
