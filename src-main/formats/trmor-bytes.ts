/** The tagger's verdicts straight to the bytes that the `trmor` writer would give, for `tag` on long streams. */
import type { Cohort, Sentence } from '../morphology/cohort.ts';
import { writtenRoot } from '../morphology/parse.ts';
import { Records } from '../morphology/records.ts';
import { preferredIndex } from '../tagging/outcome.ts';
import { packed, Utf8Buffer } from '../text/utf8-buffer.ts';
import type { TaggedOptions } from './tagged.ts';
import { SENTENCE_END, SENTENCE_START, UNKNOWN } from './trmor.ts';

const [TAB, LINE_FEED, PLUS] = [9, 10, 43];
const [OPENING, CLOSING] = [SENTENCE_START, SENTENCE_END].map((line) => packed(`${line}\n`));

/** Numbers stored before the records start afresh, which keeps memory flat on endless input. */
const MOST_STORED = 3_000_000;

const bytes = new Utf8Buffer();
/** Where the bytes of an inflection are packed, and those of a word's form and each parse; 0 until they are written. */
let written = new Records();

/** Keeps the bytes from `start` on, and notes their offset in this field. */
function keep(start: number, field: number): void {
  const offset = written.allocate(bytes.packedSize(start));
  bytes.pack(start, written.data, offset);
  written.data[field] = offset;
}

function addNewText(text: string, field: number): void {
  const start = bytes.length;
  bytes.add(text);
  keep(start, field);
}

function addNewParse({ parses }: Cohort, index: number, field: number): void {
  const { root, inflection } = parses[index];
  const start = bytes.length;
  bytes.addByte(TAB);
  bytes.add(writtenRoot(root));
  bytes.addByte(PLUS);
  const tags = written.find(inflection.serial);
  if (tags === 0) addNewText(inflection.text, written.add(inflection.serial, 1));
  else bytes.addPacked(written.data, written.data[tags]);
  keep(start, field);
}

function addParse(cohort: Cohort, record: number, index: number): void {
  const offset = written.data[record + 1 + index];
  if (offset === 0) addNewParse(cohort, index, record + 1 + index);
  else bytes.addPacked(written.data, offset);
}

function addToken(cohort: Cohort, survivors: boolean, candidates: boolean): void {
  const { serial, size, open } = cohort;
  const record = written.find(serial) || written.add(serial, 1 + size);
  if (written.data[record] === 0) addNewText(size > 0 ? cohort.word.form : `${cohort.word.form}\t${UNKNOWN}`, record);
  else bytes.addPacked(written.data, written.data[record]);
  const preferred = open === 1 ? cohort.firstAlive() : preferredIndex(cohort);
  if (size > 0) addParse(cohort, record, preferred);
  for (let index = 0; survivors && open > 1 && index < size; index++) {
    if (index !== preferred && cohort.isAlive(index)) addParse(cohort, record, index);
  }
  for (let index = 0; candidates && index < size; index++) {
    if (index !== preferred && !(survivors && cohort.isAlive(index))) addParse(cohort, record, index);
  }
  bytes.addByte(LINE_FEED);
}

function addSentence({ cohorts }: Sentence, survivors: boolean, candidates: boolean): void {
  written.fetch(cohorts);
  bytes.addPacked(OPENING, 0);
  for (let token = 0; token < cohorts.length; token++) addToken(cohorts[token], survivors, candidates);
  bytes.addPacked(CLOSING, 0);
}

/** Some sentences in a row, and the document that the first of them starts, if it does. */
export interface TrmorStretch {
  readonly document: string | undefined;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/**
 * `documents` has, for each sentence, the one that it starts. The lines that open and close them are left to
 * `TrmorDocuments`, since they depend on what came before.
 */
export function trmorStretches(
  documents: readonly (string | undefined)[],
  sentences: readonly Sentence[],
  { survivors = true, candidates = true }: TaggedOptions,
): TrmorStretch[] {
  const stretches: TrmorStretch[] = [];
  if (written.size > MOST_STORED) written = new Records();
  for (let at = 0, first = 0; at < sentences.length; at++) {
    addSentence(sentences[at], survivors, candidates);
    if (at + 1 < sentences.length && documents[at + 1] === undefined) continue;
    stretches.push({ document: documents[first], bytes: bytes.take() });
    first = at + 1;
  }
  return stretches;
}
