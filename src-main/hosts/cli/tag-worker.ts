/** The entry of a `tag --jobs` thread. It answers batches in the order in which they come, both ways as JSON text. */
import { parentPort, workerData } from 'node:worker_threads';
import { createTagger } from '../../tagging/tagger.ts';
import { partsOf } from './pipeline.ts';
import { tagBatch } from './tag-batch.ts';
import type { WorkerSetup } from './tag-pool.ts';

const { pipeline, options } = workerData as WorkerSetup;
const tagger = createTagger(partsOf(pipeline));

parentPort?.on('message', (batch: string) => {
  parentPort?.postMessage(JSON.stringify(tagBatch(tagger, JSON.parse(batch), options)));
});
