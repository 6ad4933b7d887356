import { LIMITS } from './limits.ts';
import { wordLists } from './word-lists.ts';

/** Every character that people type or editors put for the apostrophe before a suffix. */
export const APOSTROPHES = "'’‘ʼʻ`´′＇‛ʹ";

const sticky = (source: string): RegExp => new RegExp(source, 'uy');

// Every repetition is bounded, so that no text makes the scanner look far ahead again and again.
const LETTER = String.raw`(?:(?![ʼʻʹ])[\p{L}\p{M}])`;
const ALPHANUMERIC = String.raw`(?:(?![ʼʻʹ])[\p{L}\p{M}\p{N}])`;
const RUN = `${ALPHANUMERIC}{1,${LIMITS.tokenLength}}`;
const LONGEST_SUFFIX = 64;
const DOMAINS = 'com|org|net|edu|gov|mil|info|io|tr|eu|de|uk|co|tv';

const ADDRESS = sticky(
  [
    String.raw`(?:(?:https?|ftp)://|www\.)[^\s<>"“”«»${APOSTROPHES}]{0,2000}[\p{L}\p{N}/=_#]`,
    String.raw`[\p{L}\p{N}][\p{L}\p{N}._+\-]{0,63}@[\p{L}\p{N}\-]{1,63}(?:\.[\p{Ll}\p{N}\-]{1,63}|\.\p{Lu}{2,12}(?!\p{L})){1,6}`,
    String.raw`(?:[a-zA-Z0-9\-]{2,63}\.){1,4}(?:${DOMAINS})(?!${ALPHANUMERIC})(?:/[\w/.?=&%\-]{0,500}[\w/])?`,
    String.raw`[#@][\p{L}\p{N}_]{1,140}`,
  ].join('|'),
);
const DIGITS = String.raw`\d{1,64}(?:[.,:/]\d{1,64}){0,12}`;
const NUMBER = sticky(String.raw`[%‰]?${DIGITS}(?:[\-–]%?${DIGITS}){0,4}(?:%(?!\d))?(?:${RUN})?`);
const DOTTED_LETTERS = sticky(String.raw`(?:\p{L}\.){2,8}(?:\p{Lu}(?!${ALPHANUMERIC}))?|\p{Lu}\.\p{Lu}(?![\p{L}.])`);
const WORD = sticky(RUN);
const WORD_TAIL = sticky(
  String.raw`[\-‐‑]\d{1,8}(?:${RUN})?|-y?[ıiuü](?!${ALPHANUMERIC})|&\p{Lu}\p{L}{0,3}(?!\p{L})|\+\+|(?<=\d)(?:\.\d{1,4}){1,4}`,
);
const HYPHENATED = sticky(`[\\-‐‑]${RUN}`);
const SUFFIX = sticky(`(?:[${APOSTROPHES}]{1,2}${LETTER}{1,${LONGEST_SUFFIX}}){1,3}`);
const LOOSE_SUFFIX = sticky(`[${APOSTROPHES}]\\p{Ll}{1,64}`);
const PICTURE = String.raw`\p{Extended_Pictographic}[\ufe0f\p{Emoji_Modifier}\u{e0020}-\u{e007f}]{0,8}`;
const SIGN = sticky(
  [
    String.raw`\.{2,64}|[!?]\.\.(?!\.)|-{2,64}|''|’’|‘‘|${'``'}|\([!?]\)`,
    String.raw`(?<!\S)[:;]-?[()DP](?![\p{L}\p{N}])`,
    String.raw`\p{Regional_Indicator}{2}|${PICTURE}(?:\u200d${PICTURE}){0,8}|°[CF](?!\p{L})`,
    String.raw`[^][\p{M}]{0,8}`,
  ].join('|'),
);
const TAKES_SUFFIX = /^[%‰$€£₺¥°\p{Extended_Pictographic}]/u;
const ROMAN = /^(?=.)X{0,3}(?:IX|IV|V?I{0,3})$/;
const INITIAL = /^\p{Lu}$/u;
const NEXT_WORD = sticky(String.raw`[^\S\r\n]{0,40}(?:\r\n?|\n)?[^\S\r\n]{0,40}([\p{L}\p{N}]{1,40}|[,;\-–/)])`);
const NEXT_WORD_IN_LINE = sticky(String.raw`[^\S\r\n]{0,40}([\p{L}\p{N}]{1,40}|[,;\-–/)])`);
const CAPITALIZED = /^\p{Lu}/u;

const LONE_SIGNS = '.?!:;"()-';
const PLAIN_LETTERS = new Uint8Array(0x180);
for (const letter of 'abcçdefgğhıijklmnoöpqrsştuüvwxyzâîûABCÇDEFGĞHIİJKLMNOÖPQRSŞTUÜVWXYZÂÎÛ') {
  PLAIN_LETTERS[letter.charCodeAt(0)] = 1;
}

const isPlainLetter = (code: number): boolean => code < 0x180 && PLAIN_LETTERS[code] === 1;

