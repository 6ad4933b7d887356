// biome-ignore-all lint/suspicious/noArrayIndexKey: a preview's sentences and tokens have no identity but their place
import './import.css';
import { type ReactElement, useEffect, useState } from 'react';
import type { Format, ImportPreview, Params } from '../../src-main/workbench/api.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { fileName } from '../shell/projects.ts';
import { useCatalogue, useSettings } from '../shell/session.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { Checkbox, SelectField } from '../widgets/fields.tsx';
import { showImported } from './show-imported.ts';
import { strings } from './strings.ts';

type Reading = Params<'previewImport'>;
type Outcome = { readonly preview?: ImportPreview; readonly error?: string };

/** Reads each file in turn, so that a doubt about any of them is seen before the import. */
function usePreviews(files: readonly Reading[]): (Outcome | undefined)[] {
  const [known, setKnown] = useState<Readonly<Record<string, Outcome>>>({});
  const keys = files.map((file) => JSON.stringify(file));
  const next = keys.find((key) => !known[key]);
  useEffect(() => {
    if (next === undefined) return;
    const remember = (outcome: Outcome): void => setKnown((all) => ({ ...all, [next]: outcome }));
    call('previewImport', JSON.parse(next)).then(
      (preview) => remember({ preview }),
      (error: Error) => remember({ error: error.message }),
    );
  }, [next]);
  return keys.map((key) => known[key]);
}

function Sample({ preview }: { preview: ImportPreview }): ReactElement {
  const t = strings.useT();
  const { doubts, sample, sentences, tokens, labelled } = preview;
  return (
    <>
      {doubts.map((doubt) => (
        <p key={doubt} className="warning">
          {doubt}
        </p>
      ))}
      <ol className="sample" lang="tr" aria-label={t('preview')}>
        {sample.map((sentence, row) => (
          <li key={row}>
            {sentence.map(({ form, parse }, at) => (
              <span key={at} title={parse}>
                {form}{' '}
              </span>
            ))}
          </li>
        ))}
      </ol>
      <p className="muted">
        {terms.t('sentences', { count: sentences })} · {terms.t('tokens', { count: tokens })}
        {labelled > 0 && ` · ${t('labelled', { count: labelled })}`}
      </p>
    </>
  );
}

export function ImportDialog({ paths }: { paths: readonly string[] }): ReactElement {
  const t = strings.useT();
  const { formats, encodings } = useCatalogue();
  const { command } = useSettings().externalAnalyzer;
  const [files, setFiles] = useState<Reading[]>(paths.map((path) => ({ path })));
  const [shown, setShown] = useState(0);
  const [gold, setGold] = useState(false);
  const [external, setExternal] = useState(false);
  const outcomes = usePreviews(files);
  const file = files[shown];
  const { preview, error } = outcomes[shown] ?? {};
  const change = (changes: Partial<Reading>): void =>
    setFiles(files.map((other) => (other === file ? { ...file, ...changes } : other)));
  const guess = (chosen?: string, value?: string): readonly ['', string] => [
    '',
    value && !chosen ? t('guessed', { value }) : t('guess'),
  ];
  const troubled = (at: number): boolean => !!(outcomes[at]?.error ?? outcomes[at]?.preview?.doubts.length);

  return (
    <Dialog
      title={files.length > 1 ? t('title') : `${t('title')}: ${fileName(file.path)}`}
      action={t('action', { count: files.length })}
      className="wide"
      onSubmit={async () => showImported(await call('importFiles', { files, gold, external }))}
    >
      {files.length > 1 && (
        <SelectField
          label={t('file')}
          hint={files.flatMap(({ path }, at) => (troubled(at) ? `⚠ ${fileName(path)}` : [])).join('  ') || undefined}
          value={`${shown}`}
          choices={files.map(({ path }, at) => [`${at}`, `${troubled(at) ? '⚠ ' : ''}${fileName(path)}`])}
          onChange={(at) => setShown(Number(at))}
        />
      )}
      <div className="columns">
        <SelectField<Format | ''>
          label={t('format')}
          value={file.format ?? ''}
          choices={[guess(file.format, preview?.format), ...formats.map((name) => [name, name] as const)]}
          onChange={(format) => change({ format: format || undefined })}
        />
        <SelectField
          label={t('encoding')}
          value={file.encoding ?? ''}
          choices={[guess(file.encoding, preview?.encoding), ...encodings.map((name) => [name, name] as const)]}
          onChange={(encoding) => change({ encoding: encoding || undefined })}
        />
      </div>
      {error && (
        <p className="problem" role="alert">
          {error}
        </p>
      )}
      {preview ? <Sample preview={preview} /> : !error && <p className="muted">{terms.t('working')}</p>}
      {(file.sentencePerLine || (file.format ?? preview?.format) === 'text') && (
        <Checkbox
          label={t('perLine')}
          value={!!file.sentencePerLine}
          onChange={(sentencePerLine) => change({ sentencePerLine })}
        />
      )}
      {outcomes.some((outcome) => outcome?.preview?.labelled) && (
        <Checkbox label={t('gold')} hint={t('goldHint')} value={gold} onChange={setGold} />
      )}
      {command.trim() !== '' && (
        <Checkbox label={t('external')} hint={command} value={external} onChange={setExternal} />
      )}
    </Dialog>
  );
}
