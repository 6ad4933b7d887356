import { type Sentence, type Stage, sentenceOf } from '../morphology/cohort.ts';
import { type Parse, sameParse } from '../morphology/parse.ts';
import type { Word } from '../morphology/word.ts';

/** All that training asks of a grammar. */
export interface Constraints {
  apply(sentence: Sentence, stage: Stage): void;
}

const HAND_WRITTEN: readonly Stage[] = ['multiword', 'choose', 'delete'];

/** A sentence as a model meets it in tagging: after the hand-written rules. */
export function constrained(words: readonly Word[], grammar: Constraints | undefined): Sentence {
  const sentence = sentenceOf(words);
  if (grammar) for (const stage of HAND_WRITTEN) grammar.apply(sentence, stage);
  return sentence;
}

/** The indexes of the candidates that are the label: none, if there is no label. */
export function rightParses(word: Word, label: Parse | undefined): number[] {
  return label ? word.parses.flatMap((parse, index) => (sameParse(parse, label) ? [index] : [])) : [];
}
