/** What `flookup` and `hfst-lookup` print: a `form TAB analysis` line for each analysis, and a blank line after each word. */
import { parseOf } from '../morphology/parse.ts';
import { LIMITS } from '../text/limits.ts';
import {
  type Codec,
  checkRecordLength,
  excerpt,
  fault,
  type LineHandler,
  lineReader,
  type ReadContext,
  sentenceWriter,
} from './codec.ts';
import type { CorpusToken } from './corpus.ts';
import { machineMark, readingsOf, tokenWithReadings } from './readings.ts';
import { cleanField, opensSentence, SentenceBuilder } from './sentence-builder.ts';
import { hasAngleTags, parseOfAngleTags } from './tag-lists.ts';

const WEIGHT = /^(-?\d+([.,]\d+)?(e[-+]?\d+)?|inf)$/i;
const FLAG_DIACRITIC = /@[PNRDCU]\.[^@\s]+@|@_EPSILON_SYMBOL_@/g;

/** Undefined for the `+?` of an unknown word. */
function parseOfAnalysis(printed: string): string | undefined {
  const analysis = printed.replace(FLAG_DIACRITIC, '');
  if (analysis === '' || analysis.endsWith('+?')) return undefined;
  const angled = /^.[^+]*<.*>$/.test(analysis) && hasAngleTags(analysis) ? parseOfAngleTags(analysis) : undefined;
  return angled ?? parseOf(analysis).text;
}

interface OpenWord {
  readonly form: string;
  readonly line: number;
  readonly parses: string[];
  decidedBy?: string;
  length: number;
}

/**
 * A second blank line ends a sentence, and so does the answer to an empty input line. Words that no such mark follows
 * are split into sentences at final punctuation.
 */
class LookupLines implements LineHandler {
  readonly #context: ReadContext;
  readonly #sentence: SentenceBuilder;
  #word: OpenWord | undefined;
  #waiting: { token: CorpusToken; line: number }[] = [];
  /** More words than any sentence has have come without a mark. */
  #unmarked = false;

  constructor(context: ReadContext) {
    this.#context = context;
    this.#sentence = new SentenceBuilder(context);
  }

  line(text: string, number: number): void {
    const [form, analysis, ...rest] = text.split('\t').map(cleanField);
    if (form === '' && (!analysis || analysis === '+?')) {
      const endsSentence = !this.#word || analysis === '+?';
      this.#closeWord();
      if (endsSentence) this.#finish();
      return;
    }
    if (!analysis) {
      throw fault(
        this.#context,
        number,
        `${excerpt(form)} has no analysis; expected the word, a tab, then its analysis or +?`,
      );
    }
    if (form !== this.#word?.form) this.#closeWord();
    this.#word ??= { form, line: number, parses: [], length: 0 };
    this.#word.length += text.length;
    checkRecordLength(this.#context, number, this.#word.length);
    let whole = analysis;
    for (const field of rest) {
      // Xerox's lookup prints the lemma and the tags in columns of their own.
      if (field[0] === '+') whole += field;
      else if (field.startsWith('machine=')) this.#word.decidedBy = field.slice('machine='.length);
      else if (field && !WEIGHT.test(field)) {
        throw fault(this.#context, number, `${excerpt(field)} is not a weight; lookup has one analysis a line`);
      }
    }
    const parse = parseOfAnalysis(whole);
    if (parse) this.#word.parses.push(parse);
  }

  end(): void {
    this.#closeWord();
    this.#unmarked = true;
    this.#finish();
  }

  #closeWord(): void {
    if (!this.#word) return;
    const { form, parses, decidedBy, line } = this.#word;
    this.#word = undefined;
    this.#waiting.push({ token: tokenWithReadings(form, parses, false, decidedBy), line });
    this.#unmarked ||= this.#waiting.length > LIMITS.sentenceTokens;
    if (this.#unmarked) this.#release();
  }

  #release(): void {
    for (const { token, line } of this.#waiting.splice(0)) {
      const { tokens } = this.#sentence;
      // A plain word list has no sentences at all, and is cut at the limit.
      if (this.#unmarked && (opensSentence(tokens, token.form) || tokens.length === LIMITS.sentenceTokens))
        this.#sentence.finish();
      this.#sentence.add(token, line);
    }
  }

  #finish(): void {
    this.#release();
    this.#sentence.finish();
    this.#unmarked = false;
  }
}

export const lookup: Codec = {
  reader: (context) => lineReader(context, new LookupLines(context)),

  writer: (options) =>
    sentenceWriter(({ tokens }) => {
      let out = '';
      for (const token of tokens) {
        const mark = machineMark(token, options);
        const end = mark ? `\t0.000000\tmachine=${mark}\n` : '\n';
        const readings = readingsOf(token, options);
        for (const reading of readings) out += `${token.form}\t${reading}${end}`;
        out += readings.length > 0 ? '\n' : `${token.form}\t+?${end}\n`;
      }
      return `${out}\n`;
    }),
};
