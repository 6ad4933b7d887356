import type { ReactElement } from 'react';
import type { Cause, TokenDetail, TraceStep } from '../../src-main/workbench/api.ts';
import { terms } from '../language/terms.ts';
import { revealRule } from '../shell/layout.ts';
import { strings } from './strings.ts';

/** A rule's name, which leads to its line. A model has none to lead to. */
export function RuleLink({ cause: { rule, file, line } }: { cause: Cause }): ReactElement {
  if (file === undefined || line === undefined) return <span className="rule-name">{rule}</span>;
  return (
    <button
      type="button"
      className="link rule-name"
      title={strings.t('goToRule', { file, line })}
      onClick={() => revealRule(file, line)}
    >
      {rule}
    </button>
  );
}

function Step({ step, detail }: { step: TraceStep; detail: TokenDetail }): ReactElement {
  const t = strings.useT();
  const { cause, reason, action, matched, removed, neighbours, bindings } = step;
  const numbered = (texts: readonly string[]): ReactElement[] =>
    detail.options.flatMap(({ parse }, index) =>
      texts.includes(parse.text) ? (
        <span key={parse.text} className="option-number" title={parse.text}>
          {index + 1}
        </span>
      ) : (
        []
      ),
    );
  const verb =
    action === 'Compose' ? 'composed' : action === 'Vote' ? 'voted' : action === 'Output' ? 'selected' : undefined;
  const overruled = detail.options.some(({ parse, removedBy }) => !removedBy && removed.includes(parse.text));
  const bound = [...new Set(bindings.flatMap((binding) => Object.entries(binding).map((pair) => pair.join(' = '))))];
  return (
    <li className="step">
      <p>
        <span className="stage-name">{cause.stage !== 'user' && terms.t(cause.stage)}</span> <RuleLink cause={cause} />
      </p>
      {reason && <p className="muted">{reason}</p>}
      <p className="effects">
        {verb && (
          <span>
            {t(verb)} {numbered(matched)}
          </span>
        )}
        {removed.length > 0 && (
          <span>
            {t('removes')} {numbered(removed)}
          </span>
        )}
        {neighbours.length > 0 && (
          <span>
            {t('matched')}{' '}
            {neighbours.map(({ token, form }) => (
              <span key={token} className="neighbour" lang="tr">
                {form}
              </span>
            ))}
          </span>
        )}
        {bound.length > 0 && <code>{bound.join(', ')}</code>}
        {overruled && <em>{t('overruled')}</em>}
      </p>
    </li>
  );
}

export function Trace({ detail }: { detail: TokenDetail }): ReactElement {
  const t = strings.useT();
  const { trace, options } = detail;
  return (
    <section className="trace" aria-label={t('trace')}>
      <h3 className="caption">{t('trace')}</h3>
      {trace.length === 0 && <p className="muted">{t(options.length === 1 ? 'oneParse' : 'noTrace')}</p>}
      <ol>
        {trace.map((step, at) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: one rule may act twice, and steps never move
          <Step key={at} step={step} detail={detail} />
        ))}
      </ol>
    </section>
  );
}
