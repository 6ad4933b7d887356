import { type ReactElement, useState } from 'react';
import type { ParseView } from '../../src-main/workbench/api.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { useAnswer } from '../service/use-answer.ts';
import { useCatalogue } from '../shell/session.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { TextField } from '../widgets/fields.tsx';
import { explain } from '../widgets/ParseTags.tsx';
import { strings } from './strings.ts';
import { choicesFor, readGroups, switchTag, writeGroups } from './tag-editing.ts';

interface Props {
  form: string;
  start: Pick<ParseView, 'root' | 'groups'>;
  /** The parse is for a multi-word unit. */
  unit?: boolean;
  onBuilt(parse: string): Promise<unknown>;
}

export function BuildParseDialog({ form, start, unit, onBuilt }: Props): ReactElement {
  const t = strings.useT();
  const { tags } = useCatalogue();
  const [root, setRoot] = useState(start.root);
  const [text, setText] = useState(writeGroups(start.groups));
  const groups = readGroups(text);
  const [stem, last] = [groups.slice(0, -1), groups[groups.length - 1]];
  const { value: built, error } = useAnswer('buildParse', { root, groups }, false);
  const problem = error ?? built?.problem;

  async function submit(): Promise<boolean> {
    const checked = await call('buildParse', { root, groups });
    if (!checked.problem) await onBuilt(checked.parse);
    return !checked.problem;
  }

  return (
    <Dialog
      title={t(unit ? 'unitTitle' : 'buildTitle', { form })}
      action={t(unit ? 'useUnit' : 'usePick')}
      className="wide"
      onSubmit={submit}
    >
      <div className="builder-fields">
        <TextField label={terms.t('root')} lang="tr" value={root} onChange={setRoot} />
        <TextField label={t('tags')} hint={t('tagsHint')} className="mono" value={text} onChange={setText} />
      </div>
      <p className={problem ? 'problem' : 'success'} role="status">
        {problem ?? (built?.forms.length ? t('generates', { forms: built.forms.join(', ') }) : t('valid'))}
      </p>
      {choicesFor(tags, last[0], stem.length > 0).map(([feature, infos]) => (
        <fieldset key={feature} className="tag-choices" aria-label={feature}>
          <span className="muted">{feature}</span>
          <span>
            {infos.map(({ tag }) => (
              <button
                key={tag}
                type="button"
                className="chip"
                title={explain(tags, tag)}
                aria-pressed={feature === 'Cat' ? last[0] === tag : last.includes(tag, 1)}
                onClick={() => setText(writeGroups([...stem, switchTag(tags, last, feature, tag)]))}
              >
                {tag}
              </button>
            ))}
          </span>
        </fieldset>
      ))}
      <div className="row">
        <button type="button" disabled={last.length === 0} onClick={() => setText(writeGroups([...groups, []]))}>
          {t('derive')}
        </button>
        <button type="button" disabled={stem.length === 0} onClick={() => setText(writeGroups(stem))}>
          {t('underive')}
        </button>
      </div>
    </Dialog>
  );
}
