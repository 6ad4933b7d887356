import './versions.css';
import { type ReactElement, useState } from 'react';
import type { FileDifference } from '../../src-main/workbench/api.ts';
import { dateTime } from '../language/numbers.ts';
import { terms } from '../language/terms.ts';
import { useAnswer } from '../service/use-answer.ts';
import { showDialog } from '../shell/layout.ts';
import { attempt } from '../shell/notices.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { Segments, TextField } from '../widgets/fields.tsx';
import { saveRules } from './actions.ts';
import { Differences } from './Differences.tsx';
import { change, useRules } from './store.ts';
import { strings } from './strings.ts';

/** The version that stands for the rules that came with this release. */
const SHIPPED = 0;

function Files({ files, restore }: { files?: readonly FileDifference[]; restore?(file: string): void }): ReactElement {
  const t = strings.useT();
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else that takes the keys
    <section className="version-files" tabIndex={0} aria-label={t('differences')}>
      {files?.length === 0 && <p className="empty">{t('noDifference')}</p>}
      {files?.map((file) => (
        <Differences key={file.name} file={file} onRestore={restore && (() => restore(file.name))} />
      ))}
    </section>
  );
}

function VersionDialog({ version, title }: { version: number; title: string }): ReactElement {
  const t = strings.useT();
  const [against, setAgainst] = useState<'changes' | 'since'>(version === SHIPPED ? 'since' : 'changes');
  const unsaved = useRules((state) => state.view?.unsaved);
  const found = useAnswer('ruleVersion', { version }).value;
  const restore = (file?: string): Promise<unknown> => change('restoreRules', { version, file });
  return (
    <Dialog
      title={title}
      className="wide"
      action={t('restoreAll')}
      disabled={!found?.since.length}
      onSubmit={() => restore()}
    >
      {version !== SHIPPED && (
        <Segments<typeof against>
          label={t('differences')}
          value={against}
          choices={[
            ['changes', t('itsChanges')],
            ['since', t('changesSince')],
          ]}
          onChange={setAgainst}
        />
      )}
      <Files
        files={found?.[against]}
        restore={against === 'since' ? (file) => attempt(() => restore(file)) : undefined}
      />
      <p className={unsaved ? 'warning' : 'muted'}>{t(unsaved ? 'restoreWarning' : 'restoreHint')}</p>
    </Dialog>
  );
}

function DraftDialog(): ReactElement {
  const t = strings.useT();
  const [note, setNote] = useState('');
  const files = useAnswer('ruleVersions', {}).value?.unsaved;
  return (
    <Dialog title={t('unsavedEdits')} className="wide" action={terms.t('save')} onSubmit={() => saveRules(note)}>
      <TextField label={t('note')} value={note} maxLength={200} onChange={setNote} />
      <Files files={files} />
    </Dialog>
  );
}

function Entry({ title, detail, onClick }: { title: string; detail: string; onClick(): void }): ReactElement {
  return (
    <li>
      <button type="button" className="rule-row" onClick={onClick}>
        <span className="grow">{title}</span>
        <small>{detail}</small>
      </button>
    </li>
  );
}

export function VersionsTab({ unsaved }: { unsaved: boolean }): ReactElement {
  const t = strings.useT();
  const versions = useAnswer('ruleVersions', {}).value?.versions ?? [];
  const entries = [
    ...versions.map(({ id, label, annotator, time }) => ({
      version: id,
      title: label || t('earlierRules'),
      detail: `${annotator} · ${dateTime(time)}`,
    })),
    { version: SHIPPED, title: t('shippedRules'), detail: '' },
  ];
  return (
    <ul className="pane-body" aria-label={t('tab.versions')}>
      {unsaved && (
        <Entry title={t('unsavedEdits')} detail={t('reviewAndSave')} onClick={() => showDialog(DraftDialog, {})} />
      )}
      {entries.map(({ version, title, detail }) => (
        <Entry
          key={version}
          title={title}
          detail={detail}
          onClick={() => showDialog(VersionDialog, { version, title })}
        />
      ))}
    </ul>
  );
}
