/** A token a line: the word, then its parses with the right one first. `<S>` and `<DOC>` lines give the structure. */
import { InternTable } from '../morphology/intern.ts';
import { detached } from '../text/detached.ts';
import { type Codec, excerpt, fault, lineReader, type ReadContext } from './codec.ts';
import type { CorpusToken } from './corpus.ts';
import { NO_REMARK, readingsOf, readRemark, remarkOn, tokenWithCandidates } from './readings.ts';
import { cleanField, SentenceBuilder, sortedCandidates } from './sentence-builder.ts';

/** Stands where a token has no parse. */
export const UNKNOWN = '*UNKNOWN*';
export const SENTENCE_START = '<S>\t<S>+BSTag';
export const SENTENCE_END = '</S>\t</S>+ESTag';

/** A tag alone, or with its pseudo-parse. `<S>` with a real parse is a token. */
const MARKUP = /^<(\/?)([a-z]+)(\s[^<>]*)?>(?:\s+<[^<>]*>\+[BE]\w*Tag(?:\s(.*))?)?$/i;
/** The same for the two lines that `trmor.writer` puts around a sentence, which need no cleaning. */
const OWN_MARKUP = /^<(\/?)(S)()>\t<\/?S>\+[BE]STag(?:\t([!-~]+))?$/;
/** A tag that an analyzer was given by mistake, and echoed. */
const STRAY_MARKUP = /^(<\w+>)\s+\1$/;
const HAS_TAGS = /.\+./;

/** Nothing in it needs cleaning, and single tabs part its fields. */
const TIDY = /^[!-~\u00c0-\u024f]+(?:\t[!-~\u00c0-\u024f]+)+$/;
/** The pattern above takes stack space for each field. */
const LONGEST_TIDY = 4096;

const LINES_AT_ONCE = 32;
/** A line's length and this much of its start tell it from nearly all others. */
const TELLING_LETTERS = 20;

/** Older files have spaces for some or all tabs. A space in a form or a root must survive that. */
function fieldsOf(line: string): string[] {
  if (line.length <= LONGEST_TIDY && TIDY.test(line)) return line.split('\t');
  const fields = line.split('\t').map(cleanField);
  if (fields.length === 1) return fields[0].split(/ +/);
  if (!fields.some((field) => field === '' || field.includes(' '))) return fields;
  const parses = fields.slice(1).flatMap((field) => {
    const pieces = field.split(/ +/);
    return pieces.every((piece) => /[^\\]\+[A-Z]/.test(piece)) ? pieces : [field];
  });
  return [fields[0], ...parses.filter((parse) => parse !== '')];
}

function checkParses(context: ReadContext, line: number, form: string, parses: readonly string[]): void {
  if (parses.length === 0) {
    throw fault(context, line, `${excerpt(form)} has no parse; put a tab after it, then a parse or ${UNKNOWN}`);
  }
  const bad = parses.find((parse) => !HAS_TAGS.test(parse) && parse !== UNKNOWN);
  if (bad !== undefined) {
    throw fault(context, line, `${excerpt(bad)} is not a parse; expected a root and tags, as in ev+Noun+A3sg+Pnon+Nom`);
  }
}

/** A line with a token. All lines of the same text share it, and with it their list of candidates. */
class TokenLine {
  readonly #form: string;
  readonly #first: string;
  /** Frozen, the list is safe from those who share it, and its word is found by its identity. */
  readonly #candidates: readonly string[] | undefined;

  constructor(form: string, parses: readonly string[]) {
    const unknown = parses.length === 1 && parses[0] === UNKNOWN;
    this.#form = form;
    this.#first = parses[0];
    this.#candidates = unknown ? undefined : Object.freeze(sortedCandidates(parses));
  }

  token(decidedBy: string | undefined): CorpusToken {
    const form = this.#form;
    if (this.#candidates) return tokenWithCandidates(form, this.#candidates, this.#first, true, decidedBy);
    return decidedBy ? { form, decidedBy } : { form };
  }
}

/** The lines between the sentences of one file. */
export class TrmorDocuments {
  #isOpen = false;

