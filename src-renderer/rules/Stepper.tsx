import { ChevronLeft, ChevronRight, FlaskConical } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Params, RuleStep, SentenceSteps } from '../../src-main/workbench/api.ts';
import { RuleLink } from '../inspector/Trace.tsx';
import { terms } from '../language/terms.ts';
import { useAnswer } from '../service/use-answer.ts';
import { attempt } from '../shell/notices.ts';
import { IconButton } from '../widgets/IconButton.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { addExample } from './actions.ts';
import { useRules } from './store.ts';
import { strings } from './strings.ts';
import { spaced } from './TokenRow.tsx';

export function Bindings({ bindings }: Pick<RuleStep, 'bindings'>): ReactElement | undefined {
  const t = strings.useT();
  const written = bindings.map((binding) =>
    Object.entries(binding)
      .map((pair) => pair.join(' = '))
      .join(', '),
  );
  if (!written.some(Boolean)) return undefined;
  return (
    <p>
      <span className="muted">{t('bindings')}</span> <code>{[...new Set(written)].join(' | ')}</code>
    </p>
  );
}

/** The sentence after a step: each word with the number of parses that it has left. */
function SentenceAfter({ found: { tokens, steps }, at }: { found: SentenceSteps; at: number }): ReactElement {
  const t = strings.useT();
  const open = tokens.map((token) => token.open);
  for (const { token, removed, restored } of steps.slice(0, at + 1).flatMap((step) => step.tokens))
    open[token] += restored.length - removed.length;
  return (
    <p className="stepped" lang="tr">
      {tokens.map(({ form }, token) => {
        const matches = steps[at].tokens.filter((match) => match.token === token);
        const role = matches.some(({ removed }) => removed.length > 0)
          ? 'narrowed'
          : matches.length > 0
            ? 'matched'
            : '';
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: a token is its position
          <span key={token} className={role}>
            {form}
            {open[token] > 1 && <sup title={t('parsesLeft', { count: open[token] })}>{open[token]}</sup>}
          </span>
        );
      })}
    </p>
  );
}

function Removals({ step, tokens }: { step: RuleStep; tokens: SentenceSteps['tokens'] }): ReactElement {
  const t = strings.useT();
  const rows = step.tokens.flatMap(({ token, removed, restored }) =>
    [...removed, ...restored].map((parse) => ({
      token,
      text: tokens[token].parses[parse],
      back: restored.includes(parse),
    })),
  );
  return (
    <ul className="removals">
      {rows.map(({ token, text, back }) => (
        <li key={`${token} ${text}`}>
          {back ? <ins>{spaced(text)}</ins> : <del>{spaced(text)}</del>} {back && <small>{t('broughtBack')}</small>}
          {!back && text === tokens[token].gold && <small className="bad bold">{t('removesGold')}</small>}
        </li>
      ))}
    </ul>
  );
}

/** Goes through the sentence a firing at a time. It starts at the first that narrows the token at the cursor. */
export function Stepper({ asked }: { asked: Params<'ruleSteps'> }): ReactElement {
  const t = strings.useT();
  const answer = useAnswer('ruleSteps', asked);
  const [moved, setMoved] = useState<{ token: number; at: number }>();
  const presses = useRules((state) => state.stepsAsked);
  const handled = useRef(presses);
  const found = answer.value;
  const steps = found?.steps ?? [];
  const narrows = ({ token, removed }: RuleStep['tokens'][number]): boolean =>
    token === asked.token && removed.length > 0;
  const wanted = moved?.token === asked.token ? moved.at : steps.findIndex(({ tokens }) => tokens.some(narrows));
  const at = Math.max(0, Math.min(wanted, steps.length - 1));
  const step: RuleStep | undefined = steps[at];
  const { file, line } = step?.cause ?? {};
  const go = (to: number): void => setMoved({ token: asked.token, at: to });

  useEffect(() => {
    if (steps.length > 0 && presses !== handled.current) go((at + presses - handled.current) % steps.length);
    handled.current = presses;
  });
  useEffect(() => {
    useRules.setState({ stepAt: file && line ? { file, line } : undefined });
    return () => useRules.setState({ stepAt: undefined });
  }, [file, line]);

  if (!found || !step) return <Pending answer={answer} empty={t('noSteps')} />;
  const { cause, reason, bindings } = step;
  return (
    <>
      <div className="pane-body why" role="status">
        <p>
          <span className="stage-name">{cause.stage !== 'user' && terms.t(cause.stage)}</span>{' '}
          <RuleLink cause={cause} /> <span className="muted">{reason}</span>
        </p>
        <SentenceAfter found={found} at={at} />
        <Bindings bindings={bindings} />
        <Removals step={step} tokens={found.tokens} />
      </div>
      <div className="pane-foot stepping">
        <IconButton icon={ChevronLeft} label={t('stepBack')} disabled={at === 0} onClick={() => go(at - 1)} />
        <input
          type="range"
          className="grow"
          aria-label={t('step')}
          min={1}
          max={steps.length}
          value={at + 1}
          onChange={({ target }) => go(target.valueAsNumber - 1)}
        />
        <IconButton
          icon={ChevronRight}
          label={t('stepOn')}
          disabled={at === steps.length - 1}
          onClick={() => go(at + 1)}
        />
        <span className="muted">{t('stepOf', { step: at + 1, steps: steps.length })}</span>
        <button
          type="button"
          className="quiet"
          disabled={!file || !line}
          onClick={() => file && line && attempt(() => addExample({ file, line }))}
        >
          <FlaskConical aria-hidden /> {t('addExample')}
        </button>
      </div>
    </>
  );
}
