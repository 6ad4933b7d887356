/** What the pipeline made of a sentence, cut down to what lists and counts need. Traces are built on demand. */
import { type Cohort, type Sentence, STAGES } from '../morphology/cohort.ts';
import { type Parse, parseOf, sameParse } from '../morphology/parse.ts';
import type { Word } from '../morphology/word.ts';
import { opinionsOn } from '../project/annotation.ts';
import { isConfirmed, type StoredSentence, type StoredToken } from '../project/records.ts';
import { type Decider, outcomeOf } from '../tagging/outcome.ts';
import { addStatistics, emptyStatistics, statisticsOf } from '../tagging/statistics.ts';
import type { Pipeline } from './pipeline.ts';
import type { ParseView, Tally, UnitView } from './views.ts';

export interface TokenReading extends Pick<StoredToken, 'decision' | 'opinions' | 'flagged' | 'note'> {
  readonly word: Word;
  /** The gold parse, or else the machine's best. */
  readonly parse: Parse | undefined;
  readonly decidedBy: Decider;
  /** Where no model has scored the token, its survivors share the probability equally. */
  readonly confidence: number;
  readonly survivors: number;
  /** The rules that removed one of its parses, in no order. */
  readonly rules: readonly string[] | undefined;
  readonly toCheck: boolean;
}

export interface Reading {
  readonly id: number;
  readonly document: number;
  readonly tokens: readonly TokenReading[];
  readonly units: readonly UnitView[];
  readonly tally: Tally;
}

export const isUnknown = (word: Word): boolean => word.guessed || word.parses.length === 0;

export function parseView({ text, root, inflection }: Parse): ParseView {
  return { text, root, groups: inflection.groups.map((group) => group.tags) };
}

/** People gave the token different parses. */
export function hasDisagreement(token: Pick<StoredToken, 'decision' | 'opinions'>): boolean {
  const parses = token.opinions ? opinionsOn(token).map((opinion) => parseOf(opinion.parses[0])) : [];
  return parses.some((parse) => !sameParse(parse, parses[0]));
}

export const isDisputed = (token: TokenReading): boolean =>
  token.decision?.how !== 'adjudicated' && hasDisagreement(token);

export function unitsOf({ spans }: Sentence): UnitView[] {
  return spans.flatMap(({ start, end, unit, cause }) => {
    const { parse } = outcomeOf(unit);
    return parse ? [{ start, end, parse: parseView(parse), cause }] : [];
  });
}

const OWN_COUNTS = ['confirmedSentences', 'toCheck', 'expectedErrors', 'unknownWords', 'disputed'] as const;

export function emptyTally(): Tally {
  const counts = { confirmedSentences: 0, toCheck: 0, expectedErrors: 0, unknownWords: 0, disputed: 0 };
  return Object.assign(emptyStatistics(), counts, { parsesAfter: STAGES.map(() => 0) });
}

export function sumOf(parts: Iterable<Tally>): Tally {
  const total = emptyTally();
  for (const part of parts) {
    addStatistics(total, part);
    for (const key of OWN_COUNTS) total[key] += part[key];
    for (let stage = 0; stage < STAGES.length; stage++) total.parsesAfter[stage] += part.parsesAfter[stage];
  }
  return total;
}

function removers(cohort: Cohort): string[] | undefined {
  if (cohort.fixed || cohort.open === cohort.parses.length) return undefined;
  return cohort.parses.flatMap((_, index) => cohort.removedBy(index)?.rule ?? []);
}

function tokenReading(stored: StoredToken, word: Word, cohort: Cohort, threshold: number): TokenReading {
  const { decision, opinions, flagged, note } = stored;
  const outcome = outcomeOf(cohort);
  const confidence = outcome.confidence ?? 1 / cohort.open;
  const doubtful =
    isUnknown(word) || cohort.open > 1 || confidence < threshold || (threshold === 1 && word.parses.length > 1);
  return {
    word,
    parse: decision ? parseOf(decision.parses[0]) : outcome.parse,
    decidedBy: outcome.decidedBy,
    confidence,
    survivors: cohort.open,
    rules: removers(cohort),
    toCheck: !decision && doubtful,
    decision,
    opinions,
    flagged,
    note,
  };
}

const survivorsIn = ({ cohorts }: Sentence): number => cohorts.reduce((sum, cohort) => sum + cohort.open, 0);

/** Tags sentences that belong together, with their picks as context. */
export function readingsOf(batch: readonly StoredSentence[], pipeline: Pipeline, threshold: number): Reading[] {
  const words = batch.map((stored) => pipeline.words(stored));
  const sentences = batch.map((stored, at) => pipeline.withPicks(stored, words[at]));
  const parsesAfter = sentences.map((sentence) => STAGES.map(() => 0).fill(survivorsIn(sentence)));
  pipeline.tagger.run(sentences, {
    afterStage(stage) {
      for (const [at, sentence] of sentences.entries())
        parsesAfter[at].fill(survivorsIn(sentence), STAGES.indexOf(stage));
    },
  });
  return batch.map((stored, at) => {
    const sentence = sentences[at];
    const tokens = stored.tokens.map((token, i) => tokenReading(token, words[at][i], sentence.cohorts[i], threshold));
    const tally = Object.assign(emptyTally(), statisticsOf([sentence]), { parsesAfter: parsesAfter[at] });
    if (isConfirmed(stored)) tally.confirmedSentences = 1;
    for (const token of tokens) {
      if (token.toCheck) tally.toCheck++;
      if (isDisputed(token)) tally.disputed++;
      if (token.decision) continue;
      tally.expectedErrors += 1 - token.confidence;
      if (isUnknown(token.word)) tally.unknownWords++;
    }
    return { id: stored.id, document: stored.document, tokens, units: unitsOf(sentence), tally };
  });
}
