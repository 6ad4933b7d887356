/**
 * A sentence as rows. `sentences.tokens` is a JSON list of `[start, end]`, with a third member where a token has
 * candidates, a label from its file, or a form other than its text. `sentences.extra` holds the rarer fields.
 */
import { type Change, changesBetween, type TableRow } from './change.ts';
import type { Decision, How, Opinion, StoredSentence, StoredToken } from './records.ts';
import type { Store } from './store.ts';

type PackedToken = [
  start: number,
  end: number,
  rest?: Partial<Pick<StoredToken, 'form' | 'candidates' | 'given' | 'givenByMachine'>>,
];
type Writable<T> = { -readonly [K in keyof T]: T[K] };

interface SentenceRow {
  document: number;
  start: number;
  text: string;
  tokens: string;
  extra: string | null;
}

interface OpinionRow {
  token: number;
  parses: string;
  annotator: string;
  time: string;
}

function pack({ start, end, form, candidates, given, givenByMachine }: StoredToken, text: string): PackedToken {
  const own = form === text.slice(start, end) ? undefined : form;
  const plain = own === undefined && !candidates && given === undefined;
  return plain ? [start, end] : [start, end, { form: own, candidates, given, givenByMachine }];
}

export function rowsOf(sentence: StoredSentence): TableRow[] {
  const { id, document, offset, text, tokens, units, apart, label, source } = sentence;
  const extra = JSON.stringify({
    units: units.length > 0 ? units : undefined,
    apart: apart.length > 0 ? apart : undefined,
    label,
    source,
  });
  const packed = JSON.stringify(tokens.map((token) => pack(token, text)));
  const own = { id, document, start: offset, size: tokens.length, text, tokens: packed };
  const rows: TableRow[] = [{ table: 'sentences', row: { ...own, extra: extra === '{}' ? null : extra } }];
  tokens.forEach(({ decision, opinions = [], flagged, note }, token) => {
    const answerRow = (answer: Opinion) => ({ sentence: id, token, ...answer, parses: JSON.stringify(answer.parses) });
    if (decision) rows.push({ table: 'decisions', row: answerRow(decision) });
    for (const opinion of opinions) rows.push({ table: 'opinions', row: answerRow(opinion) });
    if (flagged || note) {
      rows.push({ table: 'notes', row: { sentence: id, token, flagged: flagged ? 1 : 0, note: note ?? '' } });
    }
  });
  return rows;
}

/** The changes that replace some sentences by others. */
export function replacing(before: readonly StoredSentence[], after: readonly StoredSentence[]): Change[] {
  return changesBetween(before.flatMap(rowsOf), after.flatMap(rowsOf));
}

const opinionOf = ({ parses, annotator, time }: OpinionRow): Opinion => ({
  parses: JSON.parse(parses),
  annotator,
  time,
});

export function readSentence(store: Store, id: number): StoredSentence | undefined {
  const row = store.get<SentenceRow>('SELECT document, start, text, tokens, extra FROM sentences WHERE id = ?', id);
  if (!row) return undefined;
  const { document, start: offset, text } = row;
  const tokens = (JSON.parse(row.tokens) as PackedToken[]).map(
    ([start, end, rest]): Writable<StoredToken> => ({ start, end, form: text.slice(start, end), ...rest }),
  );
  for (const found of store.all<OpinionRow & { how: How }>('SELECT * FROM decisions WHERE sentence = ?', id)) {
    tokens[found.token].decision = { ...opinionOf(found), how: found.how } satisfies Decision;
  }
  for (const found of store.all<OpinionRow>('SELECT * FROM opinions WHERE sentence = ?', id)) {
    tokens[found.token].opinions = [...(tokens[found.token].opinions ?? []), opinionOf(found)];
  }
  type NoteRow = { token: number; flagged: number; note: string };
  for (const { token, flagged, note } of store.all<NoteRow>('SELECT * FROM notes WHERE sentence = ?', id)) {
    if (flagged) tokens[token].flagged = true;
    if (note) tokens[token].note = note;
  }
  return { id, document, offset, text, tokens, units: [], apart: [], ...(row.extra && JSON.parse(row.extra)) };
}
