import { basename, extname } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import type { CorpusSentence, CorpusToken, Format } from '../formats/corpus.ts';
import { openWhole, writeWhole } from '../formats/files.ts';
import { taggedSentence } from '../formats/tagged.ts';
import { corpusWriter } from '../formats/write.ts';
import { seededRandom, shuffled } from '../models/random.ts';
import type { Sentence } from '../morphology/cohort.ts';
import type { Project } from '../project/project.ts';
import { isConfirmed, type StoredSentence, type StoredToken } from '../project/records.ts';
import type { Task } from '../project/task.ts';
import { InputError } from '../text/input-error.ts';
import type { Outline } from './outline.ts';
import { indexOfParse, type Pipeline } from './pipeline.ts';
import { guardTarget } from './project-files.ts';
import type { ExportReport } from './views.ts';

const PARTS = ['train', 'dev', 'test'] as const;
/** The formats that can list a token's other candidates without making them live readings. */
const WITH_CANDIDATES: readonly Format[] = ['trmor', 'jsonl', 'tsv'];

export interface ExportOptions {
  readonly format: Format;
  /** All of them if omitted. */
  readonly documents?: readonly number[];
  readonly confirmedOnly?: boolean;
  /** Also write the machine's choices into a sentence that goes back out in the format that it came in. */
  readonly fillIn?: boolean;
  /** The parts' sizes are in proportion to these numbers. */
  readonly split?: { readonly seed: number } & Readonly<Record<(typeof PARTS)[number], number>>;
  readonly zip?: boolean;
}

export interface ExportSource {
  readonly project: Project;
  readonly outline: Outline;
  readonly pipeline: Pipeline;
}

interface Sink {
  write(text: string): void;
  commit(): void;
  abort(): void;
}

function exportedToken(stored: StoredToken, machine: CorpusToken, untouched: boolean): CorpusToken {
  const { form, start, end, decision, given, flagged, note } = stored;
  if (!decision) return untouched ? { form, start, end, parse: given, flagged, note } : { ...machine, flagged, note };
  const { parses, annotator, time, how } = decision;
  const [parse, ...alternatives] = parses;
  return { ...machine, parse, alternatives, confidence: undefined, annotator, time, how, flagged, note };
}

function exportedSentence(stored: StoredSentence, tagged: Sentence, options: ExportOptions): CorpusSentence {
  const { text, label: id, source } = stored;
  const machine = taggedSentence({ tokens: stored.tokens, text, id, source }, tagged);
  const untouched = source?.format === options.format && !options.fillIn;
  const tokens = stored.tokens.map((token, at) => {
    const exported = exportedToken(token, machine.tokens[at], untouched);
    // A gold parse may spell its root otherwise than the candidate that it stands for, and is listed once.
    const { parses } = tagged.cohorts[at];
    const spelled = new Map(token.decision?.parses.map((gold) => [indexOfParse(parses, gold), gold]));
    return spelled.size > 0
      ? { ...exported, candidates: parses.map((parse, i) => spelled.get(i) ?? parse.text) }
      : exported;
  });
  return {
    ...machine,
    tokens,
    spans: untouched ? machine.spans?.filter((span) => span.decidedBy === 'user') : machine.spans,
  };
}

/** For each sentence, the index of its part. The same sentences and seed give the same parts. */
function deal(sentences: readonly number[], split: NonNullable<ExportOptions['split']>): Map<number, number> {
  const total = split.train + split.dev + split.test;
  if (!(total > 0)) throw new InputError('the parts of a split cannot all be 0');
  const order = shuffled(sentences, seededRandom(split.seed));
  const ends = [split.train, split.train + split.dev].map((size) => Math.round((size / total) * order.length));
  return new Map(order.map((id, at) => [id, ends.filter((end) => at >= end).length]));
}

function partPaths(path: string): string[] {
  const extension = extname(path);
  return PARTS.map((part) => `${path.slice(0, path.length - extension.length)}-${part}${extension}`);
}

function zipSinks(path: string, format: Format): Sink[] {
  const names = partPaths(`${basename(path, extname(path))}.${format}`);
  const texts = names.map((): string[] => []);
  const archive = (): Uint8Array =>
    zipSync(Object.fromEntries(names.map((name, at) => [name, strToU8(texts[at].join(''))])));
  return texts.map((text, at) => ({
    write: (piece) => void text.push(piece),
    commit: () => (at === 0 ? writeWhole(path, archive()) : undefined),
    abort() {},
  }));
}

function* chosenSentences({ project, outline }: ExportSource, options: ExportOptions): Task<number[]> {
  const { documents, confirmedOnly } = options;
  const all = documents ? documents.flatMap((id) => outline.document(id).sentences) : outline.order;
  const chosen: number[] = [];
  for (const id of all) {
    if (!confirmedOnly || isConfirmed(project.sentence(id))) chosen.push(id);
    yield 0;
  }
  return chosen;
}

/** Tags the sentences as the workbench shows them, in order. */
function* taggedSentences(source: ExportSource, ids: readonly number[]): Generator<[StoredSentence, Sentence]> {
  const { project, outline, pipeline } = source;
  let batch = new Map<number, [StoredSentence, Sentence]>();
  for (const id of ids) {
    if (!batch.has(id)) {
      const stored = pipeline.batchOf(id, outline).map((member) => project.sentence(member));
      const sentences = stored.map((sentence) => pipeline.withPicks(sentence));
      pipeline.tagger.run(sentences);
      batch = new Map(stored.map((sentence, at) => [sentence.id, [sentence, sentences[at]]]));
    }
    yield batch.get(id) as [StoredSentence, Sentence];
  }
}

/** Writes to a path, whole or not at all, or hands the text to a function. Machine choices are marked as such. */
export function* exportSentences(
  source: ExportSource,
  options: ExportOptions,
  target: string | ((text: string) => void),
): Task<ExportReport> {
  const { format, split, zip } = options;
  if (split && typeof target !== 'string')
    throw new InputError('a split makes three files, so it needs a path to write to');
  const files = typeof target !== 'string' ? [] : split && !zip ? partPaths(target) : [target];
  for (const file of files) guardTarget(source.project.path, file);
  const ids = yield* chosenSentences(source, options);
  const parts = split && deal(ids, split);
  const report = { sentences: 0, tokens: 0, open: 0, unconfirmed: 0, files };
  const sinks: Sink[] = [];
  try {
    if (typeof target !== 'string') sinks.push({ write: target, commit() {}, abort() {} });
    else if (split && zip) sinks.push(...zipSinks(target, format));
    else for (const file of files) sinks.push(openWhole(file));
    const writers = sinks.map(() => ({
      writer: corpusWriter(format, { candidates: WITH_CANDIDATES.includes(format), markMachine: true }),
      document: 0,
    }));
    for (const [stored, tagged] of taggedSentences(source, ids)) {
      const part = parts?.get(stored.id) ?? 0;
      const starts = writers[part].document !== stored.document;
      writers[part].document = stored.document;
      const document = starts ? source.outline.document(stored.document).name : undefined;
      sinks[part].write(writers[part].writer.write({ ...exportedSentence(stored, tagged, options), document }));
      for (const { fixed, open } of tagged.cohorts) if (!fixed) report[open === 1 ? 'unconfirmed' : 'open']++;
      report.tokens += stored.tokens.length;
      yield ++report.sentences / ids.length;
    }
    for (const [part, sink] of sinks.entries()) sink.write(writers[part].writer.end());
    for (const sink of sinks) sink.commit();
    return report;
  } finally {
    for (const sink of sinks) sink.abort();
  }
}
