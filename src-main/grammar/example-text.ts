import { inflectionOf, type Parse } from '../morphology/parse.ts';
import { turkishTagset } from '../morphology/tagset.ts';
import { type Word, wordWithCandidates } from '../morphology/word.ts';
import { InputError } from '../text/input-error.ts';
import { foldSpelling } from '../text/letter-case.ts';

/** What an example expects of one token. */
export interface Mark {
  readonly token: number;
  readonly kind: 'all' | 'none' | 'some' | 'unit' | 'apart';
  /** Tags, perhaps with a root, that parses must fit. Empty for a mark that is only about units. */
  readonly pattern: string;
  readonly text: string;
}

/** Segments and analyses running text. */
export type WordsOfText = (text: string) => readonly Word[];

const PIECE = /\[((?:\\.|[^\\\]])*)\]|\{((?:\\.|[^\\}])*)\}|(?:\\.|[^\\[\]{}\s])+|\s+|./gs;
const LONGEST_EXAMPLE = 200_000;

const unescaped = (text: string): string => text.replace(/\\([\\[\]{}\s])/g, '$1');

/** Protects text for use as a word, a candidate or a mark of an example. */
export const escapeForExample = (text: string): string =>
  text.replace(/[\\[\]{}]|\s/g, (found) => (/[\r\n]/.test(found) ? '\\ ' : `\\${found}`));

function readMark(token: number, inside: string): Mark {
  const text = `[${inside}]`;
  const body = inside.trim();
  if (body === '!unit') return { token, kind: 'apart', pattern: '', text };
  if (/^unit(\s|$)/.test(body)) return { token, kind: 'unit', pattern: unescaped(body.slice(4).trim()), text };
  // In `!+Punc`, the first character is the root.
  const sign = /^[!?](?!\+[^+])/.test(body) ? body[0] : '';
  const pattern = unescaped(body.slice(sign.length));
  if (pattern === '') throw new InputError(`the mark ${text} is empty; name a tag, as in [Noun]`);
  return { token, kind: sign === '!' ? 'none' : sign === '?' ? 'some' : 'all', pattern, text };
}

/** Throws `InputError` when the marks are malformed. */
export function readExample(text: string, wordsOf: WordsOfText): { words: Word[]; marks: Mark[] } {
  if (text.length > LONGEST_EXAMPLE) throw new InputError('the example is too long; keep it to one sentence');
  const words: Word[] = [];
  const marks: Mark[] = [];
  let pending: string[] = [];
  const analysePending = (): void => {
    const plain = unescaped(pending.join('')).trim();
    if (plain !== '') for (const word of wordsOf(plain)) words.push(word);
    pending = [];
  };
  for (const [piece, mark, candidates] of text.matchAll(PIECE)) {
    if (mark !== undefined) {
      analysePending();
      if (words.length === 0) throw new InputError(`the mark ${piece} has no word; put it directly after one`);
      marks.push(readMark(words.length - 1, mark));
    } else if (candidates !== undefined) {
      const form = unescaped(pending.pop() ?? '');
      if (form.trim() === '') throw new InputError('candidates in braces have no word; put them directly after one');
      analysePending();
      words.push(wordWithCandidates(form, (candidates.match(/(?:\\.|[^\\\s])+/gs) ?? []).map(unescaped)));
    } else if (/^[[\]{}]$/.test(piece)) {
      throw new InputError(`"${piece}" has no partner; close it, or write \\${piece} for the character itself`);
    } else pending.push(piece);
  }
  analysePending();
  return { words, marks };
}

function sameTag(written: string, tag: string): boolean {
  const info = turkishTagset().find(tag);
  return [tag, info?.tag, ...(info?.aliases ?? [])].some((name) => name?.toLowerCase() === written.toLowerCase());
}

function tagsFit(pattern: string, parse: Parse): boolean {
  const own = parse.inflection.groups;
  const { groups } = inflectionOf(pattern);
  const skipped = own.length - groups.length;
  return (
    skipped >= 0 &&
    groups.every(({ tags }, at) => tags.every((written) => own[skipped + at].tags.some((tag) => sameTag(written, tag))))
  );
}

/** Whether the parse's last groups have the pattern's tags, and the pattern's root if it begins with one. */
export function fits(pattern: string, parse: Parse): boolean {
  if (pattern === '' || pattern === parse.text || tagsFit(pattern.replace(/^\+/, ''), parse)) return true;
  const { length } = parse.root;
  if (foldSpelling(pattern.slice(0, length)) !== foldSpelling(parse.root)) return false;
  return pattern.length === length || (pattern[length] === '+' && tagsFit(pattern.slice(length + 1), parse));
}
