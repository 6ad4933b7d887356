import { ArrowLeft } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { RuleScore, RuleScores } from '../../src-main/workbench/api.ts';
import { number, probability } from '../language/numbers.ts';
import { terms } from '../language/terms.ts';
import { type Answer, useAnswer } from '../service/use-answer.ts';
import { revealRule } from '../shell/layout.ts';
import { attempt } from '../shell/notices.ts';
import { Segments } from '../widgets/fields.tsx';
import { IconButton } from '../widgets/IconButton.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { VirtualList } from '../widgets/VirtualList.tsx';
import { change, useRules } from './store.ts';
import { strings } from './strings.ts';
import { spaced, TOKEN_ROW_HEIGHT, TokenRow } from './TokenRow.tsx';

const COLUMNS = ['name', 'matches', 'removed', 'goldRemoved', 'precision', 'milliseconds'] as const;
type Column = (typeof COLUMNS)[number];

const FILTERS = {
  all: (): boolean => true,
  dead: ({ state, matches }: RuleScore): boolean => state === 'on' && matches === 0,
  harmful: ({ goldRemoved }: RuleScore): boolean => goldRemoved > 0,
};

const ROWS_AT_ONCE = 100;

/** Rules with no precision come last either way. */
function sorted(rules: readonly RuleScore[], column: Column, sign: number): RuleScore[] {
  return [...rules].sort((a, b) => {
    if (column === 'name') return sign * a.name.localeCompare(b.name, 'tr');
    const [x, y] = [a[column], b[column]];
    return x === undefined || y === undefined ? Number(x === undefined) - Number(y === undefined) : sign * (x - y);
  });
}

function Row({ rule, off }: { rule: RuleScore; off: boolean }): ReactElement {
  const t = strings.useT();
  const { name, file, line, state, matches, removed, goldRemoved, precision, milliseconds } = rule;
  const figure = (text: string): string => (state === 'on' ? text : '');
  function open(): void {
    revealRule(file, line);
    if (matches > 0) useRules.setState({ hitsOf: name });
  }
  return (
    <tr>
      <th scope="row">
        <span className="row">
          <input
            type="checkbox"
            checked={!off}
            aria-label={t('ruleOn', { name })}
            onChange={() => attempt(() => change('switchRules', { rules: [name], on: off }))}
          />
          <button type="button" className="quiet" title={`${name}\n${file}:${line}`} onClick={open}>
            <span className={state === 'on' ? 'clip' : 'clip struck'}>{name}</span>
          </button>
        </span>
      </th>
      <td>{figure(number(matches))}</td>
      <td>{figure(number(removed))}</td>
      <td className={goldRemoved > 0 ? 'bad bold' : undefined}>{figure(number(goldRemoved))}</td>
      <td>{figure(precision === undefined ? '—' : probability(precision))}</td>
      <td>{figure(number(milliseconds, 1))}</td>
    </tr>
  );
}

function RuleHits({ rule }: { rule: string }): ReactElement {
  const t = strings.useT();
  const answer = useAnswer('ruleHits', { rule });
  const found = answer.pending ? undefined : answer.value;
  return (
    <>
      <div className="evidence-bar">
        <IconButton icon={ArrowLeft} label={t('allRules')} onClick={() => useRules.setState({ hitsOf: undefined })} />
        <h3 className="clip grow">{rule}</h3>
        {found && <small>{terms.t('tokens', { count: found.total })}</small>}
      </div>
      {found?.hits.length ? (
        <VirtualList items={found.hits} rowHeight={TOKEN_ROW_HEIGHT} label={t('hits')}>
          {(hit) => (
            <TokenRow
              at={hit}
              kind={hit.harmful ? 'broken' : 'changed'}
              label={t(hit.harmful ? 'removesGold' : 'acts')}
              title={hit.removed.join('\n')}
            >
              {hit.harmful && `${t('removesGold')} `}
              <del>{hit.removed.map(spaced).join(', ')}</del>
            </TokenRow>
          )}
        </VirtualList>
      ) : (
        <Pending answer={answer} empty={t('noHits')} />
      )}
    </>
  );
}

interface Props {
  answer: Answer<RuleScores>;
  outdated: boolean;
  off: readonly string[];
}

export function ScoresTab({ answer, outdated, off }: Props): ReactElement {
  const t = strings.useT();
  const hitsOf = useRules((state) => state.hitsOf);
  const [filter, setFilter] = useState<keyof typeof FILTERS>('all');
  const [search, setSearch] = useState('');
  const [order, setOrder] = useState<{ column: Column; sign: number }>();
  const [shown, setShown] = useState(ROWS_AT_ONCE);
  const scores = answer.value;
  const rules = useMemo(() => {
    const kept = (scores?.rules ?? [])
      .filter((rule) => FILTERS[filter](rule) || (filter === 'harmful' && rule.state === 'off'))
      .filter(({ name, file }) => `${name} ${file}`.includes(search.trim()));
    return order ? sorted(kept, order.column, order.sign) : kept;
  }, [scores, filter, search, order]);

  if (hitsOf !== undefined) return <RuleHits rule={hitsOf} />;
  if (!scores) return <Pending answer={{ ...answer, pending: true }} empty="" />;
  const sortBy = (column: Column): void => {
    const first = column === 'name' || column === 'precision' ? 1 : -1;
    setOrder(
      order?.column !== column ? { column, sign: first } : order.sign === first ? { column, sign: -first } : undefined,
    );
  };
  return (
    <div className="evidence-body" aria-busy={outdated}>
      <div className="evidence-bar">
        <Segments<keyof typeof FILTERS>
          label={t('filter')}
          value={filter}
          choices={(['all', 'dead', 'harmful'] as const).map((name) => [
            name,
            `${t(`filter.${name}`)} ${number(scores.rules.filter(FILTERS[name]).length)}`,
          ])}
          onChange={setFilter}
        />
        <input
          type="search"
          className="grow"
          aria-label={t('findRule')}
          placeholder={t('findRule')}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      </div>
      <div
        className="pane-body"
        onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) =>
          scrollTop + 2 * clientHeight > scrollHeight && shown < rules.length && setShown(shown + ROWS_AT_ONCE)
        }
      >
        <table className="rule-scores" aria-label={t('tab.scores')}>
          <thead>
            <tr>
              {COLUMNS.map((column) => {
                const sign = order?.column === column ? order.sign : 0;
                return (
                  <th
                    key={column}
                    scope="col"
                    aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}
                  >
                    <button type="button" className="quiet" title={t(`${column}.hint`)} onClick={() => sortBy(column)}>
                      {t(`${column}.head`)}
                      {sign !== 0 && <span aria-hidden>{sign > 0 ? '↑' : '↓'}</span>}
                    </button>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {rules.slice(0, shown).map((rule) => (
              <Row key={`${rule.file} ${rule.line} ${rule.name}`} rule={rule} off={off.includes(rule.name)} />
            ))}
          </tbody>
        </table>
      </div>
      <p className="evidence-foot clip">{t(`scored.${filter}`, { count: scores.tokens })}</p>
    </div>
  );
}
