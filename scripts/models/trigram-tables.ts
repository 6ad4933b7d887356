/** Tables 4 and 5 of Hakkani-Tür, Oflazer and Tür (2000), on dev.trmor, which none of these models trains on. */
import type { Model } from '../../src-main/models/model.ts';
import { trainFrequencies } from '../../src-main/models/statistics.ts';
import { type TrigramTraining, trainTrigram } from '../../src-main/models/trigram/trigram.ts';
import type { TrigramParts, TrigramVariant } from '../../src-main/models/trigram/variants.ts';
import type { Stage } from '../../src-main/morphology/cohort.ts';
import type { Parse } from '../../src-main/morphology/parse.ts';
import type { LabelledSentence } from '../../src-main/morphology/word.ts';
import { foldSpelling } from '../../src-main/text/letter-case.ts';
import type { Corpora } from './corpora.ts';
import { grammar } from './recipe.ts';
import { percent, printHeading, printRow, score } from './trial.ts';

const VARIANTS: readonly (readonly [TrigramVariant, string])[] = [
  ['baseline', 'Tag model'],
  ['model1', 'Model 1'],
  ['bigram', 'Model 1, bigram'],
  ['model2', 'Model 2'],
  ['model3', 'Model 3'],
];

const PARTS: readonly (readonly [TrigramParts, string])[] = [
  ['groups', 'IG model'],
  ['roots', 'Root model'],
  ['both', 'Combined'],
];

/** Keeps the labels of the first `tokens` tokens, and leaves the rest as raw text. */
function labelledUpTo(sentences: readonly LabelledSentence[], tokens: number): LabelledSentence[] {
  let seen = 0;
  return sentences.map((sentence) => {
    seen += sentence.words.length;
    return seen <= tokens ? sentence : { ...sentence, gold: sentence.gold.map(() => undefined) };
  });
}

/** Without the marks that the paper calls semantic: proper nouns, and personal against demonstrative pronouns. */
const syntactic = ({ root, inflection }: Parse): string =>
  `${foldSpelling(root)} ${inflection.text.replace(/\+(Prop|(Pers|Demons)P?)\b/g, '')}`;

export function printTrigramTables({ dev, automatic, heldAside }: Corpora): void {
  const text = [...heldAside, ...automatic];
  const scored = (model: Model, stages?: readonly Stage[]): ReturnType<typeof score> =>
    score([{ model, test: dev }], stages);
  const row = (name: string, from: readonly LabelledSentence[], training: TrigramTraining, stages?: Stage[]): void => {
    const models = VARIANTS.map(([variant]) => trainTrigram(from, { variant, ...training }));
    printRow([name, ...models.map((model) => percent(scored(model, stages).accuracy))]);
  };
  printHeading(['Training data', ...VARIANTS.map(([, name]) => name)]);
  row('Unambiguous sequences (US)', text, { grammar, source: 'unambiguous' });
  row('US + 12,000 labelled tokens', labelledUpTo(text, 12_000), { grammar });
  row('US + 32,000 labelled tokens', labelledUpTo(text, 32_000), { grammar });
  row('All labels', text, { source: 'gold' });
  row('US, with no rules in training or tagging', text, { source: 'unambiguous' }, ['model']);
  row('All labels, with no rules in tagging', text, { source: 'gold' }, ['model']);

  printHeading([
    'Trained on all labels',
    'After the rules',
    'Semantic marks ignored',
    'Root and last category',
    'No rules',
  ]);
  const models = PARTS.map(([parts, name]) => [name, trainTrigram(text, { source: 'gold', parts })] as const);
  for (const [name, model] of [...models, ['Root and word-form statistics', trainFrequencies(text)] as const]) {
    const { accuracy, rootAndCategoryAccuracy, mistakes, tokens } = scored(model);
    const forgiven = mistakes.filter(({ gold, chosen }) => chosen && syntactic(gold) === syntactic(chosen)).length;
    const shares = [accuracy, accuracy + forgiven / tokens, rootAndCategoryAccuracy, scored(model, ['model']).accuracy];
    printRow([name, ...shares.map(percent)]);
  }
}
