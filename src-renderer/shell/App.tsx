import './shell.css';
import { type DragEvent, lazy, type ReactElement, useEffect, useState } from 'react';
import { Group, Panel, Separator, useDefaultLayout, usePanelRef } from 'react-resizable-panels';
import { Inspector } from '../inspector/Inspector.tsx';
import { ModelsPage } from '../models/ModelsPage.tsx';
import { Sidebar } from '../sidebar/Sidebar.tsx';
import { TextPane } from '../text/TextPane.tsx';
import { Guarded } from './Guarded.tsx';
import { useLayout } from './layout.ts';
import { Notices } from './Notices.tsx';
import { attempt } from './notices.ts';
import { receiveFiles } from './projects.ts';
import { StatusBar } from './StatusBar.tsx';
import { useSession } from './session.ts';
import { strings } from './strings.ts';
import { ToolPanel } from './ToolPanel.tsx';
import { TopBar } from './TopBar.tsx';
import { Welcome } from './Welcome.tsx';

const StatisticsPage = lazy(async () => ({
  default: (await import('../statistics/StatisticsPage.tsx')).StatisticsPage,
}));

function TextPage(): ReactElement {
  const t = strings.useT();
  const panel = useLayout((state) => state.panel);
  const empty = useSession((state) => state.overview?.documents.length === 0);
  const rows = useDefaultLayout({ id: 'rows', panelIds: panel ? ['upper', 'tool'] : ['upper'] });
  const columns = useDefaultLayout({ id: 'columns' });
  const tool = usePanelRef();
  useEffect(
    () =>
      useLayout.subscribe(
        (now, before) => now.enlarged !== before.enlarged && tool.current?.resize(now.enlarged ? '78%' : '45%'),
      ),
    [tool],
  );
  return (
    <Group orientation="vertical" {...rows}>
      <Panel id="upper" minSize={120}>
        {empty ? (
          <Welcome />
        ) : (
          <Group {...columns}>
            <Panel id="sentences" minSize={320}>
              <TextPane />
            </Panel>
            <Separator className="separator" aria-label={t('resize')} />
            <Panel id="inspector" defaultSize={380} minSize={280} groupResizeBehavior="preserve-pixel-size">
              <Inspector />
            </Panel>
          </Group>
        )}
      </Panel>
      {panel && (
        <>
          <Separator className="separator" aria-label={t('resize')} />
          <Panel id="tool" panelRef={tool} defaultSize="45%" minSize={140}>
            <ToolPanel name={panel} />
          </Panel>
        </>
      )}
    </Group>
  );
}

function ProjectView(): ReactElement {
  const t = strings.useT();
  const page = useLayout((state) => state.page);
  return (
    <Group {...useDefaultLayout({ id: 'sides' })}>
      <Panel id="sidebar" defaultSize={200} minSize={150} maxSize={420} groupResizeBehavior="preserve-pixel-size">
        <Sidebar />
      </Panel>
      <Separator className="separator" aria-label={t('resize')} />
      <Panel id="page">
        <Guarded key={page}>
          {page === 'text' ? <TextPage /> : page === 'models' ? <ModelsPage /> : <StatisticsPage />}
        </Guarded>
      </Panel>
    </Group>
  );
}

export function App(): ReactElement {
  const t = strings.useT();
  const ready = useSession((state) => state.session !== undefined && state.catalogue !== undefined);
  const project = useSession((state) => state.session?.project !== undefined);
  const loaded = useSession((state) => state.overview !== undefined);
  const dialog = useLayout((state) => state.dialog);
  const [dragging, setDragging] = useState(false);

  function drop(event: DragEvent): void {
    setDragging(false);
    const files = [...event.dataTransfer.files];
    if (files.length > 0) void attempt(() => receiveFiles(files));
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: dropping files is a shortcut for the Import command
    <div
      className="app"
      onDragEnter={(event) => setDragging(event.dataTransfer.types.includes('Files'))}
      onDragLeave={(event) => event.relatedTarget === null && setDragging(false)}
      onDrop={drop}
    >
      {ready && (
        <>
          <TopBar />
          <main>{project ? loaded && <ProjectView /> : <Welcome />}</main>
          <StatusBar />
          <Guarded key={dialog?.key}>{dialog}</Guarded>
        </>
      )}
      {dragging && <div className="drop-zone">{t('dropHere')}</div>}
      <Notices />
    </div>
  );
}