  /** What comes before a sentence that starts this document, or with undefined starts none. */
  before(document: string | undefined, named = false): string {
    if (document === undefined) return '';
    const closing = this.end();
    this.#isOpen = true;
    return `${closing}<DOC>\t<DOC>+BDTag${named && document ? `\tname=${cleanField(document)}` : ''}\n`;
  }

  end(): string {
    return this.#isOpen ? '</DOC>\t</DOC>+EDTag\n' : '';
  }
}

export const trmor: Codec = {
  reader(context) {
    const sentence = new SentenceBuilder(context);
    let remark = NO_REMARK;
    let inSentence = false;
    /** Most lines repeat, and are read only once. */
    const knownLines = new InternTable<TokenLine>(50_000, TELLING_LETTERS);

    const readMarkup = ([, closing, tag, attributes = '', extra = '']: RegExpExecArray, line: number): void => {
      sentence.finish();
      const name = tag.toUpperCase();
      const id = attributes ? /\b(?:id|name)=["“']?([^"”']*)/i.exec(attributes)?.[1] : undefined;
      inSentence = name === 'S' && !closing;
      remark = inSentence && extra ? readRemark(extra) : NO_REMARK;
      if (inSentence) sentence.facts = { ...sentence.facts, line, ...(id && { id }) };
      else if (name === 'DOC' && !closing) sentence.facts = { document: id ?? /^\s*name=(.*)/.exec(extra)?.[1] ?? '' };
    };

    const add = (line: TokenLine, number: number): void =>
      sentence.add(line.token(remark.machine.get(sentence.tokens.length)), number);

    const readToken = (line: string, text: string, number: number): void => {
      const fields = fieldsOf(text);
      const form = fields[0];
      const parses = fields.slice(1);
      if (form === '' && parses.length === 0) {
        if (!inSentence) sentence.finish();
      } else if (!STRAY_MARKUP.test(text)) {
        checkParses(context, number, form, parses);
        add(knownLines.set(line, new TokenLine(form, parses)), number);
      }
    };

    const readNew = (raw: string, number: number): void => {
      const line = detached(raw);
      const text = line.trim();
      const markup = text[0] === '<' ? (OWN_MARKUP.exec(text) ?? MARKUP.exec(cleanField(text))) : null;
      if (markup) readMarkup(markup, number);
      else readToken(line, text, number);
    };

    let waiting: string[] = [];
    let linesRead = 0;
    const readWaiting = (): void => {
      const known = knownLines.getAll(waiting);
      for (let at = 0; at < waiting.length; at++) {
        const line = known[at];
        if (line) add(line, ++linesRead);
        else readNew(waiting[at], ++linesRead);
      }
      waiting = [];
    };

    const lines = lineReader(context, {
      line(raw) {
        if (waiting.push(raw) === LINES_AT_ONCE) readWaiting();
      },
      end() {
        readWaiting();
        if (inSentence && sentence.tokens.length > 0 && sentence.facts.id === undefined) {
          context.doubt('the last sentence has no </S>; the file may have been cut short');
        }
        sentence.finish();
      },
    });
    return {
      push(text) {
        lines.push(text);
        readWaiting();
      },
      end: lines.end,
    };
  },

  writer(options) {
    const documents = new TrmorDocuments();
    return {
      write({ tokens, document }) {
        const remark = remarkOn(tokens, options, true);
        let out = `${documents.before(document, options.markMachine)}${SENTENCE_START}${remark && `\t${remark}`}\n`;
        for (const token of tokens) {
          const alone = token.parse !== undefined && !options.candidates && !token.alternatives?.length;
          out += `${token.form}\t${alone ? token.parse : readingsOf(token, options).join('\t') || UNKNOWN}\n`;
        }
        return `${out}${SENTENCE_END}\n`;
      },
      end: () => documents.end(),
    };
  },
};
