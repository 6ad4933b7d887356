import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readInputFile } from '../../src-main/formats/files.ts';
import { readCorpus } from '../../src-main/formats/read.ts';
import { labelledSentences } from '../../src-main/formats/tagged.ts';
import type { Parse } from '../../src-main/morphology/parse.ts';
import type { LabelledSentence } from '../../src-main/morphology/word.ts';
import { createTagger } from '../../src-main/tagging/tagger.ts';
import { InputError } from '../../src-main/text/input-error.ts';

export interface Corpora {
  /** dev.trmor, labelled by people. */
  readonly dev: readonly LabelledSentence[];
  /** train.trmor and extra.trmor, labelled automatically, without `heldAside`. */
  readonly automatic: readonly LabelledSentence[];
  /** Every fifth document of train.trmor. */
  readonly heldAside: readonly LabelledSentence[];
  /** The sentences of `automatic` that model-labels.tsv corrects, as corrected. */
  readonly corrected: readonly LabelledSentence[];
}

const CORRECTIONS = join(import.meta.dirname, 'model-labels.tsv');

function read(folder: string, name: string): LabelledSentence[] {
  const file = join(folder, `${name}.trmor`);
  const { sentences } = readCorpus(readInputFile(file), { file, format: 'trmor' });
  return labelledSentences(sentences, createTagger().words);
}

function corrected(corpora: Readonly<Record<string, readonly LabelledSentence[]>>): LabelledSentence[] {
  const labels = new Map<LabelledSentence, (Parse | undefined)[]>();
  for (const [at, row] of readFileSync(CORRECTIONS, 'utf8').split('\n').entries()) {
    if (row === '' || row.startsWith('#')) continue;
    const [corpus, number, position, text] = row.split('\t');
    const sentence = corpora[corpus]?.[Number(number) - 1];
    const word = sentence?.words[Number(position) - 1];
    const parse = word?.parses.find((candidate) => candidate.text === text);
    if (!word || (!parse && text !== '?')) {
      const reason = `the token has no candidate ${text}; is ${corpus}.trmor the file that these labels were made for?`;
      throw new InputError(reason, { file: CORRECTIONS, line: at + 1 });
    }
    labels.set(sentence, (labels.get(sentence) ?? sentence.gold).with(Number(position) - 1, parse));
  }
  return [...labels].map(([sentence, gold]) => ({ ...sentence, gold }));
}

export function readCorpora(folder: string): Corpora {
  const [dev, train, extra] = ['dev', 'train', 'extra'].map((name) => read(folder, name));
  const isHeldAside = ({ document }: LabelledSentence): boolean => document % 5 === 4;
  return {
    dev,
    automatic: [...train.filter((sentence) => !isHeldAside(sentence)), ...extra],
    heldAside: train.filter(isHeldAside),
    corrected: corrected({ train, extra }),
  };
}
