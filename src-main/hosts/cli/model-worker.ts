/** The entry of the thread on which `tag` runs the model. */
import { parentPort, workerData } from 'node:worker_threads';
import { trmorStretches } from '../../formats/trmor-bytes.ts';
import { loadModel, shippedModel } from '../../models/model-file.ts';
import { Receiver } from '../../tagging/parcel.ts';
import type { ModelRequest } from './model-thread.ts';
import type { WorkerSetup } from './tag-batch.ts';

const { pipeline, options } = workerData as WorkerSetup;
const model = pipeline.model ? loadModel(pipeline.model.bytes, pipeline.model.file) : shippedModel();
const receiver = new Receiver();

parentPort?.on('message', ({ parcel, documents }: ModelRequest) => {
  const sentences = receiver.unpack(parcel);
  for (const sentence of sentences) model.apply(sentence);
  const stretches = trmorStretches(documents, sentences, options);
  parentPort?.postMessage(
    stretches,
    stretches.map(({ bytes }) => bytes.buffer),
  );
});
