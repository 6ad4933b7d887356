/** The entry of a `tag --jobs` thread. It answers batches in the order in which they come. */
import { parentPort, workerData } from 'node:worker_threads';
import { createTagger } from '../../tagging/tagger.ts';
import { partsOf } from './pipeline.ts';
import { tagBatch, type WorkerSetup } from './tag-batch.ts';
import type { WorkerReply } from './tag-pool.ts';

const { pipeline, options } = workerData as WorkerSetup;
const warnings: string[] = [];
const tagger = createTagger(partsOf(pipeline, (warning) => warnings.push(warning)));

parentPort?.on('message', (batch: string) => {
  const { sentences, ...rest } = tagBatch(tagger, JSON.parse(batch), options);
  const reply: WorkerReply = { ...rest, sentences: JSON.stringify(sentences), warnings: warnings.splice(0) };
  parentPort?.postMessage(reply);
});
