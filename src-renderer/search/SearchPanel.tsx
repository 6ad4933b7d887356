import './search.css';
import { Eraser, Upload } from 'lucide-react';
import { type FormEvent, type ReactElement, useEffect, useRef } from 'react';
import type { Query } from '../../src-main/workbench/api.ts';
import { exportTable } from '../export/save-file.ts';
import { defineStrings } from '../language/strings.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { useAnswer } from '../service/use-answer.ts';
import { focusText } from '../shell/layout.ts';
import { attempt } from '../shell/notices.ts';
import { useCatalogue } from '../shell/session.ts';
import { moveTo, useCursor } from '../text/cursor.ts';
import { SelectField, TextField } from '../widgets/fields.tsx';
import { HitList } from '../widgets/Hits.tsx';
import { IconButton } from '../widgets/IconButton.tsx';
import { Pending } from '../widgets/Pending.tsx';
import { ToolBar } from '../widgets/ToolBar.tsx';
import { refine, startSearch, useSearch } from './store.ts';

const strings = defineStrings('search', {
  form: ['Form', 'Biçim'],
  root: ['Root', 'Kök'],
  tags: ['Tags', 'Etiketler'],
  rule: ['Rule', 'Kural'],
  annotator: ['Annotator', 'İşaretleyici'],
  pattern: ['Pattern', 'Örüntü'],
  decidedBy: ['Decided by', 'Karar veren'],
  only: ['Only', 'Yalnızca'],
  any: ['any', 'hepsi'],
  toCheck: ['to check', 'bakılacak'],
  flagged: ['flagged', 'bayraklı'],
  noted: ['with a note', 'notlu'],
  unsure: ['two parses kept', 'iki çözüm tutulan'],
  guessed: ['not in the lexicon', 'sözlükte olmayan'],
  thisDocument: ['in this document', 'bu belgede'],
  go: ['Go to the first', 'İlkine git'],
  clear: ['Clear the search', 'Aramayı temizle'],
  results: ['Search results', 'Arama sonuçları'],
  hint: [
    'Fill in any field. A * stands for any letters, and ! before a tag for its absence.',
    'Herhangi bir alanı doldurun. * her harf dizisinin yerini tutar; etiketin önündeki ! yokluğunu belirtir.',
  ],
  none: ['No token matches.', 'Eşleşen birim yok.'],
});

const EXAMPLES = { form: 'göz*', root: 'yüz', tags: 'Noun !Nom', rule: '*postposition', annotator: '' } as const;
const KINDS = ['toCheck', 'flagged', 'noted', 'unsure', 'guessed'] as const;

export function SearchPanel(): ReactElement {
  const t = strings.useT();
  const term = terms.useT();
  const { query, started } = useSearch();
  const { stages } = useCatalogue();
  const document = useCursor((state) => state.location?.document);
  const first = useRef<HTMLInputElement>(null);
  const asked = Object.entries(query).some(([key, value]) => key !== 'document' && `${value ?? ''}`.trim() !== '');
  const answer = useAnswer('search', asked ? query : undefined);
  const found = answer.value;

  // biome-ignore lint/correctness/useExhaustiveDependencies: each start of a search takes the focus again
  useEffect(() => first.current?.select(), [started]);

  function goToFirst(event: FormEvent): void {
    event.preventDefault();
    void attempt(async () => {
      const hit = asked ? (answer.pending ? await call('search', query) : found)?.hits[0] : undefined;
      if (!hit) return;
      focusText();
      await moveTo(hit);
    });
  }

  return (
    <>
      <ToolBar name="search">
        <span className="muted" role="status">
          {found &&
            (found.total > found.hits.length
              ? term('shownOf', { shown: found.hits.length, total: found.total })
              : term('tokens', { count: found.total }))}
        </span>
        <span className="spacer" />
        <label className="checkbox">
          <input
            type="checkbox"
            checked={query.document !== undefined}
            onChange={({ target }) => refine({ document: target.checked ? document : undefined })}
          />
          {t('thisDocument')}
        </label>
        <IconButton icon={Eraser} label={t('clear')} onClick={() => startSearch({})} />
        <IconButton
          icon={Upload}
          label={term('exportTable')}
          disabled={!found?.total}
          onClick={() => exportTable('concordance', query)}
        />
      </ToolBar>
      <form className="search-fields" onSubmit={goToFirst}>
        {(Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[]).map((field) => (
          <TextField
            key={field}
            ref={field === 'form' ? first : undefined}
            label={t(field)}
            placeholder={EXAMPLES[field]}
            value={query[field] ?? ''}
            onChange={(value) => refine({ [field]: value })}
          />
        ))}
        <SelectField
          label={t('decidedBy')}
          value={query.decidedBy ?? ''}
          choices={[
            ['', t('any')],
            ...(['user', ...stages, 'open', 'unknown'] as const).map((by) => [by, term(`by.${by}`)] as const),
          ]}
          onChange={(decidedBy) => refine({ decidedBy })}
        />
        <SelectField<NonNullable<Query['only']> | ''>
          label={t('only')}
          value={query.only ?? ''}
          choices={[['', t('any')], ...KINDS.map((kind) => [kind, t(kind)] as const)]}
          onChange={(only) => refine({ only: only || undefined })}
        />
        <TextField
          label={t('pattern')}
          className="mono"
          placeholder="Case = Abl; Cat = Postp"
          value={query.pattern ?? ''}
          onChange={(pattern) => refine({ pattern })}
        />
        <button type="submit" hidden>
          {t('go')}
        </button>
      </form>
      {found?.hits.length ? (
        <HitList hits={found.hits} label={t('results')} />
      ) : (
        <Pending answer={answer} empty={t(asked ? 'none' : 'hint')} />
      )}
    </>
  );
}
