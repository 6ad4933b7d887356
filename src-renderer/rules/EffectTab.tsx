import { type ReactElement, useState } from 'react';
import type { ChangeKind, Effect, GoldFigures } from '../../src-main/workbench/api.ts';
import { number, percent } from '../language/numbers.ts';
import type { Answer } from '../service/use-answer.ts';
import { Pending } from '../widgets/Pending.tsx';
import { VirtualList } from '../widgets/VirtualList.tsx';
import { useRules } from './store.ts';
import { strings } from './strings.ts';
import { ChangeRow, TOKEN_ROW_HEIGHT } from './TokenRow.tsx';

const KINDS = [
  ['fixed', '+', 'good'],
  ['broken', '−', 'bad'],
  ['changed', '~', 'muted'],
] as const;

function Figure({ name, effect }: { name: keyof GoldFigures; effect: Effect }): ReactElement {
  const t = strings.useT();
  const [before, after] = [effect.before[name], effect.after[name]];
  const step = (after ?? 0) - (before ?? 0);
  const ratio = name === 'ambiguity';
  const shown = (value?: number): string => (value === undefined ? '—' : ratio ? number(value, 3) : percent(value, 2));
  const size = ratio ? number(Math.abs(step), 3) : number(100 * Math.abs(step), 2);
  return (
    <div title={`${t(`${name}Hint`)}\n${shown(before)} → ${shown(after)}`}>
      <dt>{t(name)}</dt>
      <dd>
        {shown(after)}{' '}
        {step !== 0 && <small className={step > 0 !== ratio ? 'good' : 'bad'}>{(step > 0 ? '+' : '−') + size}</small>}
      </dd>
    </div>
  );
}

/** The draft against the saved rules, on the gold. */
export function EffectTab({ answer, outdated }: { answer: Answer<Effect>; outdated: boolean }): ReactElement {
  const t = strings.useT();
  const [only, setOnly] = useState<ChangeKind>();
  const wanted = useRules((state) => state.lens);
  const effect = answer.value;
  if (!effect?.tokens) return <Pending answer={{ ...answer, pending: !effect }} empty={t('noGold')} />;
  const lens = effect.scored > 0 ? wanted : 'rules';
  const changes = effect[lens];
  const listed = changes.tokens.filter(({ kind }) => !only || kind === only);
  return (
    <div className="evidence-body" aria-busy={outdated}>
      <dl className="gold-figures">
        {(['recall', 'precision', 'ambiguity', 'accuracy'] as const).map((name) => (
          <Figure key={name} name={name} effect={effect} />
        ))}
      </dl>
      <div className="evidence-bar">
        {KINDS.map(([kind, sign, tone]) => (
          <button
            key={kind}
            type="button"
            className="chip quiet"
            aria-pressed={only === kind}
            title={t(`${kind}Hint`)}
            onClick={() => setOnly(only === kind ? undefined : kind)}
          >
            <b className={changes[kind] > 0 ? tone : 'muted'}>{sign + number(changes[kind])}</b> {t(kind)}
          </button>
        ))}
        <span className="spacer" />
        <select
          aria-label={t('lens')}
          value={lens}
          onChange={({ target }) => useRules.setState({ lens: target.value as typeof lens })}
        >
          <option value="rules">{t('lens.rules')}</option>
          <option value="model" disabled={effect.scored === 0}>
            {t('lens.model')}
          </option>
        </select>
      </div>
      {listed.length > 0 ? (
        <VirtualList items={listed} rowHeight={TOKEN_ROW_HEIGHT} label={t('changes')}>
          {(change) => <ChangeRow change={change} />}
        </VirtualList>
      ) : (
        <p className="empty">{t(changes.tokens.length > 0 ? 'noneOfKind' : 'noChanges')}</p>
      )}
      <p className="evidence-foot clip">
        {t('goldTokens', { count: effect.tokens })}
        {effect.scored < effect.tokens && effect.scored > 0 && ` · ${t('scoredOn', { count: effect.scored })}`}
        {changes.tokens.length < changes.fixed + changes.broken + changes.changed && ` · ${t('firstListed')}`}
      </p>
    </div>
  );
}