/** Finds where tokens end in a clean text. */
export class TokenScanner {
  readonly #text: string;
  readonly #nextWord: RegExp;
  readonly #lists = wordLists();

  constructor(text: string, sentencePerLine: boolean) {
    this.#text = text;
    this.#nextWord = sentencePerLine ? NEXT_WORD_IN_LINE : NEXT_WORD;
  }

  /** The end of the token at `start`. After a closing quote or bracket, an apostrophe may open a bare suffix. */
  tokenEnd(start: number, afterCloser: boolean): number {
    const text = this.#text;
    const limit = Math.min(text.length, start + LIMITS.tokenLength);
    let end = start;
    while (end < limit && isPlainLetter(text.charCodeAt(end))) end++;
    const next = end < text.length ? text.charCodeAt(end) : 0;
    if (end > start && (next === 32 || next === 10 || next === 44)) return end;
    if (end === start && next === 44) return end + 1;
    const suffixed = end > start && (next === 39 || next === 0x2019) && this.#plainSuffixEnd(end + 1, limit);
    if (suffixed) return suffixed;
    // With these two, a plain sentence needs none of the patterns, which take longer to compile than it does to tag.
    if (
      end < limit &&
      (end + 1 === text.length || text.charCodeAt(end + 1) === 32 || text.charCodeAt(end + 1) === 10)
    ) {
      if (end === start && LONE_SIGNS.includes(text[end])) return end + 1;
      if (end > start + 1 && '.?!'.includes(text[end])) return next === 46 ? this.#wordEnd(start, end) : end;
    }
    end = (afterCloser && this.#match(LOOSE_SUFFIX, start)) || this.#unusualEnd(start);
    if (end <= limit) return end;
    return (text.charCodeAt(limit) & 0xfc00) === 0xdc00 ? limit - 1 : limit;
  }

  /** The word or joining sign that follows `offset` in the same paragraph. */
  wordAfter(offset: number): string | undefined {
    this.#nextWord.lastIndex = offset;
    return this.#nextWord.exec(this.#text)?.[1];
  }

  /** The end of a few plain letters that a space follows, or 0: the usual suffix after an apostrophe. */
  #plainSuffixEnd(start: number, limit: number): number {
    let end = start;
    while (end < limit && isPlainLetter(this.#text.charCodeAt(end))) end++;
    const spaced = end < limit && this.#text.charCodeAt(end) === 32;
    return spaced && end > start && end - start <= LONGEST_SUFFIX ? end : 0;
  }

  /** The end of the match at `offset`, or 0. */
  #match(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.#text) ? pattern.lastIndex : 0;
  }

  #withSuffix(end: number): number {
    return this.#match(SUFFIX, end) || end;
  }

  #unusualEnd(start: number): number {
    const whole = this.#match(ADDRESS, start) || this.#match(DOTTED_LETTERS, start);
    if (whole) return this.#withSuffix(whole);
    const number = this.#match(NUMBER, start);
    if (number) return this.#withSuffix(this.#isOrdinal(start, number) ? number + 1 : number);
    const word = this.#match(WORD, start);
    if (word) return this.#withSuffix(this.#wordEnd(start, word));
    const sign = this.#match(SIGN, start);
    return TAKES_SUFFIX.test(this.#text.slice(start, sign)) ? this.#withSuffix(sign) : sign;
  }

  #hasStop(end: number): boolean {
    return this.#text[end] === '.' && this.#text[end + 1] !== '.';
  }

  #isOrdinal(start: number, end: number): boolean {
    if (!this.#hasStop(end) || !/^\d+(?:[-–]\d+)?$/.test(this.#text.slice(start, end))) return false;
    if (this.#match(LOOSE_SUFFIX, end + 1)) return true;
    const next = this.wordAfter(end + 1);
    if (next === undefined) return false;
    if (/^\d/.test(next)) return end - start < 3 && this.#text[this.#nextWord.lastIndex] === '.';
    return !CAPITALIZED.test(next) || (end - start < 4 && !this.#lists.openers.has(next));
  }

  #wordEnd(start: number, end: number): number {
    const word = this.#text.slice(start, end);
    if (this.#hasStop(end)) return this.#isAbbreviation(word, end + 1) ? end + 1 : end;
    const bound = word.length === 1 || this.#lists.prefixes.has(word);
    return this.#match(WORD_TAIL, end) || (bound && this.#match(HYPHENATED, end)) || end;
  }

  #isAbbreviation(word: string, end: number): boolean {
    const { leading, trailing, openers } = this.#lists;
    if (leading.has(`${word}.`) || trailing.has(`${word}.`)) return true;
    if (word.length > 1 && !ROMAN.test(word)) return false;
    if (this.#match(LOOSE_SUFFIX, end)) return true;
    const next = this.wordAfter(end);
    if (next === undefined || (openers.has(next) && this.#text[this.#nextWord.lastIndex] !== '.')) return false;
    // A small letter is short for a word only before a number, as in "s. 12".
    return word.length > 1 || INITIAL.test(word) || (word !== 'o' && /^\d/.test(next));
  }
}
