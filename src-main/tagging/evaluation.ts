import { type Cause, type Cohort, type Sentence, STAGES, type Stage, sentenceOf } from '../morphology/cohort.ts';
import { type Parse, sameParse } from '../morphology/parse.ts';
import type { LabelledSentence } from '../morphology/word.ts';
import { batchesOf } from './batches.ts';
import { outcomeOf } from './outcome.ts';
import { goldSurvives, type Score, Scorer, share } from './score.ts';
import { addStatistics, emptyStatistics, statisticsOf, type TextStatistics } from './statistics.ts';
import type { Tagger } from './tagger.ts';

/** A token whose final parse is not the gold one. */
export interface Mistake {
  readonly sentence: LabelledSentence;
  readonly position: number;
  readonly gold: Parse;
  readonly chosen: Parse | undefined;
  /** `missing`: gold was never a candidate. `removed`: see `cause`. `open`: it survives, but is not the preferred. */
  readonly kind: 'missing' | 'removed' | 'open';
  readonly cause?: Cause;
}

/** The tags that were right, and those given instead. Where only the roots differ, the whole parses. */
export interface Confusion {
  readonly gold: string;
  readonly chosen: string;
  readonly count: number;
  readonly example: string;
}

export interface StageScore extends Score {
  readonly stage: Stage;
}

export interface Report {
  /** The candidates as `analysis`, then a row for each stage that ran. */
  readonly stages: readonly StageScore[];
  /** Accuracy once a person has corrected the tenth of the tokens in which the tagger had least confidence. */
  readonly reviewedAccuracy: number;
  readonly statistics: TextStatistics;
  /** The commonest first. */
  readonly confusions: readonly Confusion[];
  readonly mistakes: readonly Mistake[];
}

const REVIEWED_SHARE = 0.1;

function fateOf(cohort: Cohort, gold: Parse): Pick<Mistake, 'kind' | 'cause'> {
  if (goldSurvives(cohort, gold)) return { kind: 'open' };
  const index = cohort.parses.findIndex((parse) => sameParse(parse, gold));
  return index < 0 ? { kind: 'missing' } : { kind: 'removed', cause: cohort.removedBy(index) };
}

function confusionsOf(mistakes: readonly Mistake[]): Confusion[] {
  const confusions = new Map<string, Confusion>();
  for (const { sentence, position, gold, chosen } of mistakes) {
    const sameTags = chosen?.inflection.text === gold.inflection.text;
    const [right, given] = [gold, chosen].map((parse) => (sameTags ? parse : parse?.inflection)?.text ?? '(no parse)');
    const key = `${right}\t${given}`;
    const { count, example } = confusions.get(key) ?? { count: 0, example: sentence.words[position].form };
    confusions.set(key, { gold: right, chosen: given, count: count + 1, example });
  }
  return [...confusions.values()].sort((a, b) => b.count - a.count);
}

/** Scores taggers against gold. Several calls of `add` pool their tokens, as the folds of a cross-validation do. */
export class Evaluation {
  readonly #scorers = new Map<Stage, Scorer>();
  readonly #statistics = emptyStatistics();
  readonly #mistakes: Mistake[] = [];
  readonly #judged: { readonly confidence: number; readonly right: boolean }[] = [];

  /** The tagger is handed the words alone. */
  add(tagger: Pick<Tagger, 'run'>, labelled: readonly LabelledSentence[]): this {
    const batches = batchesOf(
      labelled,
      ({ words }) => words.length,
      ({ document }) => document,
    );
    for (const batch of batches) {
      const sentences = batch.map(({ words }) => sentenceOf(words));
      const score = (stage: Stage): void => {
        const scorer = this.#scorers.get(stage) ?? new Scorer();
        this.#scorers.set(stage, scorer);
        for (const [index, sentence] of sentences.entries()) scorer.add(sentence, batch[index].gold);
      };
      score('analysis');
      tagger.run(sentences, { afterStage: (stage) => stage !== 'analysis' && score(stage) });
      for (const [index, sentence] of sentences.entries()) this.#judge(sentence, batch[index]);
      addStatistics(this.#statistics, statisticsOf(sentences));
    }
    return this;
  }

  #judge({ cohorts }: Sentence, sentence: LabelledSentence): void {
    cohorts.forEach((cohort, position) => {
      const gold = sentence.gold[position];
      if (!gold) return;
      const { parse: chosen, confidence = 1 / cohort.open } = outcomeOf(cohort);
      const right = chosen !== undefined && sameParse(chosen, gold);
      this.#judged.push({ confidence, right });
      if (!right) this.#mistakes.push({ sentence, position, gold, chosen, ...fateOf(cohort, gold) });
    });
  }

  report(): Report {
    const queue = [...this.#judged].sort((a, b) => a.confidence - b.confidence);
    const errorsLeft = queue.slice(Math.floor(queue.length * REVIEWED_SHARE)).filter(({ right }) => !right).length;
    return {
      stages: STAGES.flatMap((stage) => {
        const scorer = this.#scorers.get(stage);
        return scorer ? [{ stage, ...scorer.score() }] : [];
      }),
      reviewedAccuracy: share(queue.length - errorsLeft, queue.length),
      statistics: this.#statistics,
      confusions: confusionsOf(this.#mistakes),
      mistakes: this.#mistakes,
    };
  }
}
