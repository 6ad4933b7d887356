import { CleanText, cleanForm } from './clean-text.ts';
import { detached } from './detached.ts';
import { LIMITS } from './limits.ts';
import { TokenScanner } from './token-scanner.ts';
import { wordLists } from './word-lists.ts';

export { cleanForm };

/** Offsets into the source text. `form` is the clean form of that slice. */
export interface TokenSpan {
  start: number;
  end: number;
  form: string;
}

export interface SentenceSpan {
  start: number;
  end: number;
  tokens: TokenSpan[];
}

export interface SegmentOptions {
  /** Every line is one sentence, whatever its punctuation. */
  readonly sentencePerLine?: boolean;
}

const WIDE_SPACE = /\s/;
const TERMINAL = /^[.!?…]+$/;
const CLOSER = /^(?:["'”’»›)\]}]|''|’’)$/;
const ALWAYS_CLOSES = /^[”»›)\]}]$/;
const CONTINUES = /^[,;:]$/;
const DASH = /^[-–—]+$/;
const LOWER_CASE = /^\p{Ll}/u;
const CAPITALIZED = /^\p{Lu}/u;
const VOWEL = /[aeıioöuüâîû]/i;

function isSpace(code: number): boolean {
  if (code < 0x7f) return code <= 32;
  return code <= 0xa0 || (code >= 0x1680 && code !== 0xfeff && WIDE_SPACE.test(String.fromCharCode(code)));
}

/** How many line breaks the character at `offset` stands for. A paragraph separator counts as a blank line. */
function lineBreaks(text: string, offset: number): number {
  const code = text.charCodeAt(offset);
  if (code === 13) return text.charCodeAt(offset + 1) === 10 ? 0 : 1;
  if (code === 10 || code === 11 || code === 0x85 || code === 0x2028) return 1;
  return code === 12 || code === 0x2029 ? 2 : 0;
}

function count(tokens: readonly TokenSpan[], pattern: RegExp): number {
  return tokens.reduce((sum, token) => sum + Number(pattern.test(token.form)), 0);
}

