import { Trash2, Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import { bridge } from '../bridge/bridge.ts';
import { saveFile } from '../export/save-file.ts';
import { dateTime, number } from '../language/numbers.ts';
import { call } from '../service/call.ts';
import { useAnswer } from '../service/use-answer.ts';
import { showDialog } from '../shell/layout.ts';
import { attempt } from '../shell/notices.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { IconButton } from '../widgets/IconButton.tsx';
import { strings } from './strings.ts';
import { TrainForm } from './TrainForm.tsx';

/** The name under which a project keeps its copy of the second shipped ranker. */
const CAREFUL = 'ranker-adapted';

async function addModel(): Promise<void> {
  const [path] = await bridge.chooseFiles('model', false);
  if (path) await call('addModel', { path });
}

/** With no name, the model as it tags now, with what it has learned. */
const exportModel = (name?: string): Promise<void> =>
  attempt(() => saveFile(`${name ?? 'ranker'}.model`, (path) => call('exportModel', { name, path })));

function RemoveDialog({ name }: { name: string }): ReactElement {
  const t = strings.useT();
  return (
    <Dialog title={t('removeTitle')} action={t('removeAction')} onSubmit={() => call('removeModel', { name })}>
      <p>{t('removeBody', { name })}</p>
    </Dialog>
  );
}

function Choice({ name, active, about }: { name?: string; active?: string; about?: string }): ReactElement {
  const t = strings.useT();
  return (
    <div className="row">
      <label className="checkbox grow">
        <input
          type="radio"
          name="model"
          checked={name === active}
          onChange={() => attempt(() => call('useModel', { name }))}
        />
        <span>
          {name ?? t('shipped')} <small>{about}</small>
        </span>
      </label>
      {name !== undefined && (
        <>
          <IconButton icon={Upload} label={t('export', { name })} onClick={() => exportModel(name)} />
          <IconButton icon={Trash2} label={t('remove', { name })} onClick={() => showDialog(RemoveDialog, { name })} />
        </>
      )}
    </div>
  );
}

export function ModelsPage(): ReactElement {
  const t = strings.useT();
  const { models = [], active, method, adapted } = useAnswer('models', {}).value ?? {};
  return (
    <div className="pane">
      <div className="pane-head">
        <h2>{t('title')}</h2>
      </div>
      <div className="pane-body cards narrow">
        <fieldset className="card" aria-labelledby="model-in-use">
          <h3 id="model-in-use">{t('inUse')}</h3>
          <Choice active={active} />
          {models.map((model) => (
            <Choice
              key={model.name}
              name={model.name}
              active={active}
              about={`${model.method} · ${number(model.size / 1024)} KiB · ${dateTime(model.time)}`}
            />
          ))}
          <div className="row">
            <button type="button" onClick={() => attempt(addModel)}>
              {t('add')}
            </button>
          </div>
          {!models.some(({ name }) => name === CAREFUL) && (
            <>
              <p className="muted">{t('aboutCareful')}</p>
              <div className="row">
                <button type="button" onClick={() => attempt(() => call('addCarefulModel', {}))}>
                  {t('careful')}
                </button>
              </div>
            </>
          )}
        </fieldset>
        <section className="card">
          <h3>{t('learning')}</h3>
          <p className="muted">
            {method !== 'ranker'
              ? t('onlyRanker')
              : adapted
                ? t('adapted', { time: dateTime(adapted) })
                : t('notAdapted')}
          </p>
          <div className="row">
            <button type="button" disabled={method !== 'ranker'} onClick={() => attempt(() => call('learnNow', {}))}>
              {t('learnNow')}
            </button>
            {adapted && (
              <IconButton icon={Upload} label={t('export', { name: t('ranker') })} onClick={() => exportModel()} />
            )}
          </div>
        </section>
        <TrainForm />
      </div>
    </div>
  );
}
