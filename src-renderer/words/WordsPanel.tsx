import { Upload } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { create } from 'zustand';
import type { WordLog } from '../../src-main/workbench/api.ts';
import { exportTable } from '../export/save-file.ts';
import { number } from '../language/numbers.ts';
import { terms } from '../language/terms.ts';
import { startSearch } from '../search/store.ts';
import { call } from '../service/call.ts';
import { useAnswer } from '../service/use-answer.ts';
import { showDialog } from '../shell/layout.ts';
import { attempt } from '../shell/notices.ts';
import { moveTo } from '../text/cursor.ts';
import { Segments } from '../widgets/fields.tsx';
import { IconButton } from '../widgets/IconButton.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { ToolBar } from '../widgets/ToolBar.tsx';
import { VirtualList } from '../widgets/VirtualList.tsx';
import { RootDialog } from './RootDialog.tsx';
import { strings } from './strings.ts';

const LISTS = ['unknown', 'bad', 'lexicon'] as const;

const useWords = create<{ readonly list: keyof WordLog }>(() => ({ list: 'unknown' }));

interface Entry {
  readonly word: string;
  readonly count?: number;
  readonly about: ReactNode;
  readonly action: string;
  show(): unknown;
  act(): unknown;
}

function entriesOf(log: WordLog, list: keyof WordLog): Entry[] {
  const { t } = strings;
  if (list === 'unknown') {
    return log.unknown.map(({ form, count, roots, first }) => ({
      word: form,
      count,
      about: roots.length > 0 ? t('guesses', { roots: roots.join(', ') }) : t('noGuess'),
      action: t('add'),
      show: () => moveTo(first),
      act: () => showDialog(RootDialog, { form, guess: roots[0] }),
    }));
  }
  if (list === 'bad') {
    return log.bad.map(({ form, count, parse }) => ({
      word: form,
      count,
      about: <code>{parse}</code>,
      action: t('unflag'),
      show: () => startSearch({ form }),
      act: () => call('flagParse', { form, parse, bad: false }),
    }));
  }
  return log.lexicon.map(({ root, category, flags }) => ({
    word: root,
    about: <code>{[category, ...flags].join(' ')}</code>,
    action: t('remove'),
    show: () => startSearch({ root }),
    act: () => call('removeRoot', { root, category }),
  }));
}

export function WordsPanel(): ReactElement {
  const t = strings.useT();
  const { list } = useWords();
  const answer = useAnswer('wordLog', {});
  const log = answer.value;
  const entries = log ? entriesOf(log, list) : [];
  return (
    <>
      <ToolBar name="words">
        <Segments
          label={t('lists')}
          value={list}
          choices={LISTS.map((name) => [name, log ? `${t(name)} ${number(log[name].length)}` : t(name)])}
          onChange={(chosen) => useWords.setState({ list: chosen })}
        />
        <span className="spacer" />
        <IconButton icon={Upload} label={terms.t('exportTable')} onClick={() => exportTable('wordLog')} />
      </ToolBar>
      {entries.length === 0 ? (
        <Pending answer={answer} empty={t(`none.${list}`)} />
      ) : (
        <VirtualList items={entries} rowHeight={30} label={t(list)}>
          {({ word, count, about, action, show, act }) => (
            <div className="list-row">
              <span className="hit-row">{count !== undefined && `${number(count)}×`}</span>
              <button type="button" className="quiet word" lang="tr" onClick={() => attempt(show)}>
                <span className="clip">{word}</span>
              </button>
              <span className="muted clip grow">{about}</span>
              <button type="button" className="link row-action" onClick={() => attempt(act)}>
                {action}
              </button>
            </div>
          )}
        </VirtualList>
      )}
    </>
  );
}
