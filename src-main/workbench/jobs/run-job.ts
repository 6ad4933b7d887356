import { Worker } from 'node:worker_threads';
import type { StoredSentence } from '../../project/records.ts';
import { InputError } from '../../text/input-error.ts';
import type { Workspace } from '../workspace.ts';
import type { JobInput, JobKind, JobMessage, JobOrder, JobResult, JobSentence } from './jobs.ts';

/** A token left between two parses teaches nothing. */
export function jobSentence({ tokens, document }: StoredSentence): JobSentence {
  return {
    tokens: tokens.map(({ form, candidates }) => ({ form, candidates })),
    gold: tokens.map(({ decision }) => (decision?.parses.length === 1 ? decision.parses[0] : undefined)),
    document,
  };
}

/** Runs a job on a new thread, listed under `name`. Cancelling it ends the thread. */
export function runJob<K extends JobKind>(
  { project, lab, scheduler, around }: Workspace,
  name: string,
  kind: K,
  input: JobInput<K>,
  hidden = false,
): Promise<JobResult<K>> {
  const workerData: JobOrder = { kind, input, context: { lexicon: project.lexicon(), rules: lab.draft.live } };
  return scheduler.track<JobResult<K>>(
    name,
    ({ progress, resolve, reject }) => {
      const worker = new Worker(around.jobWorker, { workerData });
      const crashed = (why: string): void =>
        reject(new Error(`a background job stopped (${why}); the project is unchanged`));
      // A thread is ended by force only in our own code: not while Node is loading it, nor while it is exiting.
      let state: 'loading' | 'working' | 'done' = 'loading';
      worker.on('message', (message: JobMessage) => {
        state = 'progress' in message ? 'working' : 'done';
        if ('progress' in message) progress(message.progress);
        else if ('refusal' in message) reject(new InputError(message.refusal));
        else resolve(message.result as JobResult<K>);
      });
      worker.on('error', (error: Error) => crashed(error.message));
      worker.on('exit', (code) => crashed(`exit code ${code}`));
      return () => {
        if (state === 'loading') worker.once('message', () => worker.terminate());
        else if (state === 'working') void worker.terminate();
      };
    },
    hidden,
  );
}
