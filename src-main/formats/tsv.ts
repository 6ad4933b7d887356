/** A token a row, under a header, for spreadsheets. */
import { parse as parseRows } from 'csv-parse/sync';
import {
  type Codec,
  checkRecordLength,
  excerpt,
  fault,
  type LineHandler,
  lineReader,
  type ReadContext,
  sentenceWriter,
  type WriteOptions,
} from './codec.ts';
import type { CorpusToken } from './corpus.ts';
import { readParseList, writeParseList } from './parse-list.ts';
import { cleanField, SentenceBuilder, sortedCandidates } from './sentence-builder.ts';

const COLUMNS = [
  'sentence',
  'token',
  'form',
  'parse',
  'decidedBy',
  'confidence',
  'rule',
  'alternatives',
  'candidates',
  'annotator',
  'time',
  'note',
  'document',
] as const;
type Row = Partial<Record<(typeof COLUMNS)[number], string>>;

/** How far down the header may stand, under a title. */
const HEADER_LINES = 10;

/** A spreadsheet takes a cell that starts so for a formula. An apostrophe before it keeps it text. */
const FORMULA = /^'*[=+\-@\t\r\n]/;
const SPECIAL = /^['=+\-@]|["\t\r\n]/;

function cell(text: string | undefined): string {
  if (text === undefined || !SPECIAL.test(text)) return text ?? '';
  const safe = FORMULA.test(text) ? `'${text}` : text;
  return /["\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Any table, with its cells as safe to open in a spreadsheet as those of a corpus. */
export const tsvTable = (rows: readonly (readonly (string | number)[])[]): string =>
  rows.map((row) => `${row.map((value) => cell(String(value))).join('\t')}\n`).join('');

const textOfCell = (text: string): string => (text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text);

const listCell = (parses: readonly string[] | undefined): string => (parses ? cell(writeParseList(parses, ' ')) : '');

function writeToken(token: CorpusToken, options: WriteOptions): string {
  const { parse, alternatives, confidence } = token;
  const candidates =
    options.candidates || (parse === undefined && !alternatives?.length) ? token.candidates : undefined;
  const share = confidence === undefined ? '' : Math.round(confidence * 1e4) / 1e4;
  return (
    `${cell(token.form)}\t${cell(parse)}\t${cell(token.decidedBy)}\t${share}\t${cell(token.rule)}\t` +
    `${listCell(alternatives)}\t${listCell(candidates)}\t${cell(token.annotator)}\t${cell(token.time)}\t${cell(token.note)}`
  );
}

const columnNamed = (name: string): keyof Row | undefined => {
  const plain = cleanField(name).toLowerCase().replace(/[ _-]/g, '');
  return COLUMNS.find((column) => column.toLowerCase() === plain);
};

class TableLines implements LineHandler {
  readonly #context: ReadContext;
  readonly #sentence: SentenceBuilder;
  #columns: (keyof Row | undefined)[] | undefined;
  #delimiter = '\t';
  /** The lines so far of a row that has a line break inside quotes. */
  #open: { text: string; line: number } | undefined;
  #previous: Row = {};
  #filled = 0;

  constructor(context: ReadContext) {
    this.#context = context;
    this.#sentence = new SentenceBuilder(context);
  }

  line(text: string, number: number): void {
    if (!this.#columns) {
      this.#seekHeader(text);
      return;
    }
    const row = this.#open ? { text: `${this.#open.text}\n${text}`, line: this.#open.line } : { text, line: number };
    checkRecordLength(this.#context, row.line, row.text.length);
    // Only a line with an odd number of quotes can close a cell that is open.
    const cells = this.#open && text.split('"').length % 2 === 1 ? undefined : this.#cells(row.text);
    this.#open = cells ? undefined : row;
    if (cells) this.#readRow(cells, this.#columns, row.line);
  }

  end(): void {
    if (this.#open)
      throw fault(this.#context, this.#open.line, 'a quote is never closed; write a cell of one " as """"');
    if (!this.#columns && this.#filled > 0) throw this.#noHeader();
    this.#sentence.finish();
  }

  #noHeader(): Error {
    return fault(this.#context, 1, 'no header row with a column named "form"; add one, such as: sentence, form, parse');
  }

  /** Undefined while a quote is open. */
  #cells(row: string): string[] | undefined {
    if (!row.includes('"')) return row.split(this.#delimiter);
    try {
      return parseRows(row, { delimiter: this.#delimiter, record_delimiter: '\0', relax_quotes: true })[0];
    } catch {
      return undefined;
    }
  }

  /** Spreadsheets save with commas or semicolons as readily as with tabs. */
  #seekHeader(text: string): void {
    if (text.trim() !== '' && ++this.#filled > HEADER_LINES) throw this.#noHeader();
    for (const delimiter of '\t;,|') {
      this.#delimiter = delimiter;
      const columns = this.#cells(text)?.map(columnNamed);
      if (columns?.includes('form')) {
        this.#columns = columns;
        return;
      }
    }
  }

  #readRow(cells: readonly string[], columns: readonly (keyof Row | undefined)[], line: number): void {
    if (cells.slice(columns.length).some((text) => text.trim() !== '')) {
      throw fault(
        this.#context,
        line,
        `${cells.length} cells under a header of ${columns.length}; quote a cell that holds the separator`,
      );
    }
    const row: Row = {};
    for (const [at, column] of columns.entries()) {
      const text = textOfCell(column === 'note' ? (cells[at] ?? '').trim() : cleanField(cells[at] ?? ''));
      if (column && text) row[column] = text;
    }
    if (Object.keys(row).length === 0) {
      if (!columns.includes('sentence')) this.#sentence.finish();
      return;
    }
    // Files that were joined end to end repeat the header.
    if (columns.length > 1 && columns.every((column, at) => columnNamed(cells[at] ?? '') === column)) return;
    // An empty cell continues the sentence and the document above it.
    const { document = this.#previous.document, sentence = this.#previous.sentence } = row;
    const newDocument = document !== this.#previous.document;
    if (newDocument || sentence !== this.#previous.sentence || row.token === '1') {
      this.#sentence.finish();
      this.#sentence.facts = { ...(sentence && { id: sentence }), ...(newDocument && { document }) };
    }
    this.#previous = { document, sentence };
    this.#sentence.add(this.#token(row, line), line);
  }

  #token(row: Row, line: number): CorpusToken {
    const { document, sentence, token, confidence, candidates, alternatives, form = '', ...rest } = row;
    const share = Number(confidence?.replace(',', '.').replace(/^%|%$/, '')) / (confidence?.includes('%') ? 100 : 1);
    if (confidence && !(share >= 0 && share <= 1)) {
      throw fault(this.#context, line, `the confidence ${excerpt(confidence)} is not a number from 0 to 1`);
    }
    return {
      form,
      ...rest,
      // A spreadsheet capitalizes what is typed into it, and any other word here would mark the parse as a machine's.
      ...(rest.decidedBy?.toLowerCase() === 'user' && { decidedBy: 'user' }),
      ...(confidence && { confidence: share }),
      ...(alternatives && { alternatives: readParseList(alternatives, ' ') }),
      ...(candidates && { candidates: sortedCandidates(readParseList(candidates, ' ')) }),
    };
  }
}

export const tsv: Codec = {
  reader: (context) => lineReader(context, new TableLines(context)),

  writer(options) {
    let documents = 0;
    let document = '';
    return sentenceWriter((sentence, number) => {
      if (sentence.document !== undefined) {
        documents++;
        document = cell(sentence.document || `${documents}`);
      }
      const place = `${cell(sentence.id) || number}\t`;
      let out = number === 1 ? `${COLUMNS.join('\t')}\n` : '';
      for (const [at, token] of sentence.tokens.entries())
        out += `${place}${at + 1}\t${writeToken(token, options)}\t${document}\n`;
      return out;
    });
  },
};
