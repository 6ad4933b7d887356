/** How the shipped rankers are made. Measuring runs these same steps without the test sentences. */
import { compileGrammar, shippedRuleFiles } from '../../src-main/grammar/grammar.ts';
import { Ranker } from '../../src-main/models/ranker/ranker.ts';
import { continueTraining, type RankerTraining, trainRanker } from '../../src-main/models/ranker/training.ts';
import { turkishAnalyzer } from '../../src-main/morphology/analyzer.ts';
import type { LabelledSentence } from '../../src-main/morphology/word.ts';

export const analyzer = turkishAnalyzer();
export const grammar = compileGrammar(shippedRuleFiles(), { markers: (parse) => analyzer.markers(parse) });

/**
 * Each file under rules/turkish, with how far it leans from the automatic labels to the careful ones. The default
 * leans as far as it can while it keeps 95% of the automatic labels of held-aside documents.
 */
export const LEANS = { 'ranker.model': 0.32, 'ranker-adapted.model': 1 } as const;

/** Automatic labels are easier to predict than true ones, so what is learned from them starts out too sure. */
const PRETRAINED_TEMPERATURE = 1.3;

/** The automatic labels contradict many a sound rule, so the learned weights make too little of the verdicts. */
const TRUST = 2;

/** One run's accuracy moves by a tenth of a point with its seed, so three are averaged. */
const TRAINING: RankerTraining = { grammar, analyze: (form) => analyzer.analyze(form), runs: 3 };

export function pretrain(
  automatic: readonly LabelledSentence[],
  options: Parameters<typeof trainRanker>[1] = {},
): Ranker {
  const { parts } = trainRanker(automatic, { ...TRAINING, calibrate: false, ...options });
  return new Ranker({ ...parts, temperature: PRETRAINED_TEMPERATURE });
}

export function adapt(pretrained: Ranker, careful: readonly LabelledSentence[], options: RankerTraining): Ranker {
  return continueTraining(pretrained, careful, { ...TRAINING, trust: TRUST, ...options });
}
