import { type ReactElement, useState } from 'react';
import { call } from '../service/call.ts';
import { newProject } from '../shell/projects.ts';
import { useSession } from '../shell/session.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { Checkbox, TextArea, TextField } from '../widgets/fields.tsx';
import { showImported } from './show-imported.ts';
import { strings } from './strings.ts';

export function PasteDialog(): ReactElement {
  const t = strings.useT();
  const [text, setText] = useState('');
  const [name, setName] = useState('');
  const [sentencePerLine, setPerLine] = useState(false);
  const opening = text.trim().slice(0, 40).split(/\s+/).slice(0, 3).join(' ');

  async function add(): Promise<void> {
    if (!useSession.getState().session?.project) await newProject();
    await showImported(await call('importText', { name: name.trim() || opening, text, sentencePerLine }));
  }

  return (
    <Dialog title={t('pasteTitle')} action={t('tag')} disabled={opening === ''} className="wide" onSubmit={add}>
      <TextArea label={t('text')} hint={t('textHint')} rows={11} value={text} onChange={setText} />
      <TextField label={t('documentName')} placeholder={opening} value={name} onChange={setName} />
      <Checkbox label={t('perLine')} value={sentencePerLine} onChange={setPerLine} />
    </Dialog>
  );
}
