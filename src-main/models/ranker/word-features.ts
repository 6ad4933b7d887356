/**
 * The features of a candidate that need no context. The number that opens each context tells the templates apart:
 * those of this file are below 100.
 */
import type { Word } from '../../morphology/word.ts';
import type { CountTable } from '../count-table.ts';
import { hashText, mix } from '../hashing.ts';
import type { FeatureChoice, FeatureSink } from './lattice.ts';
import type { Reading } from './traits.ts';
import { COUNTED, type WordType } from './word-types.ts';

/** A word with more candidates than this gets no feature for each rival. */
const MOST_RIVALS = 24;

/** 0, 1, 2-3, 4-7, … as 0, 1, 2, 3, … */
const magnitude = (count: number): number => 32 - Math.clz32(count);
const ending = (text: string, length: number): number => hashText(text, Math.max(0, text.length - length));

function groupFeatures({ traits }: Reading, sink: FeatureSink): void {
  sink.add(mix(1, 0), traits.inflection);
  sink.add(mix(2, 0), traits.last);
  sink.add(mix(3, 0), traits.derivation);
  sink.add(mix(4, traits.groups.length), 0);
  sink.add(mix(5, 0), traits.concord);
  for (const tag of traits.tags) sink.add(mix(6, 0), tag);
  for (let at = 1; at < traits.groups.length; at++) {
    sink.add(mix(7, traits.groups[at - 1]), traits.groups[at]);
    sink.add(mix(8, 0), traits.groups[at - 1]);
  }
}

function rootFeatures({ traits, root, lexeme, whole }: Reading, spelling: string, sink: FeatureSink): void {
  sink.add(mix(10, 0), lexeme);
  sink.add(mix(11, 0), whole);
  sink.add(mix(12, root), traits.derivation);
  sink.add(mix(13, lexeme), traits.concord);
  sink.add(mix(14, lexeme), traits.role);
  sink.add(mix(15, ending(spelling, 2)), traits.rootKind);
  sink.add(mix(16, ending(spelling, 3)), traits.rootKind);
  sink.add(mix(17, Math.min(spelling.length, 10)), traits.rootKind);
}

function surfaceFeatures(word: Word, type: WordType, { traits }: Reading, sink: FeatureSink): void {
  sink.add(mix(20, type.form), traits.inflection);
  sink.add(mix(21, type.shape), traits.inflection);
  sink.add(mix(22, type.shape * 2 + Number(word.guessed)), traits.rootKind);
  sink.add(mix(23, ending(word.folded, 2)), traits.inflection);
  sink.add(mix(24, ending(word.folded, 4)), traits.inflection);
  if (word.guessed) sink.add(mix(25, type.shape), traits.inflection);
}

function candidateFeatures(word: Word, type: WordType, index: number, sink: FeatureSink): void {
  const { readings, ambiguity, shape } = type;
  const { traits, root } = readings[index];
  sink.add(mix(30, ambiguity), traits.inflection);
  sink.add(mix(mix(31, ambiguity), shape), traits.inflection);
  if (readings.length > MOST_RIVALS) return;
  const { length } = word.parses[index].root;
  let longer = 0;
  for (let other = 0; other < readings.length; other++) {
    if (other === index) continue;
    const rival = readings[other];
    const order = rival.root === root ? 0 : 2 + Math.sign(word.parses[other].root.length - length);
    if (order === 3) longer = 1;
    sink.add(mix(mix(32, order), rival.traits.inflection), traits.inflection);
    if (rival.traits.derivation !== traits.derivation) {
      sink.add(mix(mix(33, order), rival.traits.derivation), traits.derivation);
    }
  }
  sink.add(mix(34, longer), traits.rootKind);
}

function statisticsFeatures(type: WordType, reading: Reading, counts: CountTable, sink: FeatureSink): void {
  const { traits } = reading;
  const lexeme = magnitude(counts.get(COUNTED.lexeme(reading)));
  const parse = magnitude(counts.get(COUNTED.parse(reading)));
  const preferred = Number(reading === type.likely);
  sink.add(mix(40, lexeme), traits.rootKind);
  sink.add(mix(41, parse * 2 + preferred), 0);
  sink.add(mix(42, magnitude(counts.get(COUNTED.stem(reading))) * 2 + Number(traits.groups.length > 1)), 0);
  sink.add(mix(43, magnitude(counts.get(COUNTED.inflection(reading)))), 0);
  sink.add(mix(mix(44, lexeme), magnitude(counts.get(COUNTED.passedOver(reading)))), 0);
  sink.add(mix(mix(45, lexeme), magnitude(counts.get(COUNTED.possessed(reading)))), Number(traits.possessed));
  sink.add(mix(mix(46, type.shape), Math.min(lexeme, 3)), traits.rootKind);
}

/** Adds to the open cell the features of the word's candidate `index`. */
export function wordFeatures(
  word: Word,
  type: WordType,
  index: number,
  counts: CountTable,
  choice: FeatureChoice,
  sink: FeatureSink,
): void {
  const reading = type.readings[index];
  if (choice.groups) groupFeatures(reading, sink);
  if (choice.roots) rootFeatures(reading, word.parses[index].root, sink);
  if (choice.surface) surfaceFeatures(word, type, reading, sink);
  if (choice.candidates) candidateFeatures(word, type, index, sink);
  if (choice.statistics) statisticsFeatures(type, reading, counts, sink);
}
