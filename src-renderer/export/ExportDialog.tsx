import type { ReactElement } from 'react';
import { create } from 'zustand';
import type { ExportReport } from '../../src-main/workbench/api.ts';
import { bridge } from '../bridge/bridge.ts';
import { number } from '../language/numbers.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { closeDialog, showDialog } from '../shell/layout.ts';
import { fileName } from '../shell/projects.ts';
import { useSession } from '../shell/session.ts';
import { useCursor } from '../text/cursor.ts';
import { Dialog, DialogFrame } from '../widgets/Dialog.tsx';
import { Checkbox, SelectField, TextField, toggled } from '../widgets/fields.tsx';
import { VirtualList } from '../widgets/VirtualList.tsx';
import { saveFile } from './save-file.ts';
import { strings } from './strings.ts';

const FORMATS = ['trmor', 'jsonl', 'conllu', 'tsv', 'lisp', 'cg', 'apertium', 'lookup'] as const;
const SPLIT_FIELDS = ['train', 'dev', 'test', 'seed'] as const;

interface Choices {
  readonly format: (typeof FORMATS)[number];
  readonly scope: 'all' | 'document' | 'chosen';
  readonly chosen: readonly number[];
  readonly confirmedOnly: boolean;
  readonly fillIn: boolean;
  readonly splitting: boolean;
  readonly parts: Readonly<Record<(typeof SPLIT_FIELDS)[number], string>>;
}

/** The last export's choices are the next one's start. */
const useChoices = create<Choices>(() => ({
  format: 'trmor',
  scope: 'all',
  chosen: [],
  confirmedOnly: false,
  fillIn: false,
  splitting: false,
  parts: { train: '80', dev: '10', test: '10', seed: '1' },
}));

function Report({ report: { sentences, tokens, open, unconfirmed, files } }: { report: ExportReport }): ReactElement {
  const t = strings.useT();
  const counts = [
    ['gold', tokens - open - unconfirmed],
    ['unconfirmed', unconfirmed],
    ['open', open],
  ] as const;
  return (
    <DialogFrame title={t('doneTitle')}>
      <div className="dialog-body">
        <code>{files.map(fileName).join(', ')}</code>
        <table>
          <caption>
            {terms.t('sentences', { count: sentences })} · {terms.t('tokens', { count: tokens })}
          </caption>
          <tbody>
            {counts.map(([kind, count]) => (
              <tr key={kind}>
                <th scope="row">{t(kind)}</th>
                <td>{number(count)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="dialog-actions">
        <span className="spacer" />
        <button type="button" className="primary" onClick={closeDialog}>
          {terms.t('close')}
        </button>
      </div>
    </DialogFrame>
  );
}

export function ExportDialog(): ReactElement {
  const t = strings.useT();
  const term = terms.useT();
  const { format, scope, chosen, confirmedOnly, fillIn, splitting, parts } = useChoices();
  const set = useChoices.setState;
  const { overview, session } = useSession();
  const all = overview?.documents ?? [];
  const current = useCursor((state) => state.location?.document);
  const documents = all.filter(
    ({ id }) => scope === 'all' || (scope === 'chosen' ? chosen.includes(id) : id === current),
  );

  async function submit(): Promise<boolean> {
    const [train, dev, test, seed] = SPLIT_FIELDS.map((field) => Number(parts[field]));
    const zip = splitting && bridge.host === 'browser';
    const options = { format, confirmedOnly, fillIn, zip, split: splitting ? { train, dev, test, seed } : undefined };
    const name = `${scope === 'document' ? documents[0].name : session?.project?.name}.${zip ? 'zip' : format}`;
    const report = await saveFile(name, (path) =>
      call('export', { path, ...options, documents: documents.map(({ id }) => id) }),
    );
    if (report) showDialog(Report, { report });
    return false;
  }

  return (
    <Dialog title={t('title')} action={t('action')} disabled={documents.length === 0} onSubmit={submit}>
      <SelectField
        label={t('format')}
        hint={t('marked')}
        value={format}
        choices={FORMATS.map((name) => [name, t(name)])}
        onChange={(value) => set({ format: value })}
      />
      <SelectField
        label={t('documents')}
        value={scope}
        choices={[
          ['all', term('allDocuments')],
          ['document', term('thisDocument')],
          ['chosen', t('chosen')],
        ]}
        onChange={(value) => set({ scope: value })}
      />
      {scope === 'chosen' && (
        <div className="preview-list short">
          <VirtualList items={all} rowHeight={26} label={t('chosen')}>
            {({ id, name }) => (
              <Checkbox
                label={name}
                value={chosen.includes(id)}
                onChange={() => set({ chosen: toggled(chosen, id) })}
              />
            )}
          </VirtualList>
        </div>
      )}
      <Checkbox
        label={t('confirmedOnly')}
        hint={t('confirmedHint', { done: overview?.tally.confirmedSentences, all: overview?.tally.sentences })}
        value={confirmedOnly}
        onChange={(value) => set({ confirmedOnly: value })}
      />
      {format === 'conllu' && (
        <Checkbox
          label={t('fillIn')}
          hint={t('fillInHint')}
          value={fillIn}
          onChange={(value) => set({ fillIn: value })}
        />
      )}
      <Checkbox label={t('split')} value={splitting} onChange={(value) => set({ splitting: value })} />
      {splitting && (
        <div className="columns">
          {SPLIT_FIELDS.map((field) => (
            <TextField
              key={field}
              label={t(field)}
              type="number"
              min={0}
              required
              value={parts[field]}
              onChange={(value) => set({ parts: { ...parts, [field]: value } })}
            />
          ))}
        </div>
      )}
    </Dialog>
  );
}
