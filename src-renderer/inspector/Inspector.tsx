import './inspector.css';
import { BookPlus, CopyCheck, Eraser, Flag, FlaskConical, Hammer, MessageSquareText, Scissors } from 'lucide-react';
import type { ReactElement } from 'react';
import type { TokenDetail } from '../../src-main/workbench/api.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { dateTime } from '../language/numbers.ts';
import { terms } from '../language/terms.ts';
import { useCursor } from '../text/cursor.ts';
import { ParseTags } from '../widgets/ParseTags.tsx';
import { ParseList } from './ParseList.tsx';
import { strings } from './strings.ts';
import { RuleLink, Trace } from './Trace.tsx';

function Facts({ detail: { decision, flagged, note, unit } }: { detail: TokenDetail }): ReactElement {
  const t = strings.useT();
  return (
    <div className="facts">
      {decision && (
        <p className="good">
          ✓{' '}
          {t('decidedBy', {
            how: terms.t(`how.${decision.how}`),
            annotator: decision.annotator,
            time: dateTime(decision.time),
          })}
        </p>
      )}
      {flagged && (
        <p>
          <Flag aria-hidden /> {t('flagged')}
        </p>
      )}
      {note && <blockquote>{note}</blockquote>}
      {unit && (
        <>
          <h3 className="caption">{t('unit')}</h3>
          <p>
            <ParseTags parse={unit.parse} />
          </p>
          <p className="muted">{unit.cause.stage === 'user' ? t('madeByHand') : <RuleLink cause={unit.cause} />}</p>
        </>
      )}
    </div>
  );
}

export function Inspector(): ReactElement {
  const t = strings.useT();
  const detail = useCursor((state) => state.detail);
  return (
    <aside className="pane inspector" aria-label={t('inspector')}>
      {detail && (
        <>
          <div className="pane-head">
            <h2 className="clip" lang="tr">
              {detail.form}
            </h2>
            <span className="spacer" />
            <CommandButton id="applyToLike" icon={CopyCheck} disabled={detail.options.length === 0} />
            <CommandButton id="buildParse" icon={Hammer} />
            <CommandButton id="addRoot" icon={BookPlus} />
            <CommandButton id="splitToken" icon={Scissors} disabled={detail.text.length < 2} />
            <CommandButton id="flag" icon={Flag} />
            <CommandButton id="note" icon={MessageSquareText} />
            <CommandButton id="draftRule" icon={FlaskConical} disabled={!detail.decision} />
            <CommandButton id="clear" icon={Eraser} disabled={!detail.decision} />
          </div>
          <div className="pane-body">
            {(detail.guessed || detail.options.length === 0) && (
              <p className="warning">{t(detail.guessed ? 'guessed' : 'noParse')}</p>
            )}
            <ParseList detail={detail} />
            <Facts detail={detail} />
            <Trace detail={detail} />
          </div>
          <div className="pane-foot">
            <CommandButton id="accept" text={t('accept')} showKeys />
            <CommandButton id="nextOpen" text={t('next')} showKeys />
            <CommandButton id="confirmSentence" text={t('confirm')} showKeys />
          </div>
        </>
      )}
    </aside>
  );
}
