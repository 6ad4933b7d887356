import type { Cohort, Sentence } from '../morphology/cohort.ts';
import { lastGroup, type Parse, sameParse } from '../morphology/parse.ts';
import { foldSpelling } from '../text/letter-case.ts';
import { preferredIndex } from './outcome.ts';

/** The 1996 paper's Table 7, in sentences. A token is wrong when none of its surviving parses is right. */
export interface SentenceTable {
  readonly total: number;
  /** UA/C: no wrong token, and one parse for each. */
  readonly unambiguousCorrect: number;
  /** A/C: no wrong token, but some with several parses. */
  readonly ambiguousCorrect: number;
  /** With 1, 2, 3, and more than 3 wrong tokens. */
  readonly wrong: readonly number[];
}

/** Shares run from 0 to 1. The accuracies judge the one parse that `tag` would print if it stopped here. */
export interface Score {
  readonly tokens: number;
  /** Tokens that had more than one candidate to begin with. */
  readonly ambiguousTokens: number;
  /** Surviving parses over tokens. */
  readonly ambiguity: number;
  /** Tokens whose right parse survives, over tokens. */
  readonly recall: number;
  /** Tokens whose right parse survives, over surviving parses. */
  readonly precision: number;
  readonly accuracy: number;
  readonly ambiguousAccuracy: number;
  readonly rootAccuracy: number;
  /** Of the last inflectional group's category. */
  readonly categoryAccuracy: number;
  readonly rootAndCategoryAccuracy: number;
  /** Of all that follows the root. */
  readonly tagAccuracy: number;
  readonly sentences: SentenceTable;
}

export const share = (part: number, whole: number): number => (whole === 0 ? 0 : part / whole);

export function goldSurvives(cohort: Cohort, gold: Parse): boolean {
  return cohort.parses.some((parse, index) => cohort.isAlive(index) && sameParse(parse, gold));
}

/** Adds up sentences as they stand at one point of the pipeline. Tokens with no label are left out. */
export class Scorer {
  readonly #tokens = { all: 0, ambiguous: 0, parses: 0, recalled: 0 };
  readonly #right = { parse: 0, ambiguous: 0, root: 0, category: 0, rootAndCategory: 0, tags: 0 };
  readonly #sentences = { total: 0, unambiguousCorrect: 0, ambiguousCorrect: 0, wrong: [0, 0, 0, 0] };

  add({ cohorts }: Sentence, labels: readonly (Parse | undefined)[]): void {
    let labelled = 0;
    let wrong = 0;
    let open = false;
    cohorts.forEach((cohort, position) => {
      const gold = labels[position];
      if (!gold) return;
      labelled++;
      if (!goldSurvives(cohort, gold)) wrong++;
      open ||= cohort.open > 1;
      this.#addToken(cohort, gold);
    });
    if (labelled === 0) return;
    this.#tokens.all += labelled;
    this.#tokens.recalled += labelled - wrong;
    const table = this.#sentences;
    table.total++;
    if (wrong > 0) table.wrong[Math.min(wrong, table.wrong.length) - 1]++;
    else if (open) table.ambiguousCorrect++;
    else table.unambiguousCorrect++;
  }

  #addToken(cohort: Cohort, gold: Parse): void {
    if (cohort.open === 0) return;
    const chosen = cohort.parses[preferredIndex(cohort)];
    const ambiguous = cohort.parses.length > 1;
    const root = chosen.root === gold.root || foldSpelling(chosen.root) === foldSpelling(gold.root);
    const category = lastGroup(chosen).category === lastGroup(gold).category;
    const tags = chosen.inflection.text === gold.inflection.text;
    const right = this.#right;
    this.#tokens.parses += cohort.open;
    if (ambiguous) this.#tokens.ambiguous++;
    if (root) right.root++;
    if (category) right.category++;
    if (tags) right.tags++;
    if (root && category) right.rootAndCategory++;
    if (root && tags) right.parse++;
    if (root && tags && ambiguous) right.ambiguous++;
  }

  score(): Score {
    const { all, ambiguous, parses, recalled } = this.#tokens;
    const right = this.#right;
    return {
      tokens: all,
      ambiguousTokens: ambiguous,
      ambiguity: share(parses, all),
      recall: share(recalled, all),
      precision: share(recalled, parses),
      accuracy: share(right.parse, all),
      ambiguousAccuracy: share(right.ambiguous, ambiguous),
      rootAccuracy: share(right.root, all),
      categoryAccuracy: share(right.category, all),
      rootAndCategoryAccuracy: share(right.rootAndCategory, all),
      tagAccuracy: share(right.tags, all),
      sentences: structuredClone(this.#sentences),
    };
  }
}
