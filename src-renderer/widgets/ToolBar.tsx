import { ChevronsDownUp, ChevronsUpDown, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import { closePanel, type PanelName, useLayout } from '../shell/layout.ts';
import { strings } from '../shell/strings.ts';
import { IconButton } from './IconButton.tsx';

/** The head of a panel under the text: its name, its controls, and the button that closes it. */
export function ToolBar({ name, children }: { name: PanelName; children?: ReactNode }): ReactElement {
  const t = strings.useT();
  const enlarged = useLayout((state) => state.enlarged);
  return (
    <div className="pane-head">
      <h2>{t(name)}</h2>
      <div className="pane-controls">{children}</div>
      <CommandButton id="enlargePanel" icon={enlarged ? ChevronsDownUp : ChevronsUpDown} />
      <IconButton icon={X} label={t('closePanel')} onClick={closePanel} />
    </div>
  );
}
