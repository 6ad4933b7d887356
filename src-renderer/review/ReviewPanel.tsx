import type { ReactElement } from 'react';
import { number } from '../language/numbers.ts';
import { defineStrings } from '../language/strings.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { useAnswer } from '../service/use-answer.ts';
import { closePanel, focusText, showPanel, useLayout } from '../shell/layout.ts';
import { moveTo, samePlace, useCursor } from '../text/cursor.ts';
import { setRoute } from '../text/route.ts';
import { Segments } from '../widgets/fields.tsx';
import { HitList } from '../widgets/Hits.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { ToolBar } from '../widgets/ToolBar.tsx';
import { useReview } from './store.ts';

const strings = defineStrings('review', {
  queue: ['Least confident first', 'Önce en kuşkulu olan'],
  toCheck: ['{{count, number}} to check', '{{count, number}} bakılacak'],
  errors: ['about {{errors}} errors left', 'yaklaşık {{errors}} hata kaldı'],
  errorsHint: [
    'The model’s own estimate, over all tokens that no one has decided',
    'Modelin, karar verilmemiş tüm birimler için kendi tahmini',
  ],
  empty: [
    'Nothing is below your confidence threshold. You can raise it in the settings.',
    'Güven eşiğinizin altında birim kalmadı. Eşiği ayarlardan yükseltebilirsiniz.',
  ],
});

/** Opens the queue at its head. From the head, it closes the queue. */
export async function startReview(): Promise<void> {
  const { location } = useCursor.getState();
  const { hits } = await call('review', {
    document: useReview.getState().scope === 'all' ? undefined : location?.document,
  });
  if (useLayout.getState().panel === 'review' && (hits.length === 0 || samePlace(hits[0], location)))
    return closePanel();
  showPanel('review');
  setRoute(hits);
  focusText();
  if (hits.length > 0) await moveTo(hits[0]);
}

export function ReviewPanel(): ReactElement {
  const t = strings.useT();
  const term = terms.useT();
  const scope = useReview((state) => state.scope);
  const document = useCursor((state) => (scope === 'all' ? undefined : state.location?.document));
  const answer = useAnswer('review', { document });
  const queue = answer.value;
  return (
    <>
      <ToolBar name="review">
        {queue && (
          <span className="muted" title={t('errorsHint')}>
            {t('toCheck', { count: queue.total })} ·{' '}
            {t('errors', { errors: number(queue.expectedErrors, queue.expectedErrors < 100 ? 1 : 0) })}
          </span>
        )}
        <span className="spacer" />
        <Segments
          label={term('scope')}
          value={scope}
          choices={[
            ['all', term('allDocuments')],
            ['document', term('thisDocument')],
          ]}
          onChange={(chosen) => useReview.setState({ scope: chosen })}
        />
      </ToolBar>
      {queue?.hits.length ? (
        <HitList hits={queue.hits} label={t('queue')} />
      ) : (
        <Pending answer={answer} empty={t('empty')} />
      )}
    </>
  );
}
