/** The stream format of VISL CG-3: a `"<form>"` line, then an indented `"lemma" tag tag` line for each reading. */

import { InternTable } from '../morphology/intern.ts';
import { parseOf } from '../morphology/parse.ts';
import { detached } from '../text/detached.ts';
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
import { NO_REMARK, readingsOf, readRemark, remarkOn, tokenWithReadings } from './readings.ts';
import { flat, oncePerText } from './ready-text.ts';
import { cleanField, opensSentence, SentenceBuilder } from './sentence-builder.ts';
import { flatTags, parseOfParts, type Reading } from './tag-lists.ts';

const COHORT = /^"<((?:\\.|[^\\])*?\\?)>"(?:\s|$)/;
const READING = /^"((?:\\.|[^\\])+?)"(?:\s+(.*))?$/;
const COMMENT = /^#\s*(sent_id|newdoc(?: id)?|tezgah)\s*(?:=\s*(.*))?$/;

/** What a grammar adds to a reading and is not morphology: traces, syntactic functions, dependencies, weights. */
const NOT_MORPHOLOGY =
  /^(?:(?:SELECT|REMOVE|IFF|MAP|ADD|REPLACE|SUBSTITUTE|APPEND|COPY|UNMAP|SETPARENT|SETCHILD)\S*:\d+|@.|#\d+(?:->|→)\d+$|ID:\d+$|R:\S+:\d+$|<W:[-\d.]+>$)/;

/** CG-3 ends a quoted string at a quote before a space, and a tag at any space. A backslash shields either. */
const escapeQuoted = (text: string): string => (/[\\"]/.test(text) ? text.replace(/\\|"(?= )/g, '\\$&') : text);
const escapeTag = (tag: string): string =>
  `${NOT_MORPHOLOGY.test(tag) || tag[0] === '"' ? '\\' : ''}${tag.replace(/[\\ ]/g, '\\$&')}`;
const unescaped = (text: string): string => (text.includes('\\') ? text.replace(/\\(.)/g, '$1') : text);

const readingLine = oncePerText((text) => {
  const parse = parseOf(text);
  return flat('\t"', escapeQuoted(parse.root), '" ', flatTags(parse).map(escapeTag).join(' '), '\n');
});

function isUnknown([{ lemma, tags }]: readonly Reading[]): boolean {
  return tags.length === 0 ? lemma.length > 1 && lemma[0] === '*' : tags.length === 1 && tags[0] === '?';
}

/** A cohort line or a reading line, once read. Most lines repeat, and are read only once. */
type KnownLine = { readonly form: string } | ReadingLine;

interface ReadingLine extends Reading {
  readonly indent: number;
  readonly length: number;
  /** The parse of this reading where it has no sub-readings. Filled on first use. */
  parse: string | undefined;
}

function parseOfLines(lines: readonly ReadingLine[]): string {
  if (lines.length > 1) return parseOfParts(lines);
  lines[0].parse ??= parseOf(parseOfParts(lines)).text;
  return lines[0].parse;
}

interface OpenCohort {
  readonly form: string;
  readonly line: number;
  /** Each with its sub-readings, deepest first, which is their order in the word. */
  readonly readings: ReadingLine[][];
  /** How far the first reading is indented. A deeper line is a sub-reading. */
  indent?: number;
  length: number;
}

class CgLines implements LineHandler {
  readonly #context: ReadContext;
  readonly #sentence: SentenceBuilder;
  readonly #known = new InternTable<KnownLine>(50_000);
  #cohort: OpenCohort | undefined;
  #remark = NO_REMARK;
  /** The stream has said where this sentence starts, so punctuation does not end it. */
  #delimited = false;
  #inElement = false;
  #sawCohort = false;
  #firstText: number | undefined;

  constructor(context: ReadContext) {
    this.#context = context;
    this.#sentence = new SentenceBuilder(context);
  }

  line(given: string, number: number): void {
    const known = this.#known.get(given);
    if (known) this.#take(known, number);
    else this.#readLine(detached(given), number);
  }

  #readLine(raw: string, number: number): void {
    const text = cleanField(raw);
    const indent = /^\s*/.exec(raw)?.[0].length ?? 0;
    if (text.startsWith('"<') && (indent === 0 || text.endsWith('>"'))) {
      this.#take(this.#known.set(raw, this.#readCohort(text, number)), number);
    } else if (text[0] === '"' && indent > 0) {
      this.#take(this.#known.set(raw, this.#readReading(text, indent, number)), number);
    } else if (text === '') {
      // vislcg3 puts a blank line after each delimiter, also inside a sentence whose remark has marks still to give.
      if (!this.#inElement && this.#remark.lastMarked <= this.#sentence.tokens.length) this.#finish();
    } else if (indent > 0 && this.#cohort && text[0] !== ';' && text[0] !== '#' && text[0] !== '<') {
      throw fault(
        this.#context,
        number,
        `${excerpt(text)} is not a reading; expected a quoted lemma and tags, as in "ev" Noun`,
      );
    } else this.#readText(text, number);
  }

  end(): void {
    this.#finish();
    if (!this.#sawCohort && this.#firstText !== undefined) {
      throw fault(this.#context, this.#firstText, 'no cohort line such as "<ev>" in the whole file; check the format');
    }
  }

  /** CG-3 passes over any other line, and over readings that it has removed, which start with a semicolon. */
  #readText(text: string, number: number): void {
    const comment = COMMENT.exec(text);
    const element = /^<(\/?)s(?:\s+id="([^"]*)")?[\s>]/i.exec(text);
    if (text[0] !== '#' && text[0] !== '<') this.#firstText ??= number;
    if (!comment && !element && text !== '<STREAMCMD:FLUSH>') return;
    this.#finish();
    const { facts } = this.#sentence;
    if (element) this.#inElement = this.#delimited = !element[1];
    if (element?.[2]) facts.id = element[2];
    if (!comment) return;
    const [, key, value = ''] = comment;
    this.#delimited = true;
    if (key === 'tezgah') this.#remark = readRemark(value);
    else if (key === 'sent_id') facts.id = value;
    else facts.document = value;
  }

  #readCohort(text: string, line: number): KnownLine {
    const quoted = COHORT.exec(text)?.[1];
    if (quoted === undefined)
      throw fault(this.#context, line, `${excerpt(text)} is not closed; a cohort line is "<form>"`);
    return { form: unescaped(quoted).trim() };
  }

  #readReading(text: string, indent: number, line: number): ReadingLine {
    const match = READING.exec(text);
    if (!match) throw fault(this.#context, line, `the lemma in ${excerpt(text)} is empty or has no closing quote`);
    const tags = (match[2]?.match(/(?:\\.|\S)+/g) ?? []).filter((tag) => !NOT_MORPHOLOGY.test(tag)).map(unescaped);
    return { lemma: unescaped(match[1]), tags, indent, length: text.length, parse: undefined };
  }

  #take(known: KnownLine, line: number): void {
    if ('form' in known) this.#openCohort(known.form, line);
    else this.#addReading(known, line);
  }

  #openCohort(form: string, line: number): void {
    this.#closeCohort();
    if (!this.#delimited && opensSentence(this.#sentence.tokens, form)) this.#finish();
    this.#cohort = { form, line, readings: [], indent: undefined, length: 0 };
    this.#sawCohort = true;
  }

  #addReading(reading: ReadingLine, line: number): void {
    const cohort = this.#cohort;
    if (!cohort) throw fault(this.#context, line, 'a reading with no cohort; put a "<form>" line right above it');
    cohort.length += reading.length;
    checkRecordLength(this.#context, line, cohort.length);
    const { indent } = reading;
    cohort.indent ??= indent;
    if (indent > cohort.indent) cohort.readings[cohort.readings.length - 1].unshift(reading);
    else cohort.readings.push([reading]);
  }

  #closeCohort(): void {
    if (!this.#cohort) return;
    const { form, line, readings } = this.#cohort;
    const { firstIsPick, machine } = this.#remark;
    const parses = readings.filter((parts) => !isUnknown(parts)).map(parseOfLines);
    const token = tokenWithReadings(form, parses, firstIsPick, machine.get(this.#sentence.tokens.length));
    this.#sentence.add(readings.length > 0 ? token : { ...token, candidates: undefined }, line);
    this.#cohort = undefined;
  }

  #finish(): void {
    this.#closeCohort();
    if (this.#sentence.tokens.length === 0) return;
    this.#sentence.finish();
    this.#remark = NO_REMARK;
    this.#delimited = false;
  }
}

export const cg: Codec = {
  reader: (context) => lineReader(context, new CgLines(context)),

  writer: (options) =>
    sentenceWriter(({ tokens, id, document }, number) => {
      let out = document === undefined ? '' : `# newdoc${document && ` id = ${cleanField(document)}`}\n`;
      out += `# sent_id = ${id ? cleanField(id) : number}\n`;
      const remark = remarkOn(tokens, options);
      if (remark) out += `# tezgah = ${remark}\n`;
      for (const token of tokens) {
        const form = escapeQuoted(token.form);
        const readings = readingsOf(token, options);
        out += `"<${form}>"\n`;
        for (const reading of readings) out += readingLine(reading);
        if (readings.length === 0 && (token.candidates || token.decidedBy)) out += `\t"${form}" ?\n`;
      }
      return `${out}\n`;
    }),
};
