import type { ReactElement } from 'react';
import type { HistoryEntry } from '../../src-main/workbench/api.ts';
import { inTurn } from '../commands/queue.ts';
import { dateTime } from '../language/numbers.ts';
import { defineStrings } from '../language/strings.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { useAnswer } from '../service/use-answer.ts';
import { focusText } from '../shell/layout.ts';
import { moveTo } from '../text/cursor.ts';
import { Pending } from '../widgets/Pending.tsx';
import { ToolBar } from '../widgets/ToolBar.tsx';
import { VirtualList } from '../widgets/VirtualList.tsx';

const strings = defineStrings('history', {
  edits: ['Edits, newest first', 'Düzenlemeler, yeniden eskiye'],
  none: ['Nothing has been edited yet.', 'Henüz düzenleme yok.'],
  undone: ['undone', 'geri alındı'],
  undoTo: ['Undo to before this', 'Bunun öncesine dön'],
  redoTo: ['Redo through this', 'Buraya kadar yinele'],
});

async function goTo({ label }: HistoryEntry): Promise<void> {
  const location = label.place && (await call('locate', label.place));
  focusText();
  if (location) await moveTo(location);
}

async function travel(entries: readonly HistoryEntry[], { id, undone }: HistoryEntry): Promise<void> {
  const steps = entries.filter((entry) => entry.undone === undone && (undone ? entry.id <= id : entry.id >= id));
  for (const _ of steps) await call(undone ? 'redo' : 'undo', {});
}

export function HistoryPanel(): ReactElement {
  const t = strings.useT();
  const term = terms.useT();
  const answer = useAnswer('history', {});
  const entries = answer.value ?? [];
  return (
    <>
      <ToolBar name="history" />
      {entries.length === 0 ? (
        <Pending answer={answer} empty={t('none')} />
      ) : (
        <VirtualList items={entries} rowHeight={30} label={t('edits')}>
          {(entry) => (
            <div className="list-row">
              <button type="button" className="quiet grow" onClick={() => inTurn(() => goTo(entry))}>
                <span className={entry.undone ? 'clip struck' : 'clip'}>
                  {term(`edit.${entry.label.kind}`, { ...entry.label })}
                </span>
                <span className="muted">
                  {entry.undone ? t('undone') : !!entry.label.count && term('tokens', { count: entry.label.count })}
                </span>
              </button>
              <span className="muted">{entry.annotator}</span>
              <span className="muted">{dateTime(entry.time)}</span>
              <button type="button" className="link row-action" onClick={() => inTurn(() => travel(entries, entry))}>
                {t(entry.undone ? 'redoTo' : 'undoTo')}
              </button>
            </div>
          )}
        </VirtualList>
      )}
    </>
  );
}
