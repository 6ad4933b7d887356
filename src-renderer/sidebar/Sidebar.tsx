import './sidebar.css';
import {
  BookA,
  Brain,
  ChartColumn,
  Ellipsis,
  FlaskConical,
  History,
  ListChecks,
  type LucideIcon,
  Scale,
  Search,
  Text,
  Users,
} from 'lucide-react';
import type { ReactElement } from 'react';
import type { DocumentView } from '../../src-main/workbench/api.ts';
import { runCommand } from '../commands/keyboard.ts';
import { number, percent, ratio } from '../language/numbers.ts';
import { terms } from '../language/terms.ts';
import { PANELS, type PanelName, showDialog, showPage, togglePanel, useLayout } from '../shell/layout.ts';
import { attempt } from '../shell/notices.ts';
import { useSession } from '../shell/session.ts';
import { strings as shell } from '../shell/strings.ts';
import { openDocument, useCursor } from '../text/cursor.ts';
import { IconButton } from '../widgets/IconButton.tsx';
import { VirtualList } from '../widgets/VirtualList.tsx';
import { DocumentDialog } from './DocumentDialog.tsx';
import { strings } from './strings.ts';

const ICONS: Readonly<Record<PanelName, LucideIcon>> = {
  review: ListChecks,
  search: Search,
  rules: FlaskConical,
  words: BookA,
  consistency: Scale,
  annotators: Users,
  history: History,
};

function DocumentRow({ document }: { document: DocumentView }): ReactElement {
  const t = strings.useT();
  const current = useCursor((state) => state.location?.document === document.id);
  const { id, name, tokens, decided } = document;
  // Rounded down, so that 100% means done.
  const share = Math.floor(100 * ratio(decided ?? 0, tokens)) / 100;
  return (
    <div className="document" data-current={current}>
      <button
        type="button"
        aria-current={current}
        title={`${name} · ${terms.t('tokens', { count: tokens })}`}
        onClick={() => attempt(() => openDocument(id))}
      >
        <span className="clip">{name}</span>
        <span className="muted">{decided === undefined ? '…' : percent(share)}</span>
        <span className="meter" style={{ width: `${100 * share}%` }} />
      </button>
      <IconButton
        icon={Ellipsis}
        label={t('actions', { name })}
        onClick={() => showDialog(DocumentDialog, { document })}
      />
    </div>
  );
}

function Entry(props: {
  icon: LucideIcon;
  label: string;
  count?: number;
  active: boolean;
  onClick(): void;
}): ReactElement {
  return (
    <button type="button" className="entry" aria-pressed={props.active} onClick={props.onClick}>
      <props.icon aria-hidden />
      <span className="clip">{props.label}</span>
      {!!props.count && <span className="count">{number(props.count)}</span>}
    </button>
  );
}

export function Sidebar(): ReactElement {
  const t = strings.useT();
  const view = shell.useT();
  const overview = useSession((state) => state.overview);
  const page = useLayout((state) => state.page);
  const panel = useLayout((state) => state.panel);
  const tally = overview?.tally;
  const counts: Partial<Record<PanelName, number>> = {
    review: tally?.toCheck,
    words: tally?.unknownWords,
    annotators: tally?.disputed,
  };
  return (
    <div className="sidebar">
      <section aria-labelledby="documents-heading">
        <h2 id="documents-heading" className="caption">
          {t('documents')}
        </h2>
        <VirtualList items={overview?.documents ?? []} rowHeight={32} label={t('documents')}>
          {(document) => <DocumentRow document={document} />}
        </VirtualList>
      </section>
      <nav aria-label={view('views')}>
        <Entry icon={Text} label={view('text')} active={page === 'text'} onClick={() => showPage('text')} />
        <Entry
          icon={ChartColumn}
          label={view('statistics')}
          active={page === 'statistics'}
          onClick={() => showPage('statistics')}
        />
        <Entry icon={Brain} label={view('models')} active={page === 'models'} onClick={() => showPage('models')} />
        <hr />
        {PANELS.map((name) => (
          <Entry
            key={name}
            icon={ICONS[name]}
            label={view(name)}
            count={counts[name]}
            active={page === 'text' && panel === name}
            onClick={() => (name === 'review' && panel !== name ? runCommand(name) : togglePanel(name))}
          />
        ))}
      </nav>
    </div>
  );
}
