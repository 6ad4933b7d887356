import { type ReactElement, useState } from 'react';
import type { DocumentView } from '../../src-main/workbench/api.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { closeDialog } from '../shell/layout.ts';
import { attempt, notify } from '../shell/notices.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { TextField } from '../widgets/fields.tsx';
import { strings } from './strings.ts';

export function DocumentDialog({ document }: { document: DocumentView }): ReactElement {
  const t = strings.useT();
  const term = terms.useT();
  const [name, setName] = useState(document.name);
  const id = { document: document.id };

  async function remove(): Promise<void> {
    closeDialog();
    await call('removeDocument', id);
    notify(t('removed', { name: document.name }));
  }

  async function adopt(): Promise<void> {
    closeDialog();
    notify(t('adopted', { count: (await call('adoptLabels', id)).gold }));
  }

  return (
    <Dialog
      title={t('document')}
      action={t('rename')}
      disabled={!name.trim()}
      onSubmit={() => call('renameDocument', { ...id, name })}
    >
      <TextField label={term('name')} value={name} onChange={setName} />
      <p className="muted">
        {term('sentences', { count: document.sentences })} · {term('tokens', { count: document.tokens })}
      </p>
      <div className="row">
        <button type="button" onClick={() => attempt(adopt)}>
          {t('adopt')}
        </button>
        <button type="button" className="danger" onClick={() => attempt(remove)}>
          {t('remove')}
        </button>
      </div>
    </Dialog>
  );
}
