import type { ReactElement } from 'react';
import { create } from 'zustand';
import type { Hit, Inconsistency, Likeness } from '../../src-main/workbench/api.ts';
import { number } from '../language/numbers.ts';
import { defineStrings } from '../language/strings.ts';
import { useAnswer } from '../service/use-answer.ts';
import { HitButton } from '../widgets/Hits.tsx';
import { LikenessField } from '../widgets/LikenessField.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { ToolBar } from '../widgets/ToolBar.tsx';
import { VirtualList } from '../widgets/VirtualList.tsx';

const strings = defineStrings('consistency', {
  found: [
    '{{count, number}} words have different gold parses in a like context',
    '{{count, number}} sözcüğün benzer bağlamda farklı altın çözümleri var',
  ],
  found_one: [
    '1 word has different gold parses in a like context',
    '1 sözcüğün benzer bağlamda farklı altın çözümleri var',
  ],
  list: ['Inconsistencies', 'Tutarsızlıklar'],
  none: ['No word has two gold parses in a like context.', 'Benzer bağlamda iki farklı altın çözümü olan sözcük yok.'],
});

const useConsistency = create<{ readonly likeness: Likeness }>(() => ({ likeness: 'categories' }));

/** The commonest parse of a word needs only a few examples. */
const MAJORITY_SHOWN = 3;

function rowsOf(group: Inconsistency): (Inconsistency | Hit)[] {
  const { variants } = group;
  return [
    group,
    ...variants.flatMap(({ hits }, at) => (at === variants.length - 1 ? hits.slice(0, MAJORITY_SHOWN) : hits)),
  ];
}

export function ConsistencyPanel(): ReactElement {
  const t = strings.useT();
  const { likeness } = useConsistency();
  const answer = useAnswer('consistency', { likeness });
  const found = answer.value;
  return (
    <>
      <ToolBar name="consistency">
        <span className="muted">{!!found?.total && t('found', { count: found.total })}</span>
        <span className="spacer" />
        <LikenessField value={likeness} onChange={(chosen) => useConsistency.setState({ likeness: chosen })} />
      </ToolBar>
      {found?.total ? (
        <VirtualList items={found.hits.flatMap(rowsOf)} rowHeight={28} label={t('list')}>
          {(row) =>
            'variants' in row ? (
              <div className="list-row list-heading">
                <strong lang="tr">{row.form}</strong>
                <code>{row.context}</code>
                <span className="muted">{row.variants.map(({ total }) => number(total)).join(' : ')}</span>
              </div>
            ) : (
              <HitButton hit={row} />
            )
          }
        </VirtualList>
      ) : (
        <Pending answer={answer} empty={t('none')} />
      )}
    </>
  );
}
