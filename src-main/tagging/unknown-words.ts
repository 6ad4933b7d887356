import type { Word } from '../morphology/word.ts';

export interface UnknownWord {
  readonly form: string;
  readonly count: number;
  /** The roots that the unknown-word analyzer proposes. Empty where it has no guess. */
  readonly roots: readonly string[];
}

/** The words of a text that the lexicon lacks, for lexicon work. */
export function unknownWordsIn(words: readonly Word[]): UnknownWord[] {
  return words
    .filter(({ guessed, parses }) => guessed || parses.length === 0)
    .map(({ form, parses }) => ({ form, count: 1, roots: [...new Set(parses.map(({ root }) => root))] }));
}

export class UnknownWordLog {
  readonly #words = new Map<string, UnknownWord>();

  add(words: readonly UnknownWord[]): void {
    for (const word of words) {
      const known = this.#words.get(word.form);
      this.#words.set(word.form, known ? { ...known, count: known.count + word.count } : word);
    }
  }

  /** The commonest first. */
  entries(): UnknownWord[] {
    return [...this.#words.values()].sort((a, b) => b.count - a.count || (a.form < b.form ? -1 : 1));
  }
}
