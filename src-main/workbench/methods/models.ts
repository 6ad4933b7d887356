/** The models that a project keeps: training, choosing, and moving them in and out as files. */
import { basename, extname } from 'node:path';
import { readInputFile, writeWhole } from '../../formats/files.ts';
import { carefulModelPath, loadModel, shippedModel } from '../../models/model-file.ts';
import type { Task } from '../../project/task.ts';
import { InputError } from '../../text/input-error.ts';
import type { JobSentence } from '../jobs/jobs.ts';
import { jobSentence, runJob } from '../jobs/run-job.ts';
import { ADAPTED_MODEL, storedModels } from '../pipeline.ts';
import { guardTarget } from '../project-files.ts';
import type { Workspace } from '../workspace.ts';
import type { Handlers } from './handlers.ts';

/** What the last model learned from the picks goes with it, and the new one learns it anew. */
function choose(workspace: Workspace, name: string | undefined, before?: () => void): void {
  const { project, learner } = workspace;
  learner.stop();
  project.store.transaction(() => {
    before?.();
    if (name !== undefined && !project.modelBytes(name)) throw new InputError(`the project has no model "${name}"`);
    project.setSetting('model', name ?? null);
    project.removeModel(ADAPTED_MODEL);
  });
  workspace.retag(storedModels(project));
}

/** Keeps a model under a name that is free, and tags with it. */
function keep(workspace: Workspace, wanted: string, bytes: Uint8Array, file: string): void {
  const { method } = loadModel(bytes, file);
  const taken = new Set(workspace.project.models().map((model) => model.name));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
  choose(workspace, name, () => workspace.project.putModel(name, method, bytes));
}

function keepFile(workspace: Workspace, path: string): void {
  keep(workspace, basename(path, extname(path)), readInputFile(path), path);
}

export function* projectSentences(workspace: Workspace, goldOnly: boolean): Task<JobSentence[]> {
  const sentences: JobSentence[] = [];
  for (const id of workspace.outline.order) {
    const sentence = jobSentence(workspace.sentence(id));
    if (!goldOnly || sentence.gold.some(Boolean)) sentences.push(sentence);
    yield 0;
  }
  return sentences;
}

type ModelMethod =
  'models' | 'train' | 'learnNow' | 'useModel' | 'addModel' | 'addCarefulModel' | 'exportModel' | 'removeModel';

export const modelMethods: Handlers<ModelMethod> = {
  models(_, { workspace: { project, pipeline } }) {
    const stored = project.models();
    const { model, adapted } = pipeline.parts;
    return {
      models: stored.filter(({ name }) => name !== ADAPTED_MODEL),
      active: model && String(project.setting('model')),
      method: model?.method ?? 'ranker',
      adapted: adapted && (stored.find(({ name }) => name === ADAPTED_MODEL)?.time ?? new Date().toISOString()),
    };
  },

  async train({ name, ...input }, desk) {
    const { workspace } = desk;
    for (const file of input.files ?? []) desk.guard(file);
    const raw = input.method === 'trigram' && input.source !== 'gold';
    const sentences = input.files ? [] : await workspace.scheduler.run('train', projectSentences(workspace, !raw));
    if (!input.files && sentences.length === 0)
      throw new InputError('the project has no gold to train on; confirm some sentences first');
    keep(workspace, name, await runJob(workspace, 'train', 'train', { ...input, sentences }), name);
  },

  learnNow: (_, { workspace }) => workspace.learner.learnNow(),

  useModel: ({ name }, { workspace }) => choose(workspace, name),

  addModel({ path }, desk) {
    desk.guard(path);
    keepFile(desk.workspace, path);
  },

  addCarefulModel: (_, { workspace }) => keepFile(workspace, carefulModelPath()),

  exportModel({ name, path }, { workspace: { project, pipeline } }) {
    guardTarget(project.path, path);
    const { adapted, model } = pipeline.parts;
    const bytes = name === undefined ? (adapted ?? model ?? shippedModel()).save() : project.modelBytes(name);
    if (!bytes) throw new InputError(`the project has no model "${name}"`);
    writeWhole(path, bytes);
  },

  removeModel({ name }, { workspace }) {
    const remove = (): void => workspace.project.removeModel(name);
    if (workspace.project.setting('model') === name) return choose(workspace, undefined, remove);
    remove();
    workspace.around.emit({ type: 'changed' });
  },
};
