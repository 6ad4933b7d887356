import { ClipboardPaste, Download, FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import { attempt } from './notices.ts';
import { fileName, openPath } from './projects.ts';
import { useSession, useSettings } from './session.ts';
import { strings } from './strings.ts';

/** Stands where there is no text to show. */
export function Welcome(): ReactElement {
  const t = strings.useT();
  const current = useSession((state) => state.session?.project?.path);
  const recent = useSettings().recent.filter((path) => path !== current);
  return (
    <div className="welcome">
      <h2>{t('emptyTitle')}</h2>
      <p>{t('emptyBody')}</p>
      <div className="row">
        <CommandButton id="importFiles" icon={Download} text={t('import')} className="primary" />
        <CommandButton id="pasteText" icon={ClipboardPaste} text={t('paste')} className="plain" />
        <CommandButton id="open" icon={FolderOpen} text={t('open')} className="plain" />
      </div>
      {recent.length > 0 && <h3>{t('recent')}</h3>}
      {recent.slice(0, 5).map((path) => (
        <button key={path} type="button" className="link" title={path} onClick={() => attempt(() => openPath(path))}>
          {fileName(path)}
        </button>
      ))}
    </div>
  );
}
