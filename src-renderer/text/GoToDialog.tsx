import { type ReactElement, useState } from 'react';
import { Dialog } from '../widgets/Dialog.tsx';
import { TextField } from '../widgets/fields.tsx';
import { moveToRow } from './moves.ts';
import { strings } from './strings.ts';

export function GoToDialog(): ReactElement {
  const t = strings.useT();
  const [number, setNumber] = useState('');
  return (
    <Dialog title={t('goTitle')} action={t('go')} onSubmit={() => moveToRow(Number(number) - 1)}>
      <TextField label={t('goNumber')} type="number" min={1} required value={number} onChange={setNumber} />
    </Dialog>
  );
}
