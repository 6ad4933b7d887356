import { type ReactElement, useState } from 'react';
import type { TokenDetail } from '../../src-main/workbench/api.ts';
import { call } from '../service/call.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { TextField } from '../widgets/fields.tsx';
import { strings } from './strings.ts';

/** Starts at the first space or mark inside the word, or else before a clitic's two letters. */
function likelyCut(text: string): number {
  const mark = text.slice(1).search(/[^\p{L}\p{M}\p{N}]/u);
  return mark >= 0 ? mark + 1 : Math.max(1, text.length - 2);
}

export function SplitDialog({ detail: { sentence, token, text } }: { detail: TokenDetail }): ReactElement {
  const t = strings.useT();
  const [at, setAt] = useState(likelyCut(text));
  return (
    <Dialog title={t('splitTitle')} action={t('split')} onSubmit={() => call('splitToken', { sentence, token, at })}>
      <p className="split-preview" lang="tr">
        <span>{text.slice(0, at)}</span> <span>{text.slice(at)}</span>
      </p>
      <TextField
        label={t('splitAt')}
        type="range"
        min={1}
        max={text.length - 1}
        value={`${at}`}
        onChange={(value) => setAt(Number(value))}
      />
    </Dialog>
  );
}
