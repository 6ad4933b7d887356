import { numberWords } from './pronunciation.ts';

/** A numeral written as one word, whose last part `last` starts at `start`. */
export interface NumberCompound {
  readonly start: number;
  readonly last: string;
}

const [UNIT, TEN] = [0, 1];
const NONE: readonly NumberCompound[] = [];
const MOST_PARTS = 16;

let parts: { ranks: (readonly string[])[]; first: RegExp; next: RegExp } | undefined;

function numberParts(): NonNullable<typeof parts> {
  if (!parts) {
    const ranks = numberWords();
    // The last part may have a voiced t: ondördüncü.
    const any = ranks
      .flat()
      .join('|')
      .replace(/t(?=\|)/g, '[td]');
    parts = { ranks, first: new RegExp(`^(?:${any}){2}`), next: new RegExp(any, 'y') };
  }
  return parts;
}

/** The ways in which a word starts with two or more number words in an order that makes a number. */
export function numberCompounds(word: string): readonly NumberCompound[] {
  const { ranks, first, next } = numberParts();
  if (!first.test(word) || word.startsWith(ranks[UNIT][0])) return NONE;
  const found: NumberCompound[] = [];
  let before: { rank: number; index: number } | undefined;
  next.lastIndex = 0;
  for (let match = next.exec(word); match && found.length < MOST_PARTS; match = next.exec(word)) {
    const last = match[0].replace(/d$/, 't');
    const rank = ranks.findIndex((words) => words.includes(last));
    const index = ranks[rank].indexOf(last);
    if (before) {
      const repeats = rank === before.rank && (rank <= TEN || index === before.index);
      if (repeats || (before.rank === UNIT && rank === TEN)) break;
      found.push({ start: match.index, last });
    }
    before = { rank, index };
  }
  return found;
}
