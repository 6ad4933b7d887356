/** The Apertium stream: `^form/lemma<tag><tag>/lemma<tag>$`, with blanks and `[superblanks]` between the units. */
import { parseOf } from '../morphology/parse.ts';
import {
  type Codec,
  type CorpusReader,
  checkRecordLength,
  excerpt,
  fault,
  type ReadContext,
  sentenceWriter,
} from './codec.ts';
import { NO_REMARK, readingsOf, readRemark, remarkOn, tokenWithReadings } from './readings.ts';
import { flat, oncePerText } from './ready-text.ts';
import { cleanField, isFinalPunctuation, SentenceBuilder } from './sentence-builder.ts';
import { flatTags, hasAngleTags, parseOfAngleTags } from './tag-lists.ts';

const escaped = (text: string): string => text.replace(/[\\^$/<>[\]{}@*+#~]/g, '\\$&');
const unescaped = (text: string): string => text.replace(/\\(.)/g, '$1');

const analysisOf = oncePerText((text) => {
  const parse = parseOf(text);
  const tags = flatTags(parse).map((tag) => `<${tag.replace(/[\\^$/<>]/g, '\\$&')}>`);
  return flat('/', escaped(parse.root), tags.join(''));
});

/** What may follow a sentence's `<sent>` token and still belong to it. */
const TRAILING = /^([.!?…]+|[)\]”’»])$/;

class ApertiumReader implements CorpusReader {
  readonly #context: ReadContext;
  readonly #sentence: SentenceBuilder;
  #remark = NO_REMARK;
  #state: 'blank' | 'unit' | 'superblank' = 'blank';
  /** The unit or superblank under way, with its escapes, and the line on which it opened. */
  #piece = '';
  #opened = 1;
  #line = 1;
  #previous = '';
  #escaping = false;
  #lineIsEmpty = true;
  #ended = false;
  #sawUnit = false;
  #firstText: number | undefined;

  constructor(context: ReadContext) {
    this.#context = context;
    this.#sentence = new SentenceBuilder(context);
  }

  push(text: string): void {
    for (const character of text) {
      const lineEnd = character === '\r' || (character === '\n' && this.#previous !== '\r');
      this.#previous = character;
      if (lineEnd) this.#endLine();
      else if (this.#escaping || character === '\\') {
        this.#escaping = !this.#escaping;
        if (this.#state !== 'blank') this.#piece += character;
      } else if (this.#state === 'blank') this.#readBlank(character);
      else if (this.#state === 'unit' && character === '^') throw this.#unclosed();
      else if (character === (this.#state === 'unit' ? '$' : ']')) this.#closePiece();
      else this.#piece += character;
    }
    checkRecordLength(this.#context, this.#opened, this.#piece.length);
  }

  end(): void {
    if (this.#state !== 'blank') throw this.#unclosed();
    if (!this.#sawUnit && this.#firstText !== undefined) {
      throw fault(this.#context, this.#firstText, 'no unit such as ^ev/ev<n>$ in the whole file; check the format');
    }
    this.#finish();
  }

  #unclosed(): Error {
    const [open, close] = this.#state === 'unit' ? '^$' : '[]';
    return fault(
      this.#context,
      this.#opened,
      `${excerpt(open + this.#piece)} has no closing ${close}; add it, or write \\${open}`,
    );
  }

  #readBlank(character: string): void {
    if (character === '^' || character === '[') {
      this.#state = character === '^' ? 'unit' : 'superblank';
      this.#opened = this.#line;
    } else if (character.trim() !== '') {
      this.#firstText ??= this.#line;
      this.#lineIsEmpty = false;
    }
  }

  #endLine(): void {
    if (this.#state === 'unit') throw this.#unclosed();
    const last = this.#sentence.tokens.at(-1);
    if (this.#lineIsEmpty || this.#context.sentencePerLine || (last && isFinalPunctuation(last.form))) this.#finish();
    this.#escaping = false;
    this.#lineIsEmpty = true;
    this.#line++;
  }

  #closePiece(): void {
    const piece = cleanField(this.#piece);
    if (this.#state === 'unit') this.#readUnit(piece);
    else if (piece.startsWith('tezgah ')) {
      this.#finish();
      this.#remark = readRemark(piece);
    }
    if (piece) this.#lineIsEmpty = false;
    this.#piece = '';
    this.#state = 'blank';
  }

  #readUnit(unit: string): void {
    const [surface, ...analyses] = (`/${unit}`.match(/\/(?:\\.|[^\\/])*/g) ?? []).map((field) => field.slice(1));
    // The tagger prints an analysis with no surface form before it, unless it is told otherwise.
    const bare = analyses.length === 0 && (hasAngleTags(surface) || /^\*./.test(surface));
    const form = unescaped(bare ? surface.replace(/^\*|(?<!\\)<.*/g, '') : surface).trim();
    const known = (bare ? [surface] : analyses).filter(
      (analysis) => !/^\*/.test(analysis) || hasAngleTags(analysis) || /^\*</.test(analysis),
    );
    const parses = known.map((analysis) => {
      const parse = parseOfAngleTags(analysis);
      if (parse) return parse;
      throw fault(
        this.#context,
        this.#line,
        `${excerpt(analysis)} is not an analysis; expected a lemma and tags, as in ev<n><gen>`,
      );
    });
    const trailing = this.#ended && TRAILING.test(form);
    if (this.#ended && !trailing) this.#finish();
    const { firstIsPick, machine } = this.#remark;
    const token = tokenWithReadings(form, parses, firstIsPick, machine.get(this.#sentence.tokens.length));
    this.#sentence.add(bare || analyses.length > 0 ? token : { ...token, candidates: undefined }, this.#line);
    // A remark counts the tokens of one whole sentence.
    this.#ended = trailing || (this.#remark === NO_REMARK && known.some((analysis) => analysis.endsWith('<sent>')));
    this.#sawUnit = true;
  }

  #finish(): void {
    if (this.#sentence.tokens.length > 0) this.#remark = NO_REMARK;
    this.#sentence.finish();
    this.#ended = false;
  }
}

export const apertium: Codec = {
  reader: (context) => new ApertiumReader(context),

  writer: (options) =>
    sentenceWriter(({ tokens }) => {
      const remark = remarkOn(tokens, options);
      let out = remark && `[tezgah ${remark}]`;
      for (let at = 0; at < tokens.length; at++) {
        const token = tokens[at];
        const form = escaped(token.form);
        const readings = readingsOf(token, options);
        const joined = at === 0 || (token.start !== undefined && token.start === tokens[at - 1].end);
        out += joined ? `^${form}` : ` ^${form}`;
        for (const reading of readings) out += analysisOf(reading);
        out += readings.length === 0 && (token.candidates || token.decidedBy) ? `/*${form}$` : '$';
      }
      return isFinalPunctuation(tokens.at(-1)?.form ?? '') ? `${out}\n` : `${out}\n\n`;
    }),
};
