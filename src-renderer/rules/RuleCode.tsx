import type { ReactElement } from 'react';
import { highlight } from '../../src-main/workbench/api.ts';
import { CODE_STYLES } from './code-styles.ts';

/** Rule text outside the editor, in the editor's colours. */
export function RuleCode({ text }: { text: string }): ReactElement {
  const lines = text.split('\n');
  let [line, column] = [1, 1];
  const upTo = (toLine: number, toColumn: number): string => {
    const passed = lines.slice(line - 1, toLine).join('\n');
    const piece = passed.slice(column - 1, passed.length - lines[toLine - 1].length + toColumn - 1);
    [line, column] = [toLine, toColumn];
    return piece;
  };
  const pieces = highlight(text).flatMap((word) => {
    const [colour, style] = CODE_STYLES[word.kind];
    return [
      upTo(word.line, word.column),
      <span key={`${word.line} ${word.column}`} className={style} style={{ color: `var(--${colour})` }}>
        {upTo(word.line, word.column + word.length)}
      </span>,
    ];
  });
  return (
    <code className="rule-code">
      {pieces}
      {upTo(lines.length, lines[lines.length - 1].length + 1)}
    </code>
  );
}