/** Whether `next` belongs with the final punctuation before it. */
function closes(tokens: readonly TokenSpan[], next: TokenSpan, text: string): boolean {
  if (TERMINAL.test(next.form) || ALWAYS_CLOSES.test(next.form)) return true;
  if (!CLOSER.test(next.form)) return false;
  const spaceAfter = next.end === text.length || isSpace(text.charCodeAt(next.end));
  if (tokens[tokens.length - 1].end === next.start) return spaceAfter || !CAPITALIZED.test(text[next.end]);
  return spaceAfter && count(tokens, /^["“”]$/) % 2 === 1;
}

/** Whether a sentence whose final punctuation starts at `tokens[stop]` is over, given the token after it. */
function endsBefore(tokens: readonly TokenSpan[], stop: number, next: TokenSpan, scanner: TokenScanner): boolean {
  const last = tokens[tokens.length - 1];
  if (stop === 0 || CONTINUES.test(next.form)) return false;
  if (tokens[stop - 1].form === '(' && last.form === ')') return false;
  const word = DASH.test(next.form) || next.form === '(' ? (scanner.wordAfter(next.end) ?? '') : next.form;
  if (!LOWER_CASE.test(word)) return true;
  // Text without capitals still has sentences, but speech runs on into "dedi", and an unlisted abbreviation into its noun.
  const before = tokens[stop - 1];
  const abbreviated = before.end === last.start && /^\p{L}+$/u.test(before.form) && !VOWEL.test(before.form);
  return stop === tokens.length - 1 && last.form === '.' && last.end < next.start && word === next.form && !abbreviated;
}

function endsWithAbbreviation(last: string, next: string): boolean {
  const { leading, trailing, openers } = wordLists();
  return openers.has(next) && !leading.has(last) && (trailing.has(last) || /^(?:\p{L}\.){2,}$/u.test(last));
}

/** The tokens of each sentence, with offsets into `text`. */
function* tokenRuns(text: string, sentencePerLine: boolean): Generator<TokenSpan[]> {
  const scanner = new TokenScanner(text, sentencePerLine);
  let tokens: TokenSpan[] = [];
  let stop = -1;
  for (let start = 0; ; ) {
    let breaks = 0;
    while (start < text.length && isSpace(text.charCodeAt(start))) breaks += lineBreaks(text, start++);
    if (start >= text.length) break;
    const last: TokenSpan | undefined = tokens.length > 0 ? tokens[tokens.length - 1] : undefined;
    const end = scanner.tokenEnd(start, last?.end === start && CLOSER.test(last.form));
    const token = { start, end, form: text.slice(start, end) };
    let over = breaks >= (sentencePerLine ? 1 : 2) || tokens.length >= LIMITS.sentenceTokens;
    if (last && !over && !sentencePerLine) {
      if (stop < 0) over = text.charCodeAt(last.end - 1) === 46 && endsWithAbbreviation(last.form, token.form);
      else if (!closes(tokens, token, text)) {
        over = endsBefore(tokens, stop, token, scanner);
        stop = -1;
      }
    }
    if (last && over) {
      yield tokens;
      tokens = [];
      stop = -1;
    }
    const first = text.charCodeAt(start);
    const mayStop = first === 46 || first === 33 || first === 63 || first === 0x2026;
    if (mayStop && stop < 0 && !sentencePerLine && TERMINAL.test(token.form)) stop = tokens.length;
    tokens.push(token);
    start = end;
  }
  if (tokens.length > 0) yield tokens;
}

/**
 * Splits a text into sentences and tokens. A line break inside a sentence does not end it; a blank line does.
 * A token or sentence longer than `LIMITS` allows is cut there, and goes on as the next one.
 */
export function* segment(text: string, options: SegmentOptions = {}): Iterable<SentenceSpan> {
  const clean = new CleanText(text);
  const changed = clean.text !== text;
  for (const tokens of tokenRuns(clean.text, options.sentencePerLine ?? false)) {
    for (const token of clean.isPlain ? [] : tokens) {
      token.form = cleanForm(token.form);
      if (!changed) continue;
      token.start = clean.sourceOffset(token.start, 'start');
      token.end = clean.sourceOffset(token.end, 'end');
    }
    yield { start: tokens[0].start, end: tokens[tokens.length - 1].end, tokens };
  }
}

/** A sentence with its own slice of the source. Its offsets count from the start of the whole stream. */
export type StreamedSentence = SentenceSpan & { text: string };

/** Tokens that must be whole after a sentence before its end is certain. */
const LOOKAHEAD = 3;
const LINE_BREAK = /^[^\S\r\n]*[\r\n]/;
const BLANK_LINE = /^[^\S\r\n]*(?:\r\n|\r(?!\n)|\n)[^\S\r\n]*[\r\n]/;

/** `segment` for a text that comes in pieces. However the text is cut, the sentences are the same. */
export class Segmenter {
  readonly #options: SegmentOptions;
  #pending = '';
  #offset = 0;
  #scanned = 0;

  constructor(options: SegmentOptions = {}) {
    this.#options = options;
  }

  /** The sentences that no later text can change. */
  push(chunk: string): StreamedSentence[] {
    this.#pending += chunk;
    // An unfinished sentence is scanned again; waiting until a long one has grown keeps the total linear.
    if (this.#scanned > 1024 && this.#pending.length < this.#scanned * 1.5) return [];
    // As one flat string, its letters are quicker to read.
    this.#pending = detached(this.#pending);
    const sentences = [...segment(this.#pending, this.#options)];
    return this.#take(sentences.slice(0, this.#settled(sentences)));
  }

  end(): StreamedSentence[] {
    return this.#take([...segment(this.#pending, this.#options)]);
  }

  #settled(sentences: readonly SentenceSpan[]): number {
    const text = this.#pending;
    const hardBreak = this.#options.sentencePerLine ? LINE_BREAK : BLANK_LINE;
    let whole = text.length;
    while (whole > 0 && text.length - whole < 2 * LIMITS.tokenLength && !isSpace(text.charCodeAt(whole - 1))) whole--;
    let following = 0;
    for (let index = sentences.length - 1; index >= 0; index--) {
      const { end, tokens } = sentences[index];
      if (following >= LOOKAHEAD || hardBreak.test(text.slice(end, end + 80))) return index + 1;
      following += tokens.filter((token) => token.end <= whole).length;
    }
    return 0;
  }

  #take(sentences: readonly SentenceSpan[]): StreamedSentence[] {
    const offset = this.#offset;
    const taken = sentences.at(-1)?.end ?? 0;
    const streamed = sentences.map(({ start, end, tokens }) => {
      for (let at = 0; at < tokens.length; at++) {
        tokens[at].start += offset;
        tokens[at].end += offset;
      }
      return { start: start + offset, end: end + offset, tokens, text: this.#pending.slice(start, end) };
    });
    this.#pending = this.#pending.slice(taken);
    this.#offset += taken;
    this.#scanned = this.#pending.length;
    return streamed;
  }
}
