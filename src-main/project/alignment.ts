import type { StoredSentence, StoredToken, TokenPlace } from './records.ts';

export type Answered = Pick<StoredToken, 'form' | 'decision'>;

const letters = ({ form }: Answered): string => form.replace(/\s/g, '');

/**
 * Finds a colleague's tokens among ours. Both texts are taken as their letters alone, so the two may have split
 * sentences and tokens differently, and the colleague's may be a part of ours in any order. A token is matched where
 * both have the same one.
 */
export class Aligner {
  #text = '';
  /** By the place in `#text` where each starts. A token is matched once. */
  readonly #tokens = new Map<number, TokenPlace & { readonly length: number }>();
  /** Where the sentences with these letters start. */
  readonly #sentences = new Map<string, number[]>();
  #cursor = 0;

  /** Adds our next sentence. */
  add({ id, tokens }: StoredSentence): void {
    const parts = tokens.map(letters);
    const key = parts.join('');
    let at = this.#text.length;
    this.#sentences.set(key, [...(this.#sentences.get(key) ?? []), at]);
    this.#text += key;
    parts.forEach(({ length }, token) => {
      this.#tokens.set(at, { sentence: id, token, length });
      at += length;
    });
  }

  /** Matches their next sentence. */
  align(tokens: readonly Answered[]): (TokenPlace & { readonly theirs: Answered })[] {
    let at = this.#find(tokens.map(letters).join(''));
    if (at < 0) return [];
    const matches = tokens.flatMap((theirs) => {
      const start = at;
      const ours = this.#tokens.get(start);
      at += letters(theirs).length;
      if (ours?.length !== at - start) return [];
      this.#tokens.delete(start);
      return [{ sentence: ours.sentence, token: ours.token, theirs }];
    });
    this.#cursor = at;
    return matches;
  }

  #find(key: string): number {
    const free = (at: number): boolean => this.#tokens.has(at);
    if (free(this.#cursor) && this.#text.startsWith(key, this.#cursor)) return this.#cursor;
    const whole = this.#sentences.get(key)?.filter(free) ?? [];
    if (whole.length > 0) return whole.find((at) => at >= this.#cursor) ?? whole[0];
    return [this.#cursor, 0].map((from) => this.#text.indexOf(key, from)).find(free) ?? -1;
  }
}
