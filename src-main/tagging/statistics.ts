import type { Sentence } from '../morphology/cohort.ts';
import { type Decider, deciderOf } from './outcome.ts';

/** The ways in which the 1994 paper says that a token was settled, or was not. */
export const SETTLERS = ['unambiguous', 'multiword', 'constraints', 'statistics', 'user', 'open', 'unknown'] as const;
export type Settler = (typeof SETTLERS)[number];

export const SETTLER_OF: Readonly<Record<Decider, Settler>> = {
  analysis: 'unambiguous',
  multiword: 'multiword',
  choose: 'constraints',
  delete: 'constraints',
  learned: 'constraints',
  context: 'statistics',
  model: 'statistics',
  user: 'user',
  open: 'open',
  unknown: 'unknown',
};

/** The 1994 paper's Table 1 as counts, which add up over sentences and documents. */
export interface TextStatistics {
  sentences: number;
  tokens: number;
  /** Parses before any stage removed one, and parses left. */
  candidates: number;
  survivors: number;
  readonly settled: Record<Settler, number>;
  /** Tokens with 0, 1, 2, 3, 4, and 5 or more candidates. */
  readonly spread: number[];
}

export function emptyStatistics(): TextStatistics {
  return {
    sentences: 0,
    tokens: 0,
    candidates: 0,
    survivors: 0,
    settled: { unambiguous: 0, multiword: 0, constraints: 0, statistics: 0, user: 0, open: 0, unknown: 0 },
    spread: [0, 0, 0, 0, 0, 0],
  };
}

export function statisticsOf(sentences: readonly Sentence[]): TextStatistics {
  const total = emptyStatistics();
  for (const { cohorts } of sentences) {
    total.sentences++;
    for (const cohort of cohorts) {
      total.tokens++;
      total.candidates += cohort.parses.length;
      total.survivors += cohort.open;
      total.settled[SETTLER_OF[deciderOf(cohort)]]++;
      total.spread[Math.min(cohort.parses.length, total.spread.length - 1)]++;
    }
  }
  return total;
}

export function addStatistics(total: TextStatistics, part: TextStatistics): void {
  total.sentences += part.sentences;
  total.tokens += part.tokens;
  total.candidates += part.candidates;
  total.survivors += part.survivors;
  for (const settler of SETTLERS) total.settled[settler] += part.settled[settler];
  part.spread.forEach((count, parses) => {
    total.spread[parses] += count;
  });
}
