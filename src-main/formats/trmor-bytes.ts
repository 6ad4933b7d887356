/** The tagger's verdicts straight to the bytes that the `trmor` writer would give, for `tag` on long streams. */
import type { Cohort, Sentence } from '../morphology/cohort.ts';
import { type Inflection, writtenRoot } from '../morphology/parse.ts';
import { Records } from '../morphology/records.ts';
import type { Word } from '../morphology/word.ts';
import { preferredIndex } from '../tagging/outcome.ts';
import { packed, Utf8Buffer } from '../text/utf8-buffer.ts';
import type { TaggedOptions } from './tagged.ts';
import { SENTENCE_END, SENTENCE_START, UNKNOWN } from './trmor.ts';

const [TAB, LINE_FEED, PLUS] = [9, 10, 43];
const [OPENING, CLOSING] = [SENTENCE_START, SENTENCE_END].map((line) => packed(`${line}\n`));

/** Numbers stored before the records start afresh, which keeps memory flat on endless input. */
const MOST_STORED = 3_000_000;

const bytes = new Utf8Buffer();
/**
 * The record of an inflection is its packed text. That of a word has the offset of its packed form, and for each parse
 * those of its packed root and of its inflection's record.
 */
let written = new Records();
const [FORM, PARSES] = [0, 1];
const [ROOT, TAGS, PARSE_SIZE] = [0, 1, 2];

function packedTags({ serial, text }: Inflection): number {
  let record = written.find(serial);
  if (record === 0) {
    bytes.hold(text);
    record = written.add(serial, bytes.heldSize);
    bytes.release(written.data, record);
  }
  return record;
}

/** Packs what is held, and returns its offset. */
function keep(): number {
  const offset = written.allocate(bytes.heldSize);
  bytes.release(written.data, offset);
  return offset;
}

function study({ form, parses, serial }: Word): number {
  const record = written.add(serial, PARSES + parses.length * PARSE_SIZE);
  bytes.hold(parses.length > 0 ? form : `${form}\t${UNKNOWN}`);
  const packedForm = keep();
  written.data[record + FORM] = packedForm;
  for (let index = 0, packedRoot = 0; index < parses.length; index++) {
    const { root, inflection } = parses[index];
    if (index === 0 || root !== parses[index - 1].root) {
      bytes.hold(writtenRoot(root));
      packedRoot = keep();
    }
    const tags = packedTags(inflection);
    written.data[record + PARSES + index * PARSE_SIZE + ROOT] = packedRoot;
    written.data[record + PARSES + index * PARSE_SIZE + TAGS] = tags;
  }
  return record;
}

/** Does the work on the words of these tokens ahead of their sentences. */
export function prepareTrmor(cohorts: readonly Cohort[]): void {
  for (let at = 0; at < cohorts.length; at++) if (!written.find(cohorts[at].serial)) study(cohorts[at].word);
}

function addParse(record: number, index: number): void {
  const { data } = written;
  const parse = record + PARSES + index * PARSE_SIZE;
  bytes.addByte(TAB);
  bytes.addPacked(data, data[parse + ROOT]);
  bytes.addByte(PLUS);
  bytes.addPacked(data, data[parse + TAGS]);
}

function addToken(cohort: Cohort, survivors: boolean, candidates: boolean): void {
  const { serial, size, open } = cohort;
  const record = written.find(serial) || study(cohort.word);
  bytes.addPacked(written.data, written.data[record + FORM]);
  const preferred = open === 1 ? cohort.firstAlive() : preferredIndex(cohort);
  if (size > 0) addParse(record, preferred);
  for (let index = 0; survivors && open > 1 && index < size; index++) {
    if (index !== preferred && cohort.isAlive(index)) addParse(record, index);
  }
  for (let index = 0; candidates && index < size; index++) {
    if (index !== preferred && !(survivors && cohort.isAlive(index))) addParse(record, index);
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

/** Writes one batch at a time. The lines that open and close documents depend on what came before: see `TrmorDocuments`. */
export class StretchWriter {
  /** Whole once all the sentences have been added. */
  readonly stretches: TrmorStretch[] = [];
  readonly #documents: readonly (string | undefined)[];
  readonly #options: TaggedOptions;
  #added = 0;
  #first = 0;

  /** `documents` has, for each sentence of the batch, the one that it starts. */
  constructor(documents: readonly (string | undefined)[], options: TaggedOptions) {
    this.#documents = documents;
    this.#options = options;
    if (written.size > MOST_STORED) written = new Records();
  }

  add(sentences: readonly Sentence[]): this {
    const { survivors = true, candidates = true } = this.#options;
    const documents = this.#documents;
    for (let at = 0; at < sentences.length; at++) {
      addSentence(sentences[at], survivors, candidates);
      if (++this.#added < documents.length && documents[this.#added] === undefined) continue;
      this.stretches.push({ document: documents[this.#first], bytes: bytes.take() });
      this.#first = this.#added;
    }
    return this;
  }
}
