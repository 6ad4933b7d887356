/** The entry of a `tag --jobs` thread. */
import { createTagger } from '../../tagging/tagger.ts';
import { partsOf } from './pipeline.ts';
import { tagBatch, type WorkerSetup } from './tag-batch.ts';
import type { WorkerReply } from './tag-pool.ts';
import { answerRequests } from './thread.ts';

answerRequests(({ pipeline, options }: WorkerSetup) => {
  const warnings: string[] = [];
  const tagger = createTagger(partsOf(pipeline, (warning) => warnings.push(warning)));
  return (batch: string): WorkerReply => {
    const { sentences, ...rest } = tagBatch(tagger, JSON.parse(batch), options);
    return { ...rest, sentences: JSON.stringify(sentences), warnings: warnings.splice(0) };
  };
});
