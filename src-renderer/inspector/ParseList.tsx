import { Check, CircleDot, ThumbsDown, X } from 'lucide-react';
import { type ReactElement, useEffect, useRef } from 'react';
import type { ParseOption, TokenDetail } from '../../src-main/workbench/api.ts';
import { inTurn } from '../commands/queue.ts';
import { probability } from '../language/numbers.ts';
import { focusText } from '../shell/layout.ts';
import { useCursor } from '../text/cursor.ts';
import { flagParse, keepAlso, pick, standingOption } from '../text/decisions.ts';
import { IconButton } from '../widgets/IconButton.tsx';
import { ParseTags } from '../widgets/ParseTags.tsx';
import { strings } from './strings.ts';
import { RuleLink } from './Trace.tsx';

/** A parse that merely lost to the model's choice is not struck out: its probability says enough. */
const ruledOut = ({ removedBy }: ParseOption): boolean => removedBy !== undefined && removedBy.stage !== 'model';

function Mark({ option }: { option: ParseOption }): ReactElement {
  const { t } = strings;
  if (option.picked) return <Check className="good" aria-label={t('gold')} />;
  if (option.preferred) return <CircleDot className="accent" aria-label={t('preferred')} />;
  return ruledOut(option) ? <X className="muted" aria-label={t('removed')} /> : <span />;
}

export function ParseList({ detail }: { detail: TokenDetail }): ReactElement {
  const t = strings.useT();
  const highlight = useCursor((state) => state.highlight);
  const standing = standingOption(detail, highlight);
  const rivals = detail.options.map(({ parse }) => parse);
  const list = useRef<HTMLOListElement>(null);

  useEffect(() => {
    if (highlight !== undefined) list.current?.children[highlight]?.scrollIntoView({ block: 'nearest' });
  }, [highlight]);

  return (
    <ol ref={list} className="options" aria-label={t('parseList')}>
      {detail.options.map((option, index) => {
        const { parse, morphemes, removedBy, origin, bad } = option;
        const holders = detail.opinions
          .filter(({ parses }) => parses.includes(parse.text))
          .map(({ annotator }) => annotator);
        const remarks = [origin !== 'candidate' && t(origin), bad && t('bad'), holders.join(', ')].filter(Boolean);
        return (
          <li key={parse.text} data-standing={index === standing} data-removed={ruledOut(option) && !option.picked}>
            <button
              type="button"
              className="option"
              aria-pressed={option.picked}
              title={`${parse.text}\n${t('keepHint')}`}
              onClick={({ shiftKey }) => {
                focusText();
                inTurn(() => (shiftKey ? keepAlso(index) : pick(index, false)));
              }}
            >
              {index < 10 ? <kbd>{(index + 1) % 10}</kbd> : <span />}
              <Mark option={option} />
              <span className="morphemes" lang="tr">
                {morphemes?.filter(Boolean).join('·') ?? detail.form}
              </span>
              <span className="odds">{option.probability !== undefined && probability(option.probability)}</span>
              <ParseTags parse={parse} rivals={rivals} />
            </button>
            {(ruledOut(option) || remarks.length > 0) && (
              <p className="remarks">
                {removedBy && ruledOut(option) && (
                  <span>
                    {t('removedBy')} <RuleLink cause={removedBy} />
                  </span>
                )}
                {remarks.length > 0 && <span>{remarks.join(' · ')}</span>}
              </p>
            )}
            <IconButton
              icon={ThumbsDown}
              label={t('flagBad', { number: index + 1 })}
              pressed={bad}
              onClick={() => inTurn(() => flagParse(index))}
            />
          </li>
        );
      })}
    </ol>
  );
}
