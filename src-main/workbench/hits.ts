import { lastGroup } from '../morphology/parse.ts';
import type { Likeness } from './messages.ts';
import type { Outline } from './outline.ts';
import type { Reading } from './reading.ts';
import type { Hit } from './views.ts';

/** A list holds this many hits at most, and says how many more there are. */
export const HITS_LISTED = 2000;
const CONTEXT_TOKENS = 7;

export function hitAt(outline: Outline, { id, tokens }: Reading, token: number): Hit {
  const text = (from: number, to: number): string =>
    tokens
      .slice(Math.max(from, 0), to)
      .map(({ word }) => word.form)
      .join(' ');
  const { word, parse, decidedBy, confidence, decision, note } = tokens[token];
  return {
    ...outline.locate({ sentence: id, token }),
    left: text(token - CONTEXT_TOKENS, token),
    form: word.form,
    right: text(token + 1, token + 1 + CONTEXT_TOKENS),
    parse: parse?.text,
    decidedBy,
    confidence: decision ? undefined : confidence,
    annotator: decision?.annotator,
    note,
  };
}

/** Counts hits, and builds only those that will be listed. */
export class HitList<T> {
  readonly hits: T[] = [];
  total = 0;
  readonly #limit: number;

  constructor(limit = HITS_LISTED) {
    this.#limit = limit;
  }

  add(build: () => T): void {
    if (this.total++ < this.#limit) this.hits.push(build());
  }

  get view(): { hits: T[]; total: number } {
    return { hits: this.hits, total: this.total };
  }
}

/** Two tokens of one word are in a like context when this is equal: `Adj _ Noun`, `derin _ gölde`, or always. */
export function contextOf({ tokens }: Reading, token: number, likeness: Likeness): string {
  if (likeness === 'anywhere') return '';
  const [before, after] = [tokens[token - 1], tokens[token + 1]].map((neighbour) => {
    if (!neighbour) return '#';
    return likeness === 'words' ? neighbour.word.folded : neighbour.parse ? lastGroup(neighbour.parse).category : '?';
  });
  return `${before} _ ${after}`;
}
