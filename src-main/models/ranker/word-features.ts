/**
 * The features of a candidate that need no context. The number that opens each context tells the templates apart:
 * those of this file are below 100.
 */
import type { Word } from '../../morphology/word.ts';
import { hashText, mix } from '../hashing.ts';
import type { FeatureChoice, FeatureSink } from './lattice.ts';
import { IS, TRAIT, type Traits } from './traits.ts';
import { COUNTED, READING, type Reading, readingAt, TYPE, type WordType, type WordTypes } from './word-types.ts';

/** A word with more candidates than this gets no feature for each rival. */
const MOST_RIVALS = 24;

/** 0, 1, 2-3, 4-7, … as 0, 1, 2, 3, … */
const magnitude = (count: number): number => 32 - Math.clz32(count);
const ending = (text: string, length: number): number => hashText(text, Math.max(0, text.length - length));

function groupFeatures(data: Int32Array, traits: Traits, sink: FeatureSink): void {
  const groups = traits + TRAIT.groups;
  const tags = groups + data[traits + TRAIT.groupCount];
  sink.add(mix(1, 0), data[traits + TRAIT.inflection]);
  sink.add(mix(2, 0), data[traits + TRAIT.last]);
  sink.add(mix(3, 0), data[traits + TRAIT.derivation]);
  sink.add(mix(4, tags - groups), 0);
  sink.add(mix(5, 0), data[traits + TRAIT.concord]);
  for (let tag = 0; tag < data[traits + TRAIT.tagCount]; tag++) sink.add(mix(6, 0), data[tags + tag]);
  for (let group = groups + 1; group < tags; group++) {
    sink.add(mix(7, data[group - 1]), data[group]);
    sink.add(mix(8, 0), data[group - 1]);
  }
}

function rootFeatures(data: Int32Array, reading: Reading, spelling: string, sink: FeatureSink): void {
  const traits = data[reading + READING.traits];
  const lexeme = data[reading + READING.lexeme];
  const rootKind = data[traits + TRAIT.rootKind];
  sink.add(mix(10, 0), lexeme);
  sink.add(mix(11, 0), data[reading + READING.whole]);
  sink.add(mix(12, data[reading + READING.root]), data[traits + TRAIT.derivation]);
  sink.add(mix(13, lexeme), data[traits + TRAIT.concord]);
  sink.add(mix(14, lexeme), data[traits + TRAIT.role]);
  sink.add(mix(15, ending(spelling, 2)), rootKind);
  sink.add(mix(16, ending(spelling, 3)), rootKind);
  sink.add(mix(17, Math.min(spelling.length, 10)), rootKind);
}

function surfaceFeatures(data: Int32Array, word: Word, type: WordType, traits: Traits, sink: FeatureSink): void {
  const inflection = data[traits + TRAIT.inflection];
  const shape = data[type + TYPE.shape];
  sink.add(mix(20, data[type + TYPE.form]), inflection);
  sink.add(mix(21, shape), inflection);
  sink.add(mix(22, shape * 2 + (word.guessed ? 1 : 0)), data[traits + TRAIT.rootKind]);
  sink.add(mix(23, ending(word.folded, 2)), inflection);
  sink.add(mix(24, ending(word.folded, 4)), inflection);
  if (word.guessed) sink.add(mix(25, shape), inflection);
}

function candidateFeatures(data: Int32Array, { parses }: Word, type: WordType, index: number, sink: FeatureSink): void {
  const reading = readingAt(type, index);
  const traits = data[reading + READING.traits];
  const inflection = data[traits + TRAIT.inflection];
  const derivation = data[traits + TRAIT.derivation];
  sink.add(mix(30, data[type + TYPE.ambiguity]), inflection);
  sink.add(mix(mix(31, data[type + TYPE.ambiguity]), data[type + TYPE.shape]), inflection);
  if (parses.length > MOST_RIVALS) return;
  const { length } = parses[index].root;
  let longer = 0;
  for (let other = 0; other < parses.length; other++) {
    if (other === index) continue;
    const rival = readingAt(type, other);
    const theirs = data[rival + READING.traits];
    const sameRoot = data[rival + READING.root] === data[reading + READING.root];
    const order = sameRoot ? 0 : 2 + Math.sign(parses[other].root.length - length);
    if (order === 3) longer = 1;
    sink.add(mix(mix(32, order), data[theirs + TRAIT.inflection]), inflection);
    if (data[theirs + TRAIT.derivation] !== derivation) {
      sink.add(mix(mix(33, order), data[theirs + TRAIT.derivation]), derivation);
    }
  }
  sink.add(mix(34, longer), data[traits + TRAIT.rootKind]);
}

function statisticsFeatures({ records, counts }: WordTypes, type: WordType, reading: Reading, sink: FeatureSink): void {
  const { data } = records;
  const traits = data[reading + READING.traits];
  const rootKind = data[traits + TRAIT.rootKind];
  const lexeme = magnitude(counts.get(COUNTED.lexeme(data, reading)));
  const parse = magnitude(counts.get(COUNTED.parse(data, reading)));
  const stem = magnitude(counts.get(COUNTED.stem(data, reading)));
  const possessed = magnitude(counts.get(COUNTED.possessed(data, reading)));
  sink.add(mix(40, lexeme), rootKind);
  sink.add(mix(41, parse * 2 + (reading === data[type + TYPE.likely] ? 1 : 0)), 0);
  sink.add(mix(42, stem * 2 + (data[traits + TRAIT.groupCount] > 1 ? 1 : 0)), 0);
  sink.add(mix(43, magnitude(counts.get(COUNTED.inflection(data, reading)))), 0);
  sink.add(mix(mix(44, lexeme), magnitude(counts.get(COUNTED.passedOver(data, reading)))), 0);
  sink.add(mix(mix(45, lexeme), possessed), data[traits + TRAIT.flags] & IS.possessed ? 1 : 0);
  sink.add(mix(mix(46, data[type + TYPE.shape]), Math.min(lexeme, 3)), rootKind);
}

/** Adds to the open cell the features of the word's candidate `index`. */
export function wordFeatures(
  types: WordTypes,
  word: Word,
  type: WordType,
  index: number,
  choice: FeatureChoice,
  sink: FeatureSink,
): void {
  const { data } = types.records;
  const reading = readingAt(type, index);
  if (choice.groups) groupFeatures(data, data[reading + READING.traits], sink);
  if (choice.roots) rootFeatures(data, reading, word.parses[index].root, sink);
  if (choice.surface) surfaceFeatures(data, word, type, data[reading + READING.traits], sink);
  if (choice.candidates) candidateFeatures(data, word, type, index, sink);
  if (choice.statistics) statisticsFeatures(types, type, reading, sink);
}
