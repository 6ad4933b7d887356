/**
 * What the stages before the model did to each token of some sentences, on its way back from another thread.
 * Multi-word units are left behind, as no model asks about them in choosing a token's parse.
 */

import { CauseMap } from '../morphology/cause-map.ts';
import type { Cause, Cohort, Sentence } from '../morphology/cohort.ts';
import { NumberList } from './number-list.ts';

/**
 * `numbers` has, for each token that lost a parse: its index among all the tokens, the cause that narrowed it last,
 * the count of its removed parses, and the index and cause of each. It closes with -1.
 */
export interface Rulings {
  readonly numbers: Int32Array<ArrayBuffer>;
  /** Those that no earlier rulings had. They are numbered through all. */
  readonly causes: readonly Cause[];
  /** By the index of the token. */
  readonly votes: ReadonlyMap<number, number[]>;
}

/** Its rulings must all go to one `RulingReader`, in order. */
export class RulingWriter {
  readonly #numbers = new NumberList();
  readonly #newCauses: Cause[] = [];
  #causesSent = 0;
  readonly #causes = new CauseMap((cause) => this.#causesSent + this.#newCauses.push(cause) - 1);
  #votes = new Map<number, number[]>();
  #tokens = 0;

  add({ cohorts }: Sentence): void {
    for (let token = 0; token < cohorts.length; token++, this.#tokens++) {
      const cohort = cohorts[token];
      if (cohort.narrowedBy) this.#addRemovals(cohort, cohort.narrowedBy);
      if (cohort.votes) this.#votes.set(this.#tokens, cohort.votes);
    }
  }

  take(): Rulings {
    const votes = this.#votes;
    this.#votes = new Map();
    this.#tokens = 0;
    this.#causesSent += this.#newCauses.length;
    this.#numbers.add(-1);
    return { numbers: this.#numbers.take(), causes: this.#newCauses.splice(0), votes };
  }

  #addRemovals(cohort: Cohort, latest: Cause): void {
    const numbers = this.#numbers;
    const latestNumber = this.#causes.get(latest);
    numbers.add(this.#tokens);
    numbers.add(latestNumber);
    numbers.add(cohort.size - cohort.open);
    for (let index = 0; index < cohort.size; index++) {
      const cause = cohort.removedBy(index);
      if (!cause) continue;
      numbers.add(index);
      numbers.add(cause === latest ? latestNumber : this.#causes.get(cause));
    }
  }
}

export class RulingReader {
  readonly #causes: Cause[] = [];
  #numbers: Int32Array = Int32Array.of(-1);
  #votes: Rulings['votes'] = new Map();
  #at = 0;
  #tokens = 0;

  begin({ numbers, causes, votes }: Rulings): void {
    for (const cause of causes) this.#causes.push(cause);
    this.#numbers = numbers;
    this.#votes = votes;
    this.#at = this.#tokens = 0;
  }

  /** Leaves the next sentence of those rulings as the other thread left it. */
  apply({ cohorts }: Sentence): void {
    const known = this.#causes;
    const numbers = this.#numbers;
    const first = this.#tokens;
    let at = this.#at;
    while (numbers[at] >= 0 && numbers[at] < first + cohorts.length) {
      const cohort = cohorts[numbers[at++] - first];
      const latest = known[numbers[at++]];
      for (let left = numbers[at++]; left > 0; left--) cohort.remove(numbers[at++], known[numbers[at++]]);
      cohort.narrowedBy = latest;
    }
    for (let token = 0; this.#votes.size > 0 && token < cohorts.length; token++) {
      cohorts[token].votes = this.#votes.get(first + token);
    }
    this.#at = at;
    this.#tokens += cohorts.length;
  }
}
