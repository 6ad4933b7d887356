import { type ReactElement, useState } from 'react';
import { currentLanguage } from '../language/strings.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { useAnswer } from '../service/use-answer.ts';
import { notify } from '../shell/notices.ts';
import { useCatalogue } from '../shell/session.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { Checkbox, SelectField, TextField, toggled } from '../widgets/fields.tsx';
import { explain, ParseTags } from '../widgets/ParseTags.tsx';
import { strings } from './strings.ts';

export function RootDialog({ form, guess }: { form: string; guess?: string }): ReactElement {
  const t = strings.useT();
  const { lexiconCategories, lexiconFlags, tags } = useCatalogue();
  const [root, setRoot] = useState(guess ?? form.split(/['’]/)[0]);
  const [category, setCategory] = useState(/^\p{Lu}/u.test(root) ? 'Prop' : 'Noun');
  const [ticked, setTicked] = useState<string[]>([]);
  const offered = lexiconFlags.filter((flag) => flag.categories.includes(category));
  const entry = { root, category, flags: ticked.filter((name) => offered.some((flag) => flag.name === name)) };
  const { value: parses, error } = useAnswer('tryRoot', root.trim() ? { form, ...entry } : undefined, false);

  async function add(): Promise<void> {
    await call('addRoot', entry);
    notify(t('added', { root }));
  }

  return (
    <Dialog title={t('addTitle')} action={t('addAction')} disabled={!root.trim()} className="wide" onSubmit={add}>
      <div className="columns">
        <TextField label={terms.t('root')} lang="tr" value={root} onChange={setRoot} />
        <SelectField
          label={t('category')}
          value={category}
          choices={lexiconCategories.map((name) => [name, explain(tags, name) ?? name])}
          onChange={setCategory}
        />
      </div>
      {offered.length > 0 && (
        <fieldset>
          <legend>{t('flags')}</legend>
          {offered.map((flag) => (
            <Checkbox
              key={flag.name}
              label={flag[currentLanguage()]}
              hint={flag.example}
              value={ticked.includes(flag.name)}
              onChange={() => setTicked(toggled(ticked, flag.name))}
            />
          ))}
        </fieldset>
      )}
      <div className={parses?.length ? 'success' : 'warning'} role="status">
        <p>{error ?? t(parses?.length ? 'gains' : 'noGain', { form })}</p>
        {parses?.map((parse) => (
          <p key={parse.text}>
            <ParseTags parse={parse} />
          </p>
        ))}
      </div>
    </Dialog>
  );
}
