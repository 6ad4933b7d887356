import type { ReactElement } from 'react';
import type { Params, WhyNot } from '../../src-main/workbench/api.ts';
import { useAnswer } from '../service/use-answer.ts';
import { revealRule } from '../shell/layout.ts';
import { useCursor } from '../text/cursor.ts';
import { Checkbox, Segments } from '../widgets/fields.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { RuleCode } from './RuleCode.tsx';
import { Bindings, Stepper } from './Stepper.tsx';
import { useRules } from './store.ts';
import { strings } from './strings.ts';

function Explained({ why, token }: { why: WhyNot; token: number }): ReactElement {
  const t = strings.useT();
  const { rule, outcome, condition, message, bindings, forms, running } = why;
  const place = condition?.location;
  return (
    <div className="pane-body why" role="status">
      <p className={outcome === 'acts' ? 'success' : 'warning'}>
        {t(`outcome.${outcome}`, { rule, form: forms[token] })}
      </p>
      {condition && place && (
        <p>
          {t('firstFailed')}{' '}
          <button
            type="button"
            className="chip condition"
            onClick={() => revealRule(place.file, place.line, place.column)}
          >
            <RuleCode text={condition.text} />
          </button>
        </p>
      )}
      {outcome !== 'acts' && <p lang="en">{message}</p>}
      <Bindings bindings={bindings} />
      {!running && <p className="muted">{t('notRunning')}</p>}
    </div>
  );
}

/** The rule at the editor's cursor, asked about the token at the text's. */
function WhyNotView({ asked }: { asked: Params<'ruleSteps'> }): ReactElement {
  const t = strings.useT();
  const file = useRules((state) => state.file);
  const line = useRules((state) => state.line);
  const answer = useAnswer('whyNot', file === undefined ? undefined : { ...asked, file, line });
  if (!answer.value) return <Pending answer={answer} empty={t('noRuleHere')} />;
  return <Explained why={answer.value} token={asked.token} />;
}

export function WhyTab(): ReactElement {
  const t = strings.useT();
  const location = useCursor((state) => state.location);
  const question = useRules((state) => state.question);
  const picks = useRules((state) => state.picks);
  if (!location) return <p className="empty">{t('noToken')}</p>;
  const asked = { sentence: location.sentence, token: location.token, picks };
  return (
    <>
      <div className="evidence-bar">
        <Segments
          label={t('question')}
          value={question}
          choices={[
            ['steps', t('steps')],
            ['whyNot', t('whyNot')],
          ]}
          onChange={(chosen) => useRules.setState({ question: chosen })}
        />
        <span className="spacer" />
        <Checkbox label={t('withPicks')} value={picks} onChange={(on) => useRules.setState({ picks: on })} />
      </div>
      {question === 'steps' ? <Stepper key={asked.sentence} asked={asked} /> : <WhyNotView asked={asked} />}
    </>
  );
}
