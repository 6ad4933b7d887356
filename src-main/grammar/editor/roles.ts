import type { Lexeme } from '../lexer.ts';
import { STATEMENTS } from '../syntax.ts';

export const HIGHLIGHT_KINDS = [
  'keyword',
  'name',
  'stage',
  'feature',
  'value',
  'variable',
  'set',
  'action',
  'string',
  'number',
  'operator',
  'comment',
  'example',
  'invalid',
] as const;
export type HighlightKind = (typeof HIGHLIGHT_KINDS)[number];

/** The part that a lexeme plays. */
export interface Role {
  readonly lexeme: Lexeme;
  readonly kind: HighlightKind;
  /** For a value: the feature that it is compared with, as written. */
  readonly feature: string;
  /** It stands where a statement may begin. */
  readonly opens: boolean;
  /** Counts statements, so the lexemes of one rule share it. */
  readonly statement: number;
}

export const CONDITION_WORDS = ['not', 'Careful', 'None', 'Unambiguous', 'Has', 'Barrier'];

const BY_LEXEME: Readonly<Partial<Record<Lexeme['kind'], HighlightKind>>> = {
  comment: 'comment',
  sentence: 'example',
  string: 'string',
  number: 'number',
  variable: 'variable',
  set: 'set',
  symbol: 'operator',
  stray: 'invalid',
  unclosed: 'invalid',
};

/** What the word after a statement's keyword is. */
const AFTER_KEYWORD = new Map<string, HighlightKind>([
  ['rule', 'name'],
  ['stage', 'stage'],
  ['set', 'set'],
  ['feature', 'feature'],
]);

/** Gives each lexeme its role from its neighbours, so that it works on half-typed rules, which do not parse. */
export function rolesOf(lexemes: readonly Lexeme[]): Role[] {
  const roles: Role[] = [];
  let place: 'opening' | 'conditions' | 'list' | 'action' = 'opening';
  let before: Role | undefined;
  let feature = '';
  let statement = 0;

  const kindOfWord = (word: string, next: Lexeme): HighlightKind => {
    const symbol = before?.kind === 'operator' ? before.lexeme.text : '';
    const named = before?.kind === 'keyword' && AFTER_KEYWORD.get(before.lexeme.text.toLowerCase());
    if (named) return named;
    if (place === 'opening' && STATEMENTS.includes(word)) return 'keyword';
    if (place === 'action') return symbol === ':' ? 'action' : symbol === '(' ? 'feature' : 'value';
    const compares = next.kind === 'symbol' && /=|\(/.test(next.text);
    if (!compares && (place === 'list' || symbol.endsWith('=') || (symbol === '|' && feature !== ''))) return 'value';
    return CONDITION_WORDS.some((known) => known.toLowerCase() === word) ? 'keyword' : 'feature';
  };

  for (const [index, lexeme] of lexemes.entries()) {
    if (lexeme.kind === 'end') break;
    const word = lexeme.text.toLowerCase();
    const kind = BY_LEXEME[lexeme.kind] ?? kindOfWord(word, lexemes[index + 1]);
    const role: Role = { lexeme, kind, feature, opens: place === 'opening', statement };
    roles.push(role);
    if (kind === 'comment') continue;
    const symbol = kind === 'operator' ? word : '';
    if (symbol === '.') {
      place = 'opening';
      statement++;
    } else if (symbol === ':') place = 'action';
    else if (symbol === ';' || (symbol === '(' && place !== 'action')) place = 'conditions';
    else if (kind === 'keyword' && ['set', 'tags', 'feature'].includes(word)) place = 'list';
    else if (kind === 'feature' && place !== 'action' && before?.lexeme.text !== 'feature') place = 'conditions';
    else if (place === 'opening' && (kind === 'set' || (kind === 'keyword' && !STATEMENTS.includes(word)))) {
      place = 'conditions';
    }
    if (kind === 'feature') feature = lexeme.text.replaceAll('*', '');
    else if (/^[.,;:()]$/.test(symbol)) feature = '';
    before = role;
  }
  return roles;
}
