import { keptList, sameList } from '../morphology/word.ts';
import { FormTable } from './form-table.ts';
import type { NumberList } from './number-list.ts';
import type { TokenInput } from './tagger.ts';

type Candidates = TokenInput['candidates'];

/** Lists of candidates that are remembered for one form. A token with yet another is a new word each time. */
const MOST_LISTS = 8;

const alike = (a: Candidates, b: Candidates): boolean => (a && b ? sameList(a, b) : a === b);

/** Numbers tokens from 0 by their form and candidates, so that those with one number have one word. */
export class WordNumbers {
  #size = 0;
  /** The number of each form's first word. */
  readonly #byForm = new FormTable();
  /** By number. It stays empty on raw text, whose tokens then need no look at it. */
  readonly #lists: Candidates[] = [];
  /** By number, the next word of the same form. */
  readonly #next = new Map<number, number>();
  readonly #newcomers: TokenInput[] = [];

  /** Adds the number of each token to the list. */
  number(tokens: readonly TokenInput[], numbers: NumberList): void {
    this.#byForm.fetch(tokens);
    for (let at = 0; at < tokens.length; at++) {
      const { form, candidates } = tokens[at];
      let number = this.#byForm.valueOf(form, at, this.#size);
      if (number < this.#size && (candidates || this.#lists.length > 0)) number = this.#among(number, candidates);
      if (number === this.#size) this.#add(form, candidates && keptList(candidates));
      numbers.add(number);
    }
  }

  /** A token for each number that is new since the last call, in order. */
  takeNewcomers(): TokenInput[] {
    return this.#newcomers.splice(0);
  }

  #among(first: number, candidates: Candidates): number {
    let number = first;
    for (let tried = 1; !alike(this.#lists[number], candidates); tried++) {
      const next = this.#next.get(number);
      if (next === undefined) {
        if (tried < MOST_LISTS) this.#next.set(number, this.#size);
        return this.#size;
      }
      number = next;
    }
    return number;
  }

  #add(form: string, candidates: Candidates): void {
    if (candidates) {
      while (this.#lists.length < this.#size) this.#lists.push(undefined);
      this.#lists.push(candidates);
    }
    this.#newcomers.push({ form, candidates });
    this.#size++;
  }
}
