/** CoNLL-U. A sentence that was read from it keeps its lines in `source`, and is written back from them. */
import {
  type Codec,
  checkRecordLength,
  excerpt,
  fault,
  type LineHandler,
  lineReader,
  type ReadContext,
} from './codec.ts';
import { COLUMN_NAMES, columnsOf, MISC, miscValue, tokenOfColumns } from './conllu-word.ts';
import { conlluWriter } from './conllu-writer.ts';
import type { CorpusToken } from './corpus.ts';
import { cleanField, SentenceBuilder } from './sentence-builder.ts';

const HEAD = COLUMN_NAMES.indexOf('HEAD');
const ID = /^(\d+)(?:([-.])(\d+))?$/;
const COMMENT = /^#\s*(sent_id|text|newdoc(?: id)?)\s*(?:=(.*))?$/s;

/** Undefined unless the text is just these words, with or without spaces between them. */
function placed(tokens: readonly CorpusToken[], text: string): CorpusToken[] | undefined {
  const result: CorpusToken[] = [];
  let start = 0;
  for (const token of tokens) {
    while (text[start] === ' ') start++;
    if (!text.startsWith(token.form, start)) return undefined;
    result.push({ ...token, start, end: start + token.form.length });
    start += token.form.length;
  }
  return start === text.length ? result : undefined;
}

class ConlluLines implements LineHandler {
  readonly #context: ReadContext;
  readonly #sentence: SentenceBuilder;
  /** The lines of the sentence, with the blank ones after it. */
  #raw: string;
  /** The lines since then. They open the next sentence or, if none comes, close this one. */
  #following = '';
  #comments: string[] = [];
  #closed = true;
  /** The words with their spacing, for a sentence whose `# text` is missing or has contractions. */
  #spelled = '';
  #range: { last: number; line: number; spaced: boolean } | undefined;

  constructor(context: ReadContext) {
    this.#context = context;
    this.#sentence = new SentenceBuilder(context);
    this.#raw = context.marked ? '\ufeff' : '';
  }

  line(text: string, number: number, ending: string): void {
    const content = text.trim();
    if (content === '' || (content.length === 1 && cleanField(content) === '')) this.#closed = true;
    else if (content[0] === '#') this.#comments.push(content);
    else this.#readRow(text, number);
    if (this.#comments.length > 0) this.#following += text + ending;
    else this.#raw += text + ending;
    checkRecordLength(this.#context, number, this.#raw.length + this.#following.length);
  }

  end(): void {
    this.#raw += this.#following;
    this.#finish();
  }

  #readRow(text: string, line: number): void {
    const columns = columnsOf(text);
    if (columns.length !== COLUMN_NAMES.length) {
      throw fault(
        this.#context,
        line,
        `${columns.length} columns where CoNLL-U has 10; separate them with tabs, and write _ in an empty one`,
      );
    }
    const empty = columns.indexOf('');
    if (empty >= 0) throw fault(this.#context, line, `the ${COLUMN_NAMES[empty]} column is empty; write _ there`);
    const id = ID.exec(columns[0].trim());
    if (!id)
      throw fault(this.#context, line, `${excerpt(columns[0])} is not an ID; expected one such as 3, 3-4 or 3.1`);
    if (!/^ *(\d+|_) *$/.test(columns[HEAD])) {
      throw fault(this.#context, line, `the HEAD ${excerpt(columns[HEAD])} is neither a word's number nor _`);
    }
    if (this.#closed) this.#finish();
    this.#closed = false;
    this.#takeComments();

    const [, first, kind, last] = id;
    const next = this.#sentence.tokens.length + 1;
    if (kind === '.') return;
    if (Number(first) !== next) {
      const wayOut =
        first === '1'
          ? 'put a blank line before a new sentence'
          : 'number the words in order, with no blank line among them';
      throw fault(this.#context, line, `ID ${columns[0]} where ${next} was expected; ${wayOut}`);
    }
    const spaced = miscValue(columns[MISC], 'SpaceAfter') !== 'No';
    if (kind === '-') {
      if (Number(last) <= next)
        throw fault(this.#context, line, `the range ${columns[0]} must cover two words or more`);
      this.#range = { last: Number(last), line, spaced };
      return;
    }
    const token = tokenOfColumns(columns);
    this.#sentence.add(token, line);
    this.#spelled += token.form + ((this.#range?.last === next ? this.#range.spaced : spaced) ? ' ' : '');
  }

  #takeComments(): void {
    const { facts } = this.#sentence;
    for (const comment of this.#comments.splice(0)) {
      const [, key, value = ''] = COMMENT.exec(comment) ?? [];
      if (key) facts[key === 'sent_id' ? 'id' : key === 'text' ? 'text' : 'document'] = cleanField(value);
    }
    this.#raw += this.#following;
    this.#following = '';
  }

  #finish(): void {
    const { tokens, facts } = this.#sentence;
    if (this.#range && this.#range.last > tokens.length) {
      throw fault(
        this.#context,
        this.#range.line,
        `this range ends at word ${this.#range.last}, but the sentence has ${tokens.length}`,
      );
    }
    if (tokens.length === 0) return;
    let words = placed(tokens, facts.text ?? '');
    if (!words) {
      facts.text = this.#spelled.trimEnd();
      words = placed(tokens, facts.text);
    }
    this.#sentence.tokens = words ?? tokens;
    facts.source = { format: 'conllu', raw: this.#raw };
    this.#sentence.finish();
    this.#raw = '';
    this.#spelled = '';
    this.#range = undefined;
  }
}

export const conllu: Codec = {
  reader: (context) => lineReader(context, new ConlluLines(context)),
  writer: conlluWriter,
};
