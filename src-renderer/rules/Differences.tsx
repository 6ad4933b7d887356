import { structuredPatch } from 'diff';
import { type ReactElement, useMemo } from 'react';
import type { FileDifference } from '../../src-main/workbench/api.ts';
import { strings } from './strings.ts';

const DIFF_MS = 500;
const LINES_SHOWN = 1000;

interface Line {
  readonly key: string;
  /** `…` stands for lines that are the same. */
  readonly sign: string;
  readonly number?: number;
  readonly text: string;
}

/** Undefined where the texts are too unlike to compare quickly. */
function linesOf({ before = '', after = '' }: FileDifference): Line[] | undefined {
  const patch = structuredPatch('', '', before, after, '', '', { context: 2, timeout: DIFF_MS });
  return patch?.hunks.flatMap(({ lines, newStart }, hunk) => {
    let number = newStart;
    const rows = lines
      .filter((line) => !line.startsWith('\\'))
      .map((line, at) => ({
        key: `${hunk} ${at}`,
        sign: line[0],
        number: line[0] === '-' ? undefined : number++,
        text: line.slice(1),
      }));
    return hunk === 0 ? rows : [{ key: `${hunk}`, sign: '…', text: '' }, ...rows];
  });
}

interface Props {
  file: FileDifference;
  onRestore?(): void;
}

export function Differences({ file, onRestore }: Props): ReactElement {
  const t = strings.useT();
  const lines = useMemo(() => linesOf(file), [file]);
  const note = file.before === undefined ? t('fileAdded') : file.after === undefined ? t('fileRemoved') : '';
  return (
    <section className="differences" aria-label={file.name}>
      <div className="row">
        <h3 className="clip">{file.name}</h3>
        <small className="grow">{note}</small>
        {onRestore && (
          <button type="button" className="chip" onClick={onRestore}>
            {t('restoreFile')}
          </button>
        )}
      </div>
      {lines?.slice(0, LINES_SHOWN).map(({ key, sign, number, text }) => {
        const Tag = sign === '+' ? 'ins' : sign === '-' ? 'del' : 'div';
        return (
          <Tag key={key} className="line">
            <span className="muted">{number}</span>
            <span>{sign.replace('-', '−')}</span>
            <span>{text}</span>
          </Tag>
        );
      })}
      {(!lines || lines.length > LINES_SHOWN) && <p className="muted">{t('tooDifferent')}</p>}
    </section>
  );
}
