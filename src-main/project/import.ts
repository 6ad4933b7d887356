import type { CorpusSentence, CorpusToken, Format } from '../formats/corpus.ts';
import { goldOf } from '../formats/tagged.ts';
import { changeDocument, purgeUnfinished } from './documents.ts';
import type { Project } from './project.ts';
import { type Decision, HOWS, type StoredSentence, type StoredToken } from './records.ts';
import { rowsOf } from './sentence-rows.ts';
import type { Task } from './task.ts';

/** A file that has been read without fault. */
export interface ReadFile {
  readonly name: string;
  readonly format: Format;
  readonly text: string;
  readonly sentences: readonly CorpusSentence[];
}

export interface ImportOptions {
  /** Take the file's labels as gold, except those that it marks as a machine's. */
  readonly gold: boolean;
  readonly annotator: string;
}

export interface Imported {
  readonly documents: number[];
  readonly sentences: number;
  readonly tokens: number;
  readonly gold: number;
}

const SENTENCES_A_TRANSACTION = 500;

/** The token's label as a person's decision. Undefined if it has none, or the file says that a machine chose it. */
export function decisionIn(token: CorpusToken, annotator: string, time: string): Decision | undefined {
  const gold = goldOf(token);
  if (gold === undefined) return undefined;
  return {
    parses: [gold, ...(token.alternatives ?? [])],
    annotator: token.annotator ?? annotator,
    time: token.time ?? time,
    how: HOWS.find((how) => how === token.how) ?? 'imported',
  };
}

/** The sentence's text with each token's place in it. Where the file has neither, the forms are joined by spaces. */
function layOut({ text, tokens }: CorpusSentence): { text: string; places: [number, number][] } {
  const places: [number, number][] = [];
  let cursor = 0;
  for (const { form, start = text?.indexOf(form, cursor) ?? -1, end = start + form.length } of tokens) {
    if (text === undefined || start < cursor || end > text.length) {
      return layOut({
        text: tokens.map((token) => token.form).join(' '),
        tokens: tokens.map(({ form }) => ({ form })),
      });
    }
    places.push([start, end]);
    cursor = end;
  }
  return { text: text ?? '', places };
}

function storedSentence(
  sentence: CorpusSentence,
  where: Pick<StoredSentence, 'id' | 'document' | 'offset'>,
  { gold, annotator }: ImportOptions,
  time: string,
): StoredSentence {
  const { text, places } = layOut(sentence);
  const tokens = sentence.tokens.map((token, index): StoredToken => {
    const { form, candidates, parse: given, flagged, note } = token;
    const [start, end] = places[index];
    const decision = gold ? decisionIn(token, annotator, time) : undefined;
    const givenByMachine = given !== undefined && goldOf(token) === undefined ? true : undefined;
    return { start, end, form, candidates, given, givenByMachine, flagged, note, decision };
  });
  const units = (gold ? (sentence.spans ?? []) : [])
    .filter((span) => span.decidedBy === 'user')
    .map(({ start, end, parse }) => ({ start, end, parse }));
  return { ...where, text, tokens, units, apart: [], label: sentence.id, source: sentence.source };
}

function documentsIn({ name, sentences }: ReadFile): { name: string; sentences: CorpusSentence[] }[] {
  const groups: CorpusSentence[][] = [];
  for (const sentence of sentences) {
    if (groups.length === 0 || sentence.document !== undefined) groups.push([]);
    groups[groups.length - 1].push(sentence);
  }
  return groups.map((group, index) => ({
    name: group[0].document || (groups.length > 1 ? `${name} ${index + 1}` : name),
    sentences: group,
  }));
}

/** Adds the files' documents as one edit. If it fails or is abandoned, nothing is added. Run one import at a time. */
export function* importDocuments(project: Project, files: readonly ReadFile[], options: ImportOptions): Task<Imported> {
  const { store } = project;
  const time = new Date().toISOString();
  const total = files.reduce((sum, file) => sum + file.sentences.length, 0);
  const count = { documents: [] as number[], sentences: 0, tokens: 0, gold: 0 };

  /** Writes a sentence each time that it is resumed. */
  function* writes(): Generator<void> {
    for (const file of files) {
      const { name, format, text } = file;
      const source = store.run('INSERT INTO sources (name, format, text) VALUES (?, ?, ?)', name, format, text);
      for (const group of documentsIn(file)) {
        const sql = "INSERT INTO documents (source, name, state) VALUES (?, ?, 'importing')";
        const document = store.run(sql, source, group.name);
        count.documents.push(document);
        let next = 0;
        for (const sentence of group.sentences) {
          const offset = format === 'text' ? (sentence.offset ?? next) : next;
          const stored = storedSentence(sentence, { id: project.freshSentenceId(), document, offset }, options, time);
          for (const { table, row } of rowsOf(stored)) store.put(table, row);
          next = offset + stored.text.length + 1;
          count.sentences++;
          count.tokens += stored.tokens.length;
          count.gold += stored.tokens.filter((token) => token.decision).length;
          yield;
        }
      }
    }
  }

  const writer = writes();
  const writeSome = (): boolean => {
    for (let written = 0; written < SENTENCES_A_TRANSACTION; written++) if (writer.next().done) return false;
    return true;
  };
  purgeUnfinished(store);
  try {
    while (store.transaction(writeSome)) yield count.sentences / total;
    const label = { kind: 'import', subject: files.map((file) => file.name).join(', '), count: count.tokens } as const;
    const changes = count.documents.map((id) => changeDocument(store, id, { state: 'present' }));
    project.history.commit({ label, changes }, options.annotator);
    return count;
  } finally {
    try {
      purgeUnfinished(store);
    } catch {
      // A full disk refuses the clean-up too. The rows stay hidden, and go when the project is next opened.
    }
  }
}
