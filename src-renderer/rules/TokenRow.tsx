import type { ReactElement, ReactNode } from 'react';
import type { TokenChange, TokenInContext } from '../../src-main/workbench/api.ts';
import { focusText } from '../shell/layout.ts';
import { attempt } from '../shell/notices.ts';
import { moveTo, samePlace, useCursor } from '../text/cursor.ts';
import { strings } from './strings.ts';

export const TOKEN_ROW_HEIGHT = 42;

const SIGNS = { fixed: ['+', 'good'], broken: ['−', 'bad'], changed: ['~', 'muted'] } as const;

/** A parse without its plus signs, which a line through it would swallow. */
export const spaced = (parse: string): string => parse.replaceAll('^DB+', ' › ').replace(/(?<=.)\+/g, ' ');

interface Props {
  at: TokenInContext;
  kind: TokenChange['kind'];
  /** What the sign means here. */
  label: string;
  title: string;
  children: ReactNode;
}

/** A token in its context, over a line about its parses. A click takes the text to it. */
export function TokenRow({ at, kind, label, title, children }: Props): ReactElement {
  const current = useCursor((state) => samePlace(state.location, at));
  const [sign, tone] = SIGNS[kind];
  function go(): Promise<void> {
    focusText();
    return moveTo(at);
  }
  return (
    <button type="button" className="token-row" aria-current={current} title={title} onClick={() => attempt(go)}>
      <span className={`bold ${tone}`} role="img" aria-label={label}>
        {sign}
      </span>
      <span className="context" lang="tr">
        <span className="before">
          <span>{at.left}</span>
        </span>
        <span className="clip">
          <mark>{at.form}</mark> {at.right}
        </span>
      </span>
      <span className="token-row-parses clip">{children}</span>
    </button>
  );
}

export function ChangeRow({ change }: { change: TokenChange }): ReactElement {
  const t = strings.useT();
  const { kind, before, after, gold, rule } = change;
  const gone = before.filter((parse) => !after.includes(parse));
  const come = after.filter((parse) => !before.includes(parse));
  const title = t('changeHint', { before: before.join('  '), after: after.join('  '), gold: gold ?? '—' });
  const first = (parses: string[]): string => {
    const shown = spaced(gold !== undefined && parses.includes(gold) ? gold : parses[0]);
    return parses.length > 1 ? `${shown} (+${parses.length - 1})` : shown;
  };
  return (
    <TokenRow at={change} kind={kind} label={t(kind)} title={rule ? `${title}\n${rule}` : title}>
      {come.length > 0 && <ins>{first(come)}</ins>} {gone.length > 0 && <del>{first(gone)}</del>}
      {rule && ` · ${rule}`}
    </TokenRow>
  );
}

/** `+14 −2`, with each sign spelt out for a screen reader. */
export function Balance({ fixed, broken }: { fixed: number; broken: number }): ReactElement {
  const t = strings.useT();
  const label = `${t('fixedCount', { count: fixed })}, ${t('brokenCount', { count: broken })}`;
  return (
    <span className="balance" role="img" aria-label={label} title={label}>
      <span className={fixed > 0 ? 'good' : 'muted'}>+{fixed}</span>{' '}
      <span className={broken > 0 ? 'bad' : 'muted'}>−{broken}</span>
    </span>
  );
}
