// biome-ignore-all lint/a11y/useSemanticElements: a table cannot wrap its cells like words
import './text.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, useEffect, useRef } from 'react';
import type { Stage } from '../../src-main/workbench/api.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { focusText, TEXT_ID, useLayout } from '../shell/layout.ts';
import { attempt } from '../shell/notices.ts';
import { loadOverview, useCatalogue, useSession, useSettings } from '../shell/session.ts';
import { toggled } from '../widgets/fields.tsx';
import { useCursor } from './cursor.ts';
import { cellId, SentenceRow } from './SentenceRow.tsx';
import { showRows, useSentences } from './sentences.ts';
import { strings } from './strings.ts';

/** A guess at a row's height, until it is drawn. */
const ROW_HEIGHT = 112;

export async function toggleStage(stage: Stage): Promise<void> {
  await call('setStages', { stages: toggled((await loadOverview()).stages, stage) });
}

function Stages(): ReactElement {
  const t = strings.useT();
  const on = useSession((state) => state.overview?.stages);
  return (
    <fieldset className="stages" aria-label={t('stages')}>
      {useCatalogue().stages.map((stage) => (
        <button
          key={stage}
          type="button"
          role="switch"
          aria-checked={!!on?.includes(stage)}
          title={t(`stage.${stage}`)}
          onClick={() => attempt(() => toggleStage(stage))}
        >
          {terms.t(stage)}
        </button>
      ))}
    </fieldset>
  );
}

function Sentences({ document, count }: { document: number; count: number }): ReactElement {
  const t = strings.useT();
  const { labels } = useSettings();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useSentences((state) => (state.document === document ? state.rows : undefined));
  const location = useCursor((state) => state.location);
  const moves = useCursor((state) => state.moves);
  const panel = useLayout((state) => state.panel);
  const list = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 2,
  });
  const items = list.getVirtualItems();
  const [first, last] = [items[0]?.index ?? 0, items[items.length - 1]?.index ?? 0];
  const drawn =
    !!location && location.row >= first && location.row <= last && rows?.get(location.row)?.id === location.sentence;

  useEffect(() => showRows(document, first, last), [document, first, last]);

  useEffect(() => {
    if (window.document.activeElement === window.document.body) focusText();
  }, []);

  // The cursor is brought into view once for each move, so that the user may scroll away from it.
  const revealed = useRef('');
  useEffect(() => {
    const move = `${moves} ${panel}`;
    if (!location || revealed.current === move) return;
    if (!drawn) return list.scrollToIndex(location.row, { align: 'center' });
    revealed.current = move;
    requestAnimationFrame(() => window.document.getElementById(cellId(location))?.scrollIntoView({ block: 'nearest' }));
  }, [list, location, moves, panel, drawn]);

  return (
    <div
      ref={scroller}
      id={TEXT_ID}
      role="grid"
      tabIndex={0}
      className="sentences"
      aria-label={t('text')}
      aria-rowcount={count}
      aria-activedescendant={drawn ? cellId(location) : undefined}
    >
      <div role="rowgroup" style={{ height: list.getTotalSize() }}>
        {items.map(({ index, start, size }) => {
          const sentence = rows?.get(index);
          return (
            <div
              key={index}
              ref={list.measureElement}
              data-index={index}
              className="sentence-slot"
              style={{ transform: `translateY(${start}px)`, height: sentence ? undefined : size }}
            >
              {sentence && <SentenceRow document={document} sentence={sentence} labels={labels} />}
            </div>
          );
        })}
      </div>
    </div>
  );
}

export function TextPane(): ReactElement {
  const id = useCursor((state) => state.location?.document);
  const name = useSession((state) => state.overview?.documents.find((document) => document.id === id)?.name);
  const count = useSession((state) => state.overview?.documents.find((document) => document.id === id)?.sentences);
  return (
    <div className="pane">
      <div className="pane-head">
        <h2 className="clip">{name ?? '…'}</h2>
        <span className="spacer" />
        <Stages />
      </div>
      {id !== undefined && count !== undefined && <Sentences key={id} document={id} count={count} />}
    </div>
  );
}
