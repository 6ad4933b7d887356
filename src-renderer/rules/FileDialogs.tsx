import { type ReactElement, useState } from 'react';
import { terms } from '../language/terms.ts';
import { closeDialog, revealRule } from '../shell/layout.ts';
import { useCatalogue } from '../shell/session.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { SelectField, TextField } from '../widgets/fields.tsx';
import { change, useRules } from './store.ts';
import { strings } from './strings.ts';

export function NewFileDialog(): ReactElement {
  const t = strings.useT();
  const [name, setName] = useState('');
  async function add(): Promise<void> {
    const { file } = await change('addRuleFile', { name });
    // An open dialog would keep the keyboard from the editor.
    closeDialog();
    revealRule(file, 3);
  }
  return (
    <Dialog title={t('newFile')} action={t('create')} disabled={name.trim() === ''} onSubmit={add}>
      <TextField label={terms.t('name')} hint={t('nameHint')} value={name} onChange={setName} />
    </Dialog>
  );
}

/** A file's name, and its place in the order of running. */
export function FileDialog({ file }: { file: string }): ReactElement {
  const t = strings.useT();
  const [names] = useState(() => useRules.getState().view?.files.map(({ name }) => name) ?? []);
  const [name, setName] = useState(file);
  const [place, setPlace] = useState(String(names.indexOf(file)));
  const places = [t('runsFirst'), ...names.filter((it) => it !== file).map((other) => t('runsAfter', { other }))];

  async function submit(): Promise<void> {
    const renamed = await change('renameRuleFile', { file, name });
    useRules.setState(renamed);
    await change('moveRuleFile', { ...renamed, to: Number(place) });
  }

  return (
    <Dialog title={t('renameFile')} action={t('apply')} disabled={name.trim() === ''} onSubmit={submit}>
      <TextField label={terms.t('name')} value={name} onChange={setName} />
      <SelectField
        label={t('runs')}
        value={place}
        choices={places.map((text, at) => [String(at), text])}
        onChange={setPlace}
      />
    </Dialog>
  );
}

export function RemoveFileDialog({ file }: { file: string }): ReactElement {
  const t = strings.useT();
  return (
    <Dialog title={t('removeFile')} action={t('remove')} onSubmit={() => change('removeRuleFile', { file })}>
      <p>{t('removeWarning', { file })}</p>
    </Dialog>
  );
}

/** Shown over files that were imported in an encoding that had to be guessed. */
export function EncodingDialog({ paths, doubts }: { paths: string[]; doubts: readonly string[] }): ReactElement {
  const t = strings.useT();
  const { encodings } = useCatalogue();
  const [encoding, setEncoding] = useState('');
  const reread = async (): Promise<unknown> => encoding && change('importRules', { paths, encoding });
  return (
    <Dialog title={t('checkLetters')} action={t(encoding ? 'readAgain' : 'keep')} onSubmit={reread}>
      {[...new Set(doubts)].map((doubt) => (
        <p key={doubt} className="warning" lang="en">
          {doubt}
        </p>
      ))}
      <SelectField
        label={t('encoding')}
        value={encoding}
        choices={[['', t('asGuessed')], ...encodings.map((name) => [name, name] as const)]}
        onChange={setEncoding}
      />
    </Dialog>
  );
}

export function DiscardDialog(): ReactElement {
  const t = strings.useT();
  return (
    <Dialog title={t('discardTitle')} action={t('discard')} onSubmit={() => change('discardRules', {})}>
      <p>{t('discardWarning')}</p>
    </Dialog>
  );
}
