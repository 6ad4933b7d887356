import { loadModel } from '../models/model-file.ts';
import { InputError } from '../text/input-error.ts';
import type { JobSentence } from './jobs/jobs.ts';
import { jobSentence, runJob } from './jobs/run-job.ts';
import { ADAPTED_MODEL } from './pipeline.ts';
import type { Workspace } from './workspace.ts';

/** How long after a decision the model starts to learn from it. */
const DELAY_MS = 4000;
/** It learns from this many of the latest decided sentences, which keeps a round to seconds. */
const SENTENCES = 1000;
const JOB = 'learn';

const LATEST = `
  SELECT sentence FROM decisions JOIN sentences ON sentences.id = sentence JOIN documents ON documents.id = document
  WHERE state = 'present' GROUP BY sentence ORDER BY max(time) DESC, sentence LIMIT ${SENTENCES}`;

/**
 * Keeps the ranker learning from the project's gold. Each round starts from the chosen model, so an undone pick is
 * unlearned. The result takes effect with the next decision, so that tags never change under a reader's eyes.
 */
export class Learner {
  readonly #workspace: Workspace;
  #timer: NodeJS.Timeout | undefined;
  #waiting: { readonly bytes: Uint8Array | undefined } | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  get #canLearn(): boolean {
    return (this.#workspace.pipeline.parts.model?.method ?? 'ranker') === 'ranker';
  }

  goldChanged(): void {
    if (!this.#workspace.around.settings.learnFromPicks || !this.#canLearn) return;
    this.#adopt();
    this.#timer ??= setTimeout(() => this.#startWhenFree(), DELAY_MS);
  }

  async learnNow(): Promise<void> {
    if (!this.#canLearn) throw new InputError('only a ranker goes on learning; train this kind of model afresh');
    this.stop();
    await this.#learn(false);
    this.#adopt();
  }

  /** Drops the round in progress and its result. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#waiting = undefined;
    this.#workspace.scheduler.cancel(JOB);
  }

  #startWhenFree(): void {
    this.#timer = undefined;
    // In a large project, the last round's model first gets to tag all of it.
    const busy = [JOB, 'tagging'].some((name) => this.#workspace.scheduler.isRunning(name));
    if (busy) this.#timer = setTimeout(() => this.#startWhenFree(), DELAY_MS);
    else this.#workspace.unattended(this.#learn(true));
  }

  async #learn(hidden: boolean): Promise<void> {
    const { project } = this.#workspace;
    const latest = project.store.all<{ sentence: number }>(LATEST);
    const sentences: JobSentence[] = latest.map(({ sentence }) => jobSentence(project.sentence(sentence)));
    const chosen = project.setting('model');
    const from = (typeof chosen === 'string' && project.modelBytes(chosen)) || 'shipped';
    const input = { method: 'ranker', sentences, from } as const;
    this.#waiting = {
      bytes: latest.length > 0 ? await runJob(this.#workspace, JOB, 'train', input, hidden) : undefined,
    };
  }

  #adopt(): void {
    if (!this.#waiting) return;
    const { bytes } = this.#waiting;
    const workspace = this.#workspace;
    this.#waiting = undefined;
    workspace.retag({ adapted: bytes && loadModel(bytes, 'the adapted model') });
    // Saving it can wait until the decision that brought it in has been answered.
    function* save(): Generator<number, void> {
      yield 0;
      if (bytes) workspace.project.putModel(ADAPTED_MODEL, 'ranker', bytes);
      else workspace.project.removeModel(ADAPTED_MODEL);
    }
    workspace.unattended(workspace.scheduler.run('saveAdapted', save()));
  }
}
