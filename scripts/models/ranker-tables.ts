import { constrained } from '../../src-main/models/constrained.ts';
import { FEATURE_GROUPS, type FeatureGroup } from '../../src-main/models/ranker/lattice.ts';
import type { Ranker } from '../../src-main/models/ranker/ranker.ts';
import type { Stage } from '../../src-main/morphology/cohort.ts';
import { sameParse } from '../../src-main/morphology/parse.ts';
import type { LabelledSentence } from '../../src-main/morphology/word.ts';
import { outcomeOf } from '../../src-main/tagging/outcome.ts';
import type { Corpora } from './corpora.ts';
import { adapt, grammar, LEANS, pretrain } from './recipe.ts';
import { bare, crossValidate, percent, printHeading, printRow, score, type Trial } from './trial.ts';

const STAGE_CHOICES: readonly (readonly Stage[])[] = [
  ['multiword', 'choose', 'delete', 'model'],
  ['multiword', 'choose', 'delete', 'context', 'model'],
  ['choose', 'delete', 'model'],
  ['multiword', 'choose', 'model'],
  ['multiword', 'delete', 'model'],
  ['model'],
];

const CONFIDENCE_EDGES = [0, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99, 1];

function printCalibration(trials: readonly Trial[]): void {
  const bands = CONFIDENCE_EDGES.slice(1).map((top) => ({ top, tokens: 0, confidence: 0, right: 0 }));
  for (const { model, test } of trials) {
    for (const { words, gold } of test) {
      const sentence = constrained(words, grammar);
      model.apply(sentence);
      sentence.cohorts.forEach((cohort, token) => {
        const { parse, confidence = 0 } = outcomeOf(cohort);
        const band = bands.find(({ top }) => confidence <= top);
        const label = gold[token];
        if (!band || !parse || !label || cohort.parses.length < 2) return;
        band.tokens++;
        band.confidence += confidence;
        band.right += Number(sameParse(parse, label));
      });
    }
  }
  printHeading(['Confidence', 'Ambiguous tokens', 'Mean confidence', 'Right']);
  bands.forEach(({ top, tokens, confidence, right }, at) => {
    printRow([`${CONFIDENCE_EDGES[at]} to ${top}`, tokens, percent(confidence / tokens), percent(right / tokens)]);
  });
  const gap = bands.reduce((sum, band) => sum + Math.abs(band.confidence - band.right), 0);
  console.log(`\nExpected calibration error: ${percent(gap / bands.reduce((sum, band) => sum + band.tokens, 0))}`);
}

const heldAsideTrials = (trials: readonly Trial[], { heldAside }: Corpora): Trial[] =>
  trials.map(({ model }) => ({ model, test: heldAside }));

const heldAsideAccuracy = (trials: readonly Trial[], corpora: Corpora): string =>
  percent(score(heldAsideTrials(trials, corpora)).accuracy);

function printStages(trials: readonly Trial[], corpora: Corpora): void {
  const columns = [trials, bare(trials), heldAsideTrials(trials, corpora)];
  printHeading(['Stages after analysis', 'All tokens', 'Bare tokens', 'Held-aside train']);
  for (const stages of STAGE_CHOICES) {
    printRow([stages.join(', '), ...columns.map((each) => percent(score(each, stages).accuracy))]);
  }
}

/** The headline figures of each shipped ranker, then the default one's calibration and its use of the stages. */
export function printAccuracy(corpora: Corpora, leans: readonly number[]): void {
  const pretrained = pretrain(corpora.automatic);
  printHeading([
    'Lean',
    'All tokens',
    'Ambiguous',
    'Bare tokens',
    '10% corrected',
    'Even documents',
    'Held-aside train',
  ]);
  const [first] = leans.map((lean) => {
    const trials = crossValidate(corpora.dev, (rest) => adapt(pretrained, [...rest, ...corpora.corrected], { lean }));
    const { accuracy, ambiguousAccuracy, reviewedAccuracy } = score(trials);
    const even = trials.map(({ model, test }) => ({ model, test: test.filter(({ document }) => document % 2 === 1) }));
    const shares = [accuracy, ambiguousAccuracy, score(bare(trials)).accuracy, reviewedAccuracy, score(even).accuracy];
    printRow([lean, ...shares.map(percent), heldAsideAccuracy(trials, corpora)]);
    return trials;
  });
  printCalibration(first);
  printStages(first, corpora);
}

/**
 * Scores the ranker, leaning all the way and trained in one run, with less to go on. The rules settle so much that a
 * group's worth shows best in the last two columns, where their stages are off.
 */
export function printAblation({ dev, automatic, heldAside, corrected }: Corpora): void {
  const row = (name: string, pretrained: Ranker, careful: (rest: LabelledSentence[]) => LabelledSentence[]): void => {
    const trials = crossValidate(dev, (rest) => {
      const options = { lean: LEANS['ranker-adapted.model'], calibrate: false, runs: 1 };
      return careful(rest).length > 0 ? adapt(pretrained, careful(rest), options) : pretrained;
    });
    const { accuracy, reviewedAccuracy } = score(trials);
    const alone = [trials, [{ model: pretrained, test: heldAside }]].map((each) => score(each, ['model']).accuracy);
    printRow([name, ...[accuracy, reviewedAccuracy, ...alone].map(percent)]);
  };
  const all = (rest: LabelledSentence[]): LabelledSentence[] => [...rest, ...corrected];
  const without = (omitted: readonly FeatureGroup[]): Ranker => pretrain(automatic, { omitted, runs: 1 });
  const columns = ['All tokens', '10% corrected', 'Rule stages off', 'Held-aside train, unadapted'];

  printHeading(['With `groups` and', ...columns]);
  const others = FEATURE_GROUPS.filter((group) => group !== 'groups');
  row('Nothing else', without(others), all);
  for (const group of others) row(`\`${group}\``, without(others.filter((other) => other !== group)), all);

  printHeading(['Left out', ...columns]);
  const whole = without([]);
  row('Nothing', whole, all);
  row('The model-labelled corrections', whole, (rest) => rest);
  row('`dev.trmor`', whole, () => [...corrected]);
  row('Both, and the trust in the rules', whole, () => []);
  for (const group of FEATURE_GROUPS) row(`\`${group}\``, without([group]), all);
  row('All context: the last five groups', without(FEATURE_GROUPS.slice(-5)), all);
}
