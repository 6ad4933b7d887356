import { Source } from '../diagnostic.ts';
import { lex } from '../lexer.ts';
import { type HighlightKind, rolesOf } from './roles.ts';

export { HIGHLIGHT_KINDS, type HighlightKind } from './roles.ts';

/** A stretch of one line. Lines and columns count from 1. */
export interface Highlight {
  readonly line: number;
  readonly column: number;
  readonly length: number;
  readonly kind: HighlightKind;
}

export function highlight(text: string): Highlight[] {
  const source = new Source({ name: '', text });
  return rolesOf(lex(text))
    .filter(({ lexeme }) => lexeme.end > lexeme.start)
    .map(({ lexeme, kind }) => {
      const { line, column } = source.locate(lexeme);
      return { line, column, length: lexeme.end - lexeme.start, kind };
    });
}
