import './annotators.css';
import { Check, GitMerge } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import type { Comparison, Dispute } from '../../src-main/workbench/api.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { inTurn } from '../commands/queue.ts';
import { number, percent } from '../language/numbers.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { useAnswer } from '../service/use-answer.ts';
import { setRoute } from '../text/route.ts';
import { HitButton } from '../widgets/Hits.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { ToolBar } from '../widgets/ToolBar.tsx';
import { VirtualList } from '../widgets/VirtualList.tsx';
import { strings } from './strings.ts';

function AgreementTable({ pair }: { pair: Comparison['pairs'][number] }): ReactElement {
  const t = strings.useT();
  const parts = [
    ['whole', pair],
    ['root', pair.root],
    ['lastGroup', pair.lastGroup],
  ] as const;
  return (
    <table>
      <caption>
        <strong>{pair.annotators.join(' · ')}</strong>{' '}
        <span className="muted">{terms.t('tokens', { count: pair.tokens })}</span>
      </caption>
      <thead>
        <tr>
          <th scope="col">{t('agreement')}</th>
          <th scope="col">{t('observed')}</th>
          <th scope="col">{t('kappa')}</th>
        </tr>
      </thead>
      <tbody>
        {parts.map(([part, { observed, kappa }]) => (
          <tr key={part}>
            <th scope="row">{t(part)}</th>
            <td>{percent(observed, 1)}</td>
            <td>{number(kappa, 3)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The token in context, and under it each person's answer, side by side. */
function DisputeRow({ dispute }: { dispute: Dispute }): ReactElement {
  const t = strings.useT();
  const { sentence, token, opinions, adjudicated, parse } = dispute;
  return (
    <div className="dispute">
      <HitButton hit={dispute}>
        <span className="hit-by good">{adjudicated && `✓ ${t('adjudicated')}`}</span>
      </HitButton>
      <div className="answers">
        {opinions.map(({ annotator, parses }) => {
          const taken = adjudicated && parses[0] === parse;
          return (
            <button
              key={annotator}
              type="button"
              aria-pressed={taken}
              title={`${t('take')}\n${parses.join('\n')}`}
              onClick={() => inTurn(() => call('pick', { sentence, token, parses: [...parses], how: 'adjudicated' }))}
            >
              {taken && <Check aria-hidden />}
              <strong>{annotator}</strong>
              <code className="clip">{parses.join(' | ')}</code>
            </button>
          );
        })}
      </div>
    </div>
  );
}

export function AnnotatorsPanel(): ReactElement {
  const t = strings.useT();
  const answer = useAnswer('comparison', {});
  const { pairs = [], disputes } = answer.value ?? {};
  const open = disputes?.hits.filter(({ adjudicated }) => !adjudicated) ?? [];
  useEffect(() => {
    setRoute(disputes?.hits ?? []);
    return () => setRoute([]);
  }, [disputes]);
  return (
    <>
      <ToolBar name="annotators">
        <span className="muted">{pairs.length > 0 && t('left', { count: open.length })}</span>
        <span className="spacer" />
        <CommandButton id="mergeColleague" icon={GitMerge} text={t('merge')} />
      </ToolBar>
      {pairs.length === 0 ? (
        <Pending answer={answer} empty={t('none')} />
      ) : (
        <div className="comparison">
          <div className="agreement">
            {pairs.map((pair) => (
              <AgreementTable key={pair.annotators.join()} pair={pair} />
            ))}
          </div>
          {disputes?.total ? (
            <VirtualList items={disputes.hits} rowHeight={66} label={t('disputes')}>
              {(dispute) => <DisputeRow dispute={dispute} />}
            </VirtualList>
          ) : (
            <p className="empty">{t('agreed')}</p>
          )}
        </div>
      )}
    </>
  );
}
