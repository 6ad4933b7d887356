/** `tag` as two threads in a row. Unlike those of a pool, they share out the work on each word and repeat none. */
import type { CorpusSentence } from '../../formats/corpus.ts';
import type { TrmorStretch } from '../../formats/trmor-bytes.ts';
import { type Parcel, Sender } from '../../tagging/parcel.ts';
import type { Tagger } from '../../tagging/tagger.ts';
import { workerScript } from '../worker-script.ts';
import { overlapped } from './overlap.ts';
import { runBatch, type TaggedBatch, type WorkerSetup } from './tag-batch.ts';
import { Thread } from './thread.ts';

export interface ModelRequest {
  readonly parcel: Parcel;
  /** For each sentence, the document that it starts. */
  readonly documents: readonly (string | undefined)[];
}

/** Enough that the rules go on while the other thread starts. */
const BATCHES_AHEAD = 16;
const NURSERY_MEGABYTES = 24;

/** `tagger` has the stages before the model, and runs here. A second thread runs the model, and writes trmor. */
export async function* tagWithModelThread(
  batches: AsyncIterable<readonly CorpusSentence[]>,
  tagger: Tagger,
  setup: WorkerSetup,
): AsyncIterable<TaggedBatch> {
  const thread = new Thread<ModelRequest, TrmorStretch[]>(workerScript('model'), setup, NURSERY_MEGABYTES);
  const sender = new Sender();
  const tagOne = (batch: readonly CorpusSentence[]): Promise<TaggedBatch> => {
    const { sentences, unknown } = runBatch(tagger, batch, setup.options);
    const parcel = sender.pack(sentences);
    const reply = thread.ask({ parcel, documents: batch.map(({ document }) => document) }, [parcel.numbers.buffer]);
    return reply.then((stretches) => ({ stretches, unknown }));
  };
  try {
    yield* overlapped(batches, BATCHES_AHEAD, tagOne);
  } finally {
    await thread.stop();
  }
}
