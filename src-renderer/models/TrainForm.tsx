import type { ReactElement } from 'react';
import { create } from 'zustand';
import type { Params } from '../../src-main/workbench/api.ts';
import { bridge } from '../bridge/bridge.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { attempt, notify } from '../shell/notices.ts';
import { JobProgress } from '../shell/StatusBar.tsx';
import { useCatalogue, useSession } from '../shell/session.ts';
import { SelectField, TextField } from '../widgets/fields.tsx';
import { strings } from './strings.ts';

const useTraining = create<Required<Omit<Params<'train'>, 'files'>>>(() => ({
  name: '',
  method: 'ranker',
  variant: 'model2',
  source: 'both',
}));

async function train(onFiles: boolean): Promise<void> {
  const { name, method, variant, source } = useTraining.getState();
  const files = onFiles ? await bridge.chooseFiles('corpus', true) : undefined;
  if (files?.length === 0) return;
  await call('train', { name: name.trim() || method, method, files, ...(method === 'trigram' && { variant, source }) });
  notify(strings.t('trained'));
}

export function TrainForm(): ReactElement {
  const t = strings.useT();
  const { name, method, variant, source } = useTraining();
  const set = useTraining.setState;
  const { trigramVariants } = useCatalogue();
  const job = useSession((state) => state.jobs.find((each) => each.name === 'train'));
  return (
    <section className="card">
      <h3>{t('train')}</h3>
      <div className="columns">
        <SelectField
          label={t('method')}
          hint={t(`about.${method}`)}
          value={method}
          choices={(['ranker', 'trigram', 'morfette', 'frequency'] as const).map((each) => [each, t(each)])}
          onChange={(value) => set({ method: value })}
        />
        <TextField
          label={terms.t('name')}
          placeholder={method}
          value={name}
          onChange={(value) => set({ name: value })}
        />
      </div>
      {method === 'trigram' && (
        <div className="columns">
          <SelectField
            label={t('variant')}
            value={variant}
            choices={trigramVariants.map((each) => [each, each])}
            onChange={(value) => set({ variant: value })}
          />
          <SelectField
            label={t('source')}
            value={source}
            choices={(['gold', 'unambiguous', 'both'] as const).map((each) => [each, t(each)])}
            onChange={(value) => set({ source: value })}
          />
        </div>
      )}
      <div className="row">
        <button type="button" className="primary" disabled={!!job} onClick={() => attempt(() => train(false))}>
          {t('onProject')}
        </button>
        <button type="button" disabled={!!job} onClick={() => attempt(() => train(true))}>
          {t('onFiles')}
        </button>
        {job && <JobProgress job={job} />}
      </div>
    </section>
  );
}
