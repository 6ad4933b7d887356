import type { CorpusSentence } from '../../formats/corpus.ts';
import { workerScript } from '../worker-script.ts';
import { overlapped } from './overlap.ts';
import type { TaggedBatch, WorkerSetup } from './tag-batch.ts';
import { Thread } from './thread.ts';

/** Sentences cross between threads as JSON text, which is quicker than cloning their many small objects. */
export type WorkerReply = Omit<TaggedBatch, 'sentences'> & { readonly sentences: string | undefined };

type TagThread = Thread<string, WorkerReply, WorkerSetup>;

const unpacked = ({ sentences, ...rest }: WorkerReply): TaggedBatch => ({
  ...rest,
  sentences: sentences && JSON.parse(sentences),
});

/** Enough that a thread has the next batch at hand while the main thread writes. */
const BATCHES_PER_THREAD = 2;
const NURSERY_MEGABYTES = 48;

/** Tags batches on up to `jobs` threads, and yields them in order. It reads only a few batches ahead. */
export async function* tagOnThreads(
  batches: AsyncIterable<readonly CorpusSentence[]>,
  jobs: number,
  setup: WorkerSetup,
): AsyncIterable<TaggedBatch> {
  const threads: TagThread[] = [];
  const leastBusy = (): TagThread => {
    if (threads.length < jobs && threads.every(({ load }) => load > 0)) {
      const thread: TagThread = new Thread(workerScript('tag'), NURSERY_MEGABYTES);
      threads.push(thread.setUp(setup));
    }
    return threads.reduce((best, thread) => (thread.load < best.load ? thread : best));
  };
  try {
    const replies = overlapped(batches, jobs * BATCHES_PER_THREAD, (batch) => leastBusy().ask(JSON.stringify(batch)));
    for await (const reply of replies) yield unpacked(reply);
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}
