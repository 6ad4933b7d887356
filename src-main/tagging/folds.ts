import type { LabelledSentence } from '../morphology/word.ts';

export interface Fold {
  readonly training: LabelledSentence[];
  readonly test: LabelledSentence[];
}

export const documentCount = (sentences: readonly LabelledSentence[]): number =>
  new Set(sentences.map(({ document }) => document)).size;

/**
 * Deals whole documents to the folds in turn, so that no model is tested on a document that it has seen a part of.
 * With fewer documents than folds, the sentences are cut into equal runs instead.
 */
export function foldsOf(sentences: readonly LabelledSentence[], count: number): Fold[] {
  const documents = [...new Set(sentences.map(({ document }) => document))];
  const turns = new Map(documents.map((document, turn) => [document, turn % count]));
  const foldOf = ({ document }: LabelledSentence, index: number): number | undefined =>
    documents.length >= count ? turns.get(document) : Math.floor((index * count) / sentences.length);
  return Array.from({ length: count }, (_, fold) => ({
    training: sentences.filter((sentence, index) => foldOf(sentence, index) !== fold),
    test: sentences.filter((sentence, index) => foldOf(sentence, index) === fold),
  }));
}
