import { type ReactElement, useState } from 'react';
import type { LikeHit, Likeness, ParseView, TokenDetail, TokenPlace } from '../../src-main/workbench/api.ts';
import { defineStrings } from '../language/strings.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { useAnswer } from '../service/use-answer.ts';
import { notify } from '../shell/notices.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { InContext, Verdict } from '../widgets/Hits.tsx';
import { LikenessField } from '../widgets/LikenessField.tsx';
import { ParseTags } from '../widgets/ParseTags.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { VirtualList } from '../widgets/VirtualList.tsx';

const strings = defineStrings('bulk', {
  title: ['Apply to the like ones of “{{form}}”', '“{{form}}” benzerlerine uygula'],
  apply: ['Apply to {{count, number}} tokens', '{{count, number}} birime uygula'],
  apply_one: ['Apply to 1 token', '1 birime uygula'],
  changed: [
    '{{count, number}} of them have another parse now, marked ≠.',
    '≠ işaretli {{count, number}} birimin şu anki çözümü farklı.',
  ],
  changed_one: ['1 of them has another parse now, marked ≠.', '≠ işaretli 1 birimin şu anki çözümü farklı.'],
  preview: ['What will be touched', 'Değişecek birimler'],
  conflicts: [
    '{{count, number}} have another gold parse. They stay as they are unless you tick them.',
    '{{count, number}} birimin altın çözümü farklı. İşaretlemezseniz oldukları gibi kalırlar.',
  ],
  conflicts_one: [
    '1 has another gold parse. It stays as it is unless you tick it.',
    '1 birimin altın çözümü farklı. İşaretlemezseniz olduğu gibi kalır.',
  ],
  none: ['Every like token has this parse as its gold already.', 'Benzer birimlerin hepsinde altın çözüm zaten bu.'],
  done: [
    'Applied to {{count, number}} tokens. One undo takes it all back.',
    '{{count, number}} birime uygulandı. Tek geri alma hepsini kaldırır.',
  ],
  done_one: ['Applied to 1 token.', '1 birime uygulandı.'],
});

const keyOf = ({ sentence, token }: TokenPlace): string => `${sentence} ${token}`;
const placeOf = ({ sentence, token }: TokenPlace): TokenPlace => ({ sentence, token });

export function BulkDialog({ detail, parse }: { detail: TokenDetail; parse: ParseView }): ReactElement {
  const t = strings.useT();
  const [likeness, setLikeness] = useState<Likeness>('categories');
  const [ticks, setTicks] = useState<Readonly<Record<string, boolean>>>({});
  const answer = useAnswer('likeOnes', { ...placeOf(detail), parse: parse.text, likeness }, false);
  const { hits = [], total = 0 } = (answer.pending ? undefined : answer.value) ?? {};
  const ticked = (hit: LikeHit): boolean => ticks[keyOf(hit)] ?? !hit.conflict;
  const chosen = hits.filter(ticked);
  const changed = chosen.filter((hit) => hit.parse !== parse.text).length;
  const conflicts = hits.filter((hit) => hit.conflict).length;

  async function apply(): Promise<void> {
    const [overrides, places] = [true, false].map((conflict) =>
      chosen.filter((hit) => hit.conflict === conflict).map(placeOf),
    );
    notify(t('done', { count: (await call('bulkPick', { parse: parse.text, places, overrides })).picked }));
  }

  return (
    <Dialog
      title={t('title', { form: detail.form })}
      action={t('apply', { count: chosen.length })}
      disabled={chosen.length === 0}
      className="widest"
      onSubmit={apply}
    >
      <div className="row spread">
        <ParseTags parse={parse} />
        <LikenessField value={likeness} onChange={setLikeness} />
      </div>
      <div className="preview-list">
        {hits.length === 0 ? (
          <Pending answer={answer} empty={t('none')} />
        ) : (
          <VirtualList items={hits} rowHeight={28} label={t('preview')}>
            {(hit) => (
              <label className="hit" data-conflict={hit.conflict} data-changes={hit.parse !== parse.text}>
                <input
                  type="checkbox"
                  checked={ticked(hit)}
                  onChange={({ target }) => setTicks({ ...ticks, [keyOf(hit)]: target.checked })}
                />
                <InContext hit={hit} />
                <Verdict hit={hit} />
              </label>
            )}
          </VirtualList>
        )}
      </div>
      {changed > 0 && <p>{t('changed', { count: changed })}</p>}
      {conflicts > 0 && <p className="warning">{t('conflicts', { count: conflicts })}</p>}
      {total > hits.length && <p className="muted">{terms.t('shownOf', { shown: hits.length, total })}</p>}
    </Dialog>
  );
}
