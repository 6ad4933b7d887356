import './statistics.css';
import { Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import type { Settler, Statistics, Tally } from '../../src-main/workbench/api.ts';
import { exportTable } from '../export/save-file.ts';
import { number, percent, ratio } from '../language/numbers.ts';
import { terms } from '../language/terms.ts';
import { useAnswer } from '../service/use-answer.ts';
import { useCatalogue, useSession } from '../shell/session.ts';
import { useCursor } from '../text/cursor.ts';
import { Segments } from '../widgets/fields.tsx';
import { IconButton } from '../widgets/IconButton.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { Figure, type FigureRow } from './Figure.tsx';
import { strings } from './strings.ts';

const SCOPES = ['sentence', 'document', 'project'] as const;
const FREQUENCIES_CHARTED = 8;

const useScope = create<{ readonly scope: (typeof SCOPES)[number] }>(() => ({ scope: 'project' }));

function Progress({ tally }: { tally: Tally }): ReactElement {
  const t = strings.useT();
  const figures = [
    ['tokens', number(tally.tokens)],
    ['gold', percent(ratio(tally.settled.user, tally.tokens), 1)],
    ['confirmed', `${number(tally.confirmedSentences)} / ${number(tally.sentences)}`],
    ['toCheck', number(tally.toCheck)],
    ['errors', number(tally.expectedErrors, 1)],
  ] as const;
  return (
    <dl className="card headline">
      {figures.map(([name, value]) => (
        <div key={name}>
          <dt>{t(name)}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Figures({ statistics }: { statistics: Statistics }): ReactElement {
  const t = strings.useT();
  const term = terms.useT();
  const { stages } = useCatalogue();
  const on = useSession((state) => state.overview?.stages);
  const { tally, scores, trainedOn } = statistics;
  const share = (name: string, count: number): FigureRow => {
    const part = ratio(count, tally.tokens);
    return { name, values: [part], cells: [number(count), percent(part, 1)] };
  };
  const ambiguity = stages.flatMap((stage, at): FigureRow[] => {
    const value = ratio(tally.parsesAfter[at], tally.tokens);
    return at === 0 || on?.includes(stage) ? [{ name: term(stage), values: [value], cells: [number(value, 2)] }] : [];
  });
  return (
    <>
      <Progress tally={tally} />
      <Figure
        title={t('settled')}
        headings={[t('settler'), t('tokens'), t('share')]}
        rows={(Object.entries(tally.settled) as [Settler, number][]).map(([by, count]) =>
          share(term(`by.${by}`), count),
        )}
        tick={(value) => percent(value)}
      />
      <Figure
        title={t('ambiguity')}
        headings={[t('stage'), t('perToken')]}
        rows={ambiguity}
        tick={(value) => number(value, 1)}
      />
      <Figure
        title={t('spread')}
        headings={[t('parses'), t('tokens'), t('share')]}
        rows={tally.spread.map((count, parses) =>
          share(parses === tally.spread.length - 1 ? `${parses}+` : `${parses}`, count),
        )}
        tick={(value) => percent(value)}
      />
      <Figure
        title={t('scores')}
        headings={[t('stage'), t('tokens'), t('recall'), t('precision'), t('accuracy')]}
        series={[t('recall'), t('precision')]}
        rows={scores.map(({ stage, tokens, recall, precision, accuracy }) => ({
          name: term(stage),
          values: [recall, precision],
          cells: [number(tokens), ...[recall, precision, accuracy].map((value) => percent(value, 1))],
        }))}
        tick={(value) => percent(value)}
      >
        <p className="muted">
          {t(scores.length > 0 ? 'blind' : 'noGold')} {trainedOn > 0 && t('trainedOn', { count: trainedOn })}
        </p>
      </Figure>
      {(['roots', 'forms'] as const).map((kind) => (
        <Figure
          key={kind}
          title={t(kind)}
          headings={[t('item'), t('tokens'), t('gold')]}
          rows={statistics[kind].map(({ item, count, gold }) => ({
            name: item,
            values: [count],
            cells: [number(count), number(gold)],
          }))}
          charted={FREQUENCIES_CHARTED}
          tick={(value) => (Number.isInteger(value) ? number(value) : '')}
        />
      ))}
    </>
  );
}

export function StatisticsPage(): ReactElement {
  const t = strings.useT();
  const { scope } = useScope();
  const location = useCursor((state) => state.location);
  const document = scope === 'project' ? undefined : location?.document;
  const name = useSession((state) => state.overview?.documents.find(({ id }) => id === document)?.name);
  const answer = useAnswer('statistics', { document, sentence: scope === 'sentence' ? location?.sentence : undefined });
  return (
    <div className="pane">
      <div className="pane-head">
        <h2>{t('title')}</h2>
        <Segments
          label={terms.t('scope')}
          value={scope}
          choices={SCOPES.map((each) => [each, t(each)])}
          onChange={(chosen) => useScope.setState({ scope: chosen })}
        />
        <span className="muted clip">
          {name} {scope === 'sentence' && location && `· ${location.row + 1}`}
        </span>
        <span className="spacer" />
        <IconButton
          icon={Upload}
          label={t('exportFrequencies')}
          onClick={() => exportTable('frequencies', { document })}
        />
      </div>
      {answer.value?.tally.tokens ? (
        <div className="pane-body cards" aria-busy={answer.pending}>
          <Figures statistics={answer.value} />
        </div>
      ) : (
        <Pending answer={answer} empty={t('none')} />
      )}
    </div>
  );
}
