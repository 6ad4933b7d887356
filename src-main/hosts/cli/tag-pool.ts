import { Worker } from 'node:worker_threads';
import type { CorpusSentence } from '../../formats/corpus.ts';
import { workerScript } from '../worker-script.ts';
import type { Pipeline } from './pipeline.ts';
import type { BatchOptions, TaggedBatch } from './tag-batch.ts';

export interface WorkerSetup {
  readonly pipeline: Pipeline;
  readonly options: BatchOptions;
}

/** Sentences cross between threads as JSON text, which is quicker than cloning their many small objects. */
export type WorkerReply = Omit<TaggedBatch, 'sentences'> & { readonly sentences: string | undefined };

const unpacked = ({ sentences, ...rest }: WorkerReply): TaggedBatch => ({
  ...rest,
  sentences: sentences && JSON.parse(sentences),
});

/** Enough that a thread has the next batch at hand while the main thread writes. */
const BATCHES_PER_THREAD = 2;

class TagThread {
  readonly waiting: { resolve(reply: WorkerReply): void; reject(error: Error): void }[] = [];
  readonly worker: Worker;
  #failure: Error | undefined;

  constructor(setup: WorkerSetup) {
    this.worker = new Worker(workerScript('tag'), {
      workerData: setup,
      resourceLimits: { maxYoungGenerationSizeMb: 48 },
    })
      .on('message', (reply: WorkerReply) => this.waiting.shift()?.resolve(reply))
      .on('error', (error: Error) => this.#fail(error))
      .on('exit', () => this.#fail(new Error('a worker thread stopped')));
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    for (const { reject } of this.waiting.splice(0)) reject(this.#failure);
  }

  tag(batch: readonly CorpusSentence[]): Promise<WorkerReply> {
    const reply = new Promise<WorkerReply>((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      this.waiting.push({ resolve, reject });
      this.worker.postMessage(JSON.stringify(batch));
    });
    // A failure is reported when this reply's turn comes, and must not count as unhandled before that.
    reply.catch(() => undefined);
    return reply;
  }
}

/** Tags batches on up to `jobs` threads, and yields them in order. It reads only a few batches ahead. */
export async function* tagOnThreads(
  batches: AsyncIterable<readonly CorpusSentence[]>,
  jobs: number,
  setup: WorkerSetup,
): AsyncIterable<TaggedBatch> {
  const threads: TagThread[] = [];
  const replies: Promise<WorkerReply>[] = [];
  const leastBusy = (): TagThread => {
    if (threads.length < jobs && threads.every(({ waiting }) => waiting.length > 0)) threads.push(new TagThread(setup));
    return threads.reduce((best, thread) => (thread.waiting.length < best.waiting.length ? thread : best));
  };
  try {
    for await (const batch of batches) {
      replies.push(leastBusy().tag(batch));
      for (const reply of replies.splice(0, replies.length - jobs * BATCHES_PER_THREAD)) yield unpacked(await reply);
    }
    for (const reply of replies) yield unpacked(await reply);
  } finally {
    await Promise.all(threads.map(({ worker }) => worker.terminate()));
  }
}
