// biome-ignore-all lint/a11y/useSemanticElements: a table cannot wrap its cells like words
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus, and names its active cell
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the keys are commands, which act on the active cell
import { CheckCheck, Flag, MessageSquareText, Users } from 'lucide-react';
import { type MouseEvent, memo, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { SentenceView, Settings, Settler, TokenPlace, TokenView } from '../../src-main/workbench/api.ts';
import { percent } from '../language/numbers.ts';
import { terms } from '../language/terms.ts';
import { attempt } from '../shell/notices.ts';
import { moveTo, selection, useCursor } from './cursor.ts';
import { labelOf } from './labels.ts';
import { strings } from './strings.ts';

export const cellId = ({ sentence, token }: TokenPlace): string => `token-${sentence}-${token}`;

interface TokenProps {
  id: string;
  token: TokenView;
  labels: Settings['labels'];
  selected: boolean;
  current: boolean;
  neighbour: boolean;
  onClick(event: MouseEvent): void;
}

function Token({ id, token, labels, selected, current, neighbour, onClick }: TokenProps): ReactElement {
  const { t } = strings;
  const { form, parse, decidedBy, toCheck, survivors, guessed } = token;
  const state = decidedBy === 'user' ? 'gold' : toCheck ? 'toCheck' : 'settled';
  const bare = !parse || parse.groups[0][0] === 'Punc';
  return (
    <span
      id={id}
      role="gridcell"
      className="token"
      aria-selected={selected}
      data-state={state}
      data-current={current || undefined}
      data-neighbour={neighbour || undefined}
      title={[parse?.text, terms.t(`by.${decidedBy}`), guessed && t('guessed')].filter(Boolean).join('\n')}
      onClick={onClick}
    >
      <span className="form" lang="tr" data-guessed={guessed || undefined}>
        {form}
        {token.flagged && <Flag aria-label={t('flagged')} />}
        {token.noted && <MessageSquareText aria-label={t('noted')} />}
        {token.disputed && <Users aria-label={t('disputed')} />}
      </span>
      <span className="label">
        {state !== 'settled' && <span className="sign" role="img" aria-label={t(state)} />}
        {bare ? '' : labelOf(parse, labels)}
        {survivors > 1 && ` +${survivors - 1}`}
      </span>
    </span>
  );
}

function Shares({ sentence: { settled, tokens } }: { sentence: SentenceView }): ReactElement {
  const shares = (Object.entries(settled) as [Settler, number][]).filter(([, count]) => count > 0);
  return (
    <span role="gridcell" className="shares">
      {shares.map(([settler, count]) => (
        <span key={settler} data-settler={settler}>
          {terms.t(`by.${settler}`)} {percent(count / tokens.length)}
        </span>
      ))}
    </span>
  );
}

interface Props {
  document: number;
  sentence: SentenceView;
  labels: Settings['labels'];
}

export const SentenceRow = memo(function SentenceRow({ document, sentence, labels }: Props): ReactElement {
  const t = strings.useT();
  const { id, row, tokens, units } = sentence;
  const here = useCursor(
    useShallow((state) =>
      state.location?.sentence === id ? { token: state.location.token, ...selection(state) } : undefined,
    ),
  );
  const trace = useCursor((state) =>
    here && state.detail?.sentence === id && state.detail.token === here.token ? state.detail.trace : undefined,
  );
  const neighbours = trace?.flatMap((step) => step.neighbours.map(({ token }) => token)) ?? [];

  function cell(token: number): ReactElement {
    const select = ({ shiftKey }: MouseEvent): Promise<void> =>
      attempt(() =>
        moveTo(
          { document, row, sentence: id, token },
          shiftKey && here ? (useCursor.getState().anchor ?? here.token) : undefined,
        ),
      );
    return (
      <Token
        key={token}
        id={cellId({ sentence: id, token })}
        token={tokens[token]}
        labels={labels}
        selected={!!here && token >= here.start && token < here.end}
        current={token === here?.token}
        neighbour={neighbours.includes(token)}
        onClick={select}
      />
    );
  }

  const cells = tokens.flatMap((_, at) => {
    const unit = units.find(({ start, end }) => start <= at && at < end);
    if (!unit) return cell(at);
    if (unit.start < at) return [];
    return (
      <span
        key={`unit ${unit.start}`}
        className="unit"
        title={unit.parse.text}
        data-label={labelOf(unit.parse, labels === 'category' ? labels : 'tags')}
      >
        {tokens.slice(unit.start, unit.end).map((_, offset) => cell(at + offset))}
      </span>
    );
  });

  return (
    <div role="row" className="sentence" aria-rowindex={row + 1} data-current={!!here}>
      <span role="rowheader" className="number">
        {row + 1}
        {sentence.settled.user === tokens.length && <CheckCheck aria-label={t('confirmed')} />}
      </span>
      <span className="tokens">{cells}</span>
      <Shares sentence={sentence} />
    </div>
  );
});
