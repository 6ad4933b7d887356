import { Download, FilePlus, Pencil, Trash2, Upload } from 'lucide-react';
import { type ReactElement, useEffect, useRef } from 'react';
import type { RulesView } from '../../src-main/workbench/api.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { useAnswer } from '../service/use-answer.ts';
import { revealRule, showDialog } from '../shell/layout.ts';
import { attempt } from '../shell/notices.ts';
import { IconButton } from '../widgets/IconButton.tsx';
import { exportRules } from './actions.ts';
import { FileDialog, NewFileDialog, RemoveFileDialog } from './FileDialogs.tsx';
import { useRules } from './store.ts';
import { strings } from './strings.ts';

/** A learner may write a thousand rules into one file. The editor's own list of symbols has them all. */
const MOST_OUTLINED = 300;

function Outline({ file, off }: { file: string; off: readonly string[] }): ReactElement {
  const t = strings.useT();
  const { value = [], pending } = useAnswer('ruleOutline', { file });
  const entries = pending ? [] : value.filter(({ kind }) => kind !== 'stage').slice(0, MOST_OUTLINED);
  const current = useRules(({ line }) => entries.findLast(({ location }) => location.line <= line)?.location.line);
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    const row = current === undefined ? null : list.current?.querySelector('[aria-current=true]');
    (row ?? list.current?.previousElementSibling)?.scrollIntoView({ block: 'nearest' });
  }, [current]);
  return (
    <ul ref={list} className="rule-outline" aria-label={t('outline')}>
      {entries.map(({ kind, name, detail, location: { line, column } }) => (
        <li key={`${line} ${column}`}>
          <button
            type="button"
            title={`${name}\n${detail}`.trim()}
            aria-current={line === current}
            onClick={() => revealRule(file, line)}
          >
            <span className={off.includes(name) ? 'clip struck' : 'clip'}>{kind === 'set' ? `@${name}` : name}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

/** The files in the order in which they run, with the outline of the open one. */
export function FileList({ view: { files, diagnostics, off } }: { view: RulesView }): ReactElement {
  const t = strings.useT();
  const file = useRules((state) => state.file);
  const onFile = (action: (file: string) => unknown): { disabled: boolean; onClick(): void } => ({
    disabled: file === undefined,
    onClick: () => file !== undefined && attempt(() => action(file)),
  });
  return (
    <nav className="pane rule-files" aria-label={t('files')}>
      <ul className="pane-body">
        {files.map(({ name, unsaved }) => {
          const errors = diagnostics.filter((found) => found.file === name && found.severity === 'error').length;
          return (
            <li key={name}>
              <button
                type="button"
                title={name}
                aria-current={name === file}
                onClick={() => useRules.setState({ file: name })}
              >
                <span className="clip grow">{name.replace(/\.rules$/, '')}</span>
                {errors > 0 && (
                  <span className="bad" role="img" aria-label={t('errors', { count: errors })}>
                    ✕{errors}
                  </span>
                )}
                {unsaved && <span className="unsaved" role="img" aria-label={t('unsaved')} />}
              </button>
              {name === file && <Outline file={name} off={off} />}
            </li>
          );
        })}
      </ul>
      <div className="pane-foot">
        <IconButton icon={FilePlus} label={t('newFile')} onClick={() => showDialog(NewFileDialog, {})} />
        <IconButton icon={Pencil} label={t('renameFile')} {...onFile((file) => showDialog(FileDialog, { file }))} />
        <CommandButton id="importRules" icon={Upload} />
        <IconButton icon={Download} label={t('exportFile')} {...onFile(exportRules)} />
        <IconButton
          icon={Trash2}
          label={t('removeFile')}
          {...onFile((file) => showDialog(RemoveFileDialog, { file }))}
        />
      </div>
    </nav>
  );
}
