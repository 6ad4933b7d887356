import type { HighlightKind } from '../../src-main/workbench/api.ts';

/** For each kind of word in a rule, the name of a colour of the theme, and a font style. */
export const CODE_STYLES: Readonly<Record<HighlightKind, readonly [colour: string, style?: 'bold' | 'italic']>> = {
  keyword: ['code-keyword'],
  name: ['text', 'bold'],
  stage: ['text', 'bold'],
  feature: ['code-feature'],
  value: ['text'],
  variable: ['code-variable', 'italic'],
  set: ['accent'],
  action: ['code-keyword', 'bold'],
  string: ['good'],
  number: ['code-variable'],
  operator: ['muted'],
  comment: ['muted', 'italic'],
  example: ['warn'],
  invalid: ['bad'],
};
