/** The thread that `tag` may run its rules on. It can start, on a core that is idle then, while the tagger loads. */
import { availableParallelism } from 'node:os';
import type { Parcel } from '../../tagging/parcel.ts';
import { workerScript } from '../worker-script.ts';
import { knownSize } from './operands.ts';
import type { RuleReply, RuleSetup } from './rule-worker.ts';
import { Thread } from './thread.ts';

/** On a shorter input, the compiler has the second core for most of the time. */
const BYTES_WORTH_A_THREAD = 3_000_000;
const NURSERY_MEGABYTES = 24;

/** For these files, where the work can be split and the user has not said. */
export const usualThreads = (files: readonly string[]): number =>
  knownSize(files) >= BYTES_WORTH_A_THREAD ? Math.min(2, availableParallelism()) : 1;

export class SecondThread {
  #thread: Thread<Parcel, RuleReply, RuleSetup> | undefined;

  /** Starts it, unless it has been started. */
  start(): Thread<Parcel, RuleReply, RuleSetup> {
    this.#thread ??= new Thread(workerScript('rules'), NURSERY_MEGABYTES);
    return this.#thread;
  }

  async stop(): Promise<void> {
    await this.#thread?.stop();
  }
}
