import { cleanForm } from '../text/clean-text.ts';
import type { Extent } from './diagnostic.ts';

export type LexemeKind =
  | 'word'
  | 'number'
  | 'string'
  | 'variable'
  | 'set'
  | 'symbol'
  | 'comment'
  /** The rest of the line after `example`. */
  | 'sentence'
  | 'unclosed'
  | 'stray'
  | 'end';

export interface Lexeme extends Extent {
  readonly kind: LexemeKind;
  /** In NFC; a string without its quotes and escapes, a set without its `@`. */
  readonly text: string;
}

const SPACE = /[\s\u00ad\u200b-\u200f\u2060]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const SYMBOL = /\.\.|!=|[=,;:.|()]/y;
const NUMBER = /[+-]?\d+(?:\.\d+)?(?![\p{L}\d_-])/uy;
/** Apart from `WORD`, as a pattern with classes of all letters takes long to compile where it ignores case. */
const PREFIXES = /(?:(?:stem|first|any)\.(?=[a-z])){0,16}/iy;
const WORD = /[@\p{L}\p{N}_*][\p{L}\p{N}\p{M}\p{Cf}_*-]*(?:\[\w+\])?/uy;
const ASCII = /^[ -~]*$/;
const OPENING_QUOTES = '"“”„';

const cleaned = (text: string): string => (ASCII.test(text) ? text : cleanForm(text));

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** A word processor curls quotes, so those delimit too. Between straight quotes, a curly one is plain text. */
function stringAt(text: string, start: number): Lexeme {
  const closers = text[start] === '"' ? '"' : OPENING_QUOTES;
  let at = start + 1;
  for (; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (closers.includes(text[at])) {
      return { kind: 'string', text: cleaned(text.slice(start + 1, at).replace(/\\(.)/g, '$1')), start, end: at + 1 };
    }
    if (text[at] === '\\' && /["“”„\\]/.test(text[at + 1] ?? '')) at++;
  }
  return { kind: 'unclosed', text: text.slice(start, at), start, end: at };
}

function lexemeAt(text: string, start: number): Lexeme {
  const upTo = (kind: LexemeKind, end: number): Lexeme => ({ kind, text: text.slice(start, end), start, end });
  const first = text[start];
  if (first === '#' || text.startsWith('//', start)) return upTo('comment', endOf(REST_OF_LINE, text, start));
  if (OPENING_QUOTES.includes(first)) return stringAt(text, start);
  let end = endOf(SYMBOL, text, start);
  if (end > start) return upTo('symbol', end);
  end = endOf(NUMBER, text, start);
  if (end > start) return upTo('number', end);
  end = endOf(WORD, text, endOf(PREFIXES, text, start));
  if (end === start) return upTo('stray', start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1));
  const name = cleaned(text.slice(start, end));
  if (first === '@') return { kind: 'set', text: name.slice(1), start, end };
  return { kind: first === '_' ? 'variable' : 'word', text: name, start, end };
}

/** Splits any text into lexemes, comments included. The last is always of the kind `end`. */
export function lex(text: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  for (let at = endOf(SPACE, text, 0); at < text.length; at = endOf(SPACE, text, at)) {
    const before = lexemes.at(-1);
    const lexeme = lexemeAt(text, at);
    lexemes.push(lexeme);
    at = lexeme.end;
    const isValue = before?.kind === 'symbol' && before.text !== '.';
    if (lexeme.kind === 'word' && !isValue && lexeme.text.toLowerCase() === 'example') {
      const end = endOf(REST_OF_LINE, text, at);
      const start = Math.min(endOf(SPACE, text, at), end);
      lexemes.push({ kind: 'sentence', text: cleaned(text.slice(start, end)).trimEnd(), start, end });
      at = end;
    }
  }
  lexemes.push({ kind: 'end', text: '', start: text.length, end: text.length });
  return lexemes;
}
