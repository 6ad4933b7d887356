import { type ReactElement, useState } from 'react';
import type { TokenDetail } from '../../src-main/workbench/api.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { Checkbox, TextField } from '../widgets/fields.tsx';
import { strings } from './strings.ts';

export function NoteDialog({ detail }: { detail: TokenDetail }): ReactElement {
  const t = strings.useT();
  const [note, setNote] = useState(detail.note);
  const [flagged, setFlagged] = useState(detail.flagged);
  const { sentence, token, form } = detail;
  return (
    <Dialog
      title={t('noteTitle', { form })}
      action={terms.t('save')}
      onSubmit={() => call('note', { sentence, token, note, flagged })}
    >
      <TextField label={t('note')} value={note} onChange={setNote} />
      <Checkbox label={t('flagIt')} value={flagged} onChange={setFlagged} />
    </Dialog>
  );
}
