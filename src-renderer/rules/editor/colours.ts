/** Highlighting by the engine's own reader, in the workbench's colours. */
import { highlight } from '../../../src-main/workbench/api.ts';
import { useSession } from '../../shell/session.ts';
import { CODE_STYLES } from '../code-styles.ts';
import { LANGUAGE, monaco } from './monaco.ts';

/** Of a long statement, only so much of its start and of its end says what the next line's words are. */
const KEPT = 400;
const MARK = /\[(?:\\.|[^\\\]])*\]|\{(?:\\.|[^\\}])*\}/g;

/** The text of the statement that a line begins inside. */
class OpenStatement implements monaco.languages.IState {
  readonly text: string;

  constructor(text: string) {
    const [head, tail] = [text.indexOf('\n', KEPT), text.lastIndexOf('\n', text.length - KEPT)];
    this.text = head > 0 && tail > head ? text.slice(0, head) + text.slice(tail) : text;
  }

  clone(): OpenStatement {
    return this;
  }

  equals(other: monaco.languages.IState): boolean {
    return other instanceof OpenStatement && other.text === this.text;
  }
}

function tokenize(line: string, { text: before }: OpenStatement): monaco.languages.ILineTokens {
  const lineNumber = before.split('\n').length;
  const tokens: monaco.languages.IToken[] = [{ startIndex: 0, scopes: '' }];
  let open = `${before}${line}\n`;
  let empty = before === '';
  for (const { line: at, column, length, kind } of highlight(before + line)) {
    if (at !== lineNumber) continue;
    const start = column - 1;
    const text = line.slice(start, start + length);
    tokens.push({ startIndex: start, scopes: kind });
    // Brackets and quotes in an example are text, as they are in a string.
    if (kind === 'example') {
      tokens[tokens.length - 1].scopes = 'string.example';
      for (const { 0: mark, index } of text.matchAll(MARK)) {
        tokens.push({ startIndex: start + index, scopes: mark[0] === '[' ? 'string.mark' : 'string.candidates' });
        tokens.push({ startIndex: start + index + mark.length, scopes: 'string.example' });
      }
    }
    if (kind === 'comment') continue;
    empty = kind === 'operator' && text === '.';
    if (empty) open = `${line.slice(column)}\n`;
  }
  return {
    tokens: tokens.filter(({ startIndex }, at) => startIndex !== tokens[at + 1]?.startIndex),
    endState: new OpenStatement(empty ? '' : open),
  };
}

const STYLES = {
  ...CODE_STYLES,
  'string.example': CODE_STYLES.example,
  'string.mark': [CODE_STYLES.example[0], 'bold'],
  'string.candidates': CODE_STYLES.operator,
};

function applyTheme(): void {
  const style = getComputedStyle(document.documentElement);
  // The build shortens #ffffff to #fff, which Monaco does not read.
  const colour = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  monaco.editor.defineTheme('tezgah', {
    base: useSession.getState().dark ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      { token: '', foreground: colour('text'), background: colour('surface') },
      ...Object.entries(STYLES).map(([token, [name, fontStyle]]) => ({ token, foreground: colour(name), fontStyle })),
    ],
    colors: {
      focusBorder: colour('accent'),
      'editor.background': colour('surface'),
      'editor.foreground': colour('text'),
      'editor.lineHighlightBackground': colour('chrome'),
      'editor.selectionBackground': `${colour('accent')}38`,
      'editor.inactiveSelectionBackground': `${colour('accent')}20`,
      'editorCodeLens.foreground': colour('muted'),
      'editorCursor.foreground': colour('accent'),
      'editorError.foreground': colour('bad'),
      'editorWarning.foreground': colour('chart-2'),
      'editorLineNumber.foreground': colour('muted'),
      'editorLineNumber.activeForeground': colour('text'),
      'editorLink.activeForeground': colour('accent'),
      'editorWidget.background': colour('chrome'),
      'editorWidget.border': colour('line'),
      'list.activeSelectionBackground': colour('accent-soft'),
      'list.activeSelectionForeground': colour('text'),
      'list.focusHighlightForeground': colour('accent'),
      'list.highlightForeground': colour('accent'),
    },
  });
  monaco.editor.setTheme('tezgah');
}

export function provideColours(): void {
  monaco.languages.setTokensProvider(LANGUAGE, { getInitialState: () => new OpenStatement(''), tokenize });
  applyTheme();
  useSession.subscribe((now, before) => now.dark !== before.dark && applyTheme());
}
