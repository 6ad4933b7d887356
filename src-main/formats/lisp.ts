/** The feature lists of the 1994 tagger. A sentence is a list of tokens, and a token is `("form" parse parse …)`. */
import { parseOf } from '../morphology/parse.ts';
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
import { type Atom, lispString, readFeatureList, writeFeatureList } from './feature-list.ts';
import { NO_REMARK, readingsOf, readRemark, remarkOn, tokenWithReadings } from './readings.ts';
import { flat, oncePerText } from './ready-text.ts';
import { cleanField, opensSentence, SentenceBuilder } from './sentence-builder.ts';

interface List {
  readonly items: (Atom | List)[];
  readonly line: number;
}

/** A sentence, a token, a parse, a feature. */
const DEPTH = 4;
const LEXEME = /[()]|;.*|"(?:\\.|[^"\\])*"|[^\s()";]+|"/g;

const isAtom = (item: Atom | List | undefined): item is Atom => item !== undefined && 'text' in item;

class LispLines implements LineHandler {
  readonly #context: ReadContext;
  readonly #sentence: SentenceBuilder;
  readonly #open: List[] = [];
  #length = 0;
  #remark = NO_REMARK;

  constructor(context: ReadContext) {
    this.#context = context;
    this.#sentence = new SentenceBuilder(context);
  }

  line(raw: string, line: number): void {
    this.#length = this.#open.length > 0 ? this.#length + raw.length : 0;
    checkRecordLength(this.#context, this.#open[0]?.line ?? line, this.#length);
    for (const [lexeme] of cleanField(raw).matchAll(LEXEME)) {
      if (lexeme === '(') this.#openList(line);
      else if (lexeme === ')') this.#closeList(line);
      else if (lexeme[0] === ';') this.#readComment(lexeme);
      else this.#readAtom(lexeme, line);
    }
  }

  end(): void {
    if (this.#open.length > 0)
      throw fault(this.#context, this.#open[0].line, 'the list that opens here is never closed; add its )');
    this.#sentence.finish();
  }

  #readComment(comment: string): void {
    const [, key, value = ''] = /^;+\s*(tezgah|document)(?: (.*))?$/.exec(comment) ?? [];
    if (!key || this.#open.length > 0) return;
    this.#sentence.finish();
    if (key === 'tezgah') this.#remark = readRemark(value);
    else this.#sentence.facts.document = value;
  }

  #readAtom(lexeme: string, line: number): void {
    const list = this.#open.at(-1);
    if (lexeme === '"')
      throw fault(this.#context, line, 'a string is not closed on its line; write a quote inside one as \\"');
    if (!list) throw fault(this.#context, line, `${excerpt(lexeme)} stands outside any list; start a comment with ;`);
    const quoted = lexeme[0] === '"';
    list.items.push({ text: quoted ? lexeme.slice(1, -1).replace(/\\(.)/g, '$1').trim() : lexeme, quoted });
  }

  #openList(line: number): void {
    if (this.#open.length === DEPTH)
      throw fault(this.#context, line, 'a list inside a feature; a ) is missing here or above');
    const list = { items: [], line };
    this.#open.at(-1)?.items.push(list);
    this.#open.push(list);
  }

  #closeList(line: number): void {
    const list = this.#open.pop();
    if (!list) throw fault(this.#context, line, 'this ) closes nothing; delete it');
    if (this.#open.length > 0) return;
    // The paper prints tokens with no list around their sentence.
    if (isAtom(list.items[0])) {
      if (opensSentence(this.#sentence.tokens, list.items[0].text)) this.#sentence.finish();
      this.#readToken(list, line);
      return;
    }
    this.#sentence.finish();
    for (const token of list.items) this.#readToken(token, line);
    this.#sentence.finish();
    this.#remark = NO_REMARK;
  }

  #readToken(token: Atom | List, near: number): void {
    const [form, ...lists] = isAtom(token) ? [] : token.items;
    const line = isAtom(token) ? near : token.line;
    if (!isAtom(form) || !form.quoted)
      throw fault(this.#context, line, 'a token must start with its form in quotes, as in ("ev" …)');
    const parses = lists
      .filter((list) => !isAtom(list) || list.text.toUpperCase() !== 'NIL')
      .map((list) => this.#parseOf(list, line));
    const { firstIsPick, machine } = this.#remark;
    const read = tokenWithReadings(form.text, parses, firstIsPick, machine.get(this.#sentence.tokens.length));
    this.#sentence.add(lists.length > 0 ? read : { ...read, candidates: undefined }, line);
  }

  #parseOf(list: Atom | List, line: number): string {
    const features = isAtom(list) ? [] : list.items.map((feature) => (isAtom(feature) ? [] : feature.items));
    const paired = features.every((feature) => feature.length > 1 && feature.every(isAtom));
    const parse = paired ? readFeatureList(features as Atom[][]) : undefined;
    if (parse) return parse.text;
    throw fault(
      this.#context,
      line,
      'a parse must be a list of features with *CAT* and *R*, as in ((*CAT* N)(*R* "ev"))',
    );
  }
}

const featureListOf = oncePerText((text) => flat(' ', writeFeatureList(parseOf(text))));

export const lisp: Codec = {
  reader: (context) => lineReader(context, new LispLines(context)),

  writer: (options) =>
    sentenceWriter(({ tokens, document }) => {
      const remark = remarkOn(tokens, options);
      let out = document === undefined ? '' : `; document${document && ` ${cleanField(document)}`}\n`;
      if (remark) out += `; tezgah ${remark}\n`;
      for (const [at, token] of tokens.entries()) {
        const readings = readingsOf(token, options);
        out += `${at === 0 ? '(' : '\n '}(${lispString(token.form)}`;
        for (const reading of readings) out += featureListOf(reading);
        out += readings.length === 0 && (token.candidates || token.decidedBy) ? ' NIL)' : ')';
      }
      return `${out})\n\n`;
    }),
};
