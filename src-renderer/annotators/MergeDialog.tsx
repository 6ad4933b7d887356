import { type ReactElement, useState } from 'react';
import { bridge } from '../bridge/bridge.ts';
import { call } from '../service/call.ts';
import { showDialog, showPanel } from '../shell/layout.ts';
import { notify } from '../shell/notices.ts';
import { fileName } from '../shell/projects.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { TextField } from '../widgets/fields.tsx';
import { strings } from './strings.ts';

function MergeDialog({ path }: { path: string }): ReactElement {
  const t = strings.useT();
  const [annotator, setAnnotator] = useState(fileName(path).replace(/\.[^.]*$/, ''));

  async function merge(): Promise<void> {
    notify(t('merged', await call('mergeColleague', { path, annotator })));
    showPanel('annotators');
  }

  return (
    <Dialog title={t('mergeTitle')} action={t('mergeAction')} disabled={!annotator.trim()} onSubmit={merge}>
      <code>{fileName(path)}</code>
      <TextField label={t('colleague')} hint={t('mergeHint')} value={annotator} onChange={setAnnotator} />
    </Dialog>
  );
}

export async function chooseAndMerge(): Promise<void> {
  const [path] = await bridge.chooseFiles('any', false);
  if (path) showDialog(MergeDialog, { path });
}
