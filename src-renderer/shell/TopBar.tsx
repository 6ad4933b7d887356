import {
  ClipboardPaste,
  Download,
  FolderOpen,
  Keyboard,
  Redo2,
  Settings,
  SquareChevronRight,
  Undo2,
  Upload,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import { terms } from '../language/terms.ts';
import { useSession } from './session.ts';
import { strings } from './strings.ts';

export function TopBar(): ReactElement {
  const t = strings.useT();
  const term = terms.useT();
  const project = useSession((state) => state.session?.project);
  const [undo, redo] = [useSession((state) => state.overview?.undo), useSession((state) => state.overview?.redo)];
  return (
    <header className="top-bar">
      <h1>
        <span className="brand">Tezgah</span>
        <span className="project-name" title={project?.path}>
          {project?.name}
        </span>
      </h1>
      {project?.unplaced && <CommandButton id="saveAs" text={t('saveAs')} detail={t('unplaced')} className="link" />}
      <span className="spacer" />
      <CommandButton id="open" icon={FolderOpen} text={t('open')} />
      <CommandButton id="importFiles" icon={Download} text={t('import')} />
      <CommandButton id="pasteText" icon={ClipboardPaste} text={t('paste')} />
      <CommandButton id="export" icon={Upload} text={t('export')} disabled={!project} />
      <span className="divider" />
      <CommandButton id="undo" icon={Undo2} disabled={!undo} detail={undo && term(`edit.${undo.kind}`, { ...undo })} />
      <CommandButton id="redo" icon={Redo2} disabled={!redo} detail={redo && term(`edit.${redo.kind}`, { ...redo })} />
      <span className="divider" />
      <CommandButton id="palette" icon={SquareChevronRight} text={t('commands')} showKeys />
      <CommandButton id="shortcuts" icon={Keyboard} />
      <CommandButton id="settings" icon={Settings} />
    </header>
  );
}
