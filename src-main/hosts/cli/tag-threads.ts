/** Which threads `tag` runs on. The output is the same on any. */
import { availableParallelism } from 'node:os';
import type { CorpusSentence } from '../../formats/corpus.ts';
import { RULE_STAGES } from '../../grammar/syntax.ts';
import { createTagger, type Tagger, type TaggerParts } from '../../tagging/tagger.ts';
import { type BatchOptions, type TaggedBatch, tagBatch, type WorkerSetup } from './tag-batch.ts';

export type Batches = AsyncIterable<readonly CorpusSentence[]>;

/** On a shorter input, the compiler has the second core for most of the time. */
const BYTES_WORTH_A_THREAD = 3_000_000;

async function* tagHere(batches: Batches, tagger: Tagger, options: BatchOptions): AsyncIterable<TaggedBatch> {
  for await (const batch of batches) yield tagBatch(tagger, batch, options);
}

/** `parts` are those of the setup's pipeline. Without `jobs`, the size of the input decides. */
export async function tagBatches(
  batches: Batches,
  parts: TaggerParts,
  setup: WorkerSetup,
  { jobs, inputBytes }: { jobs: number | undefined; inputBytes: number },
): Promise<AsyncIterable<TaggedBatch>> {
  const { pipeline, options } = setup;
  const hasRules = pipeline.stages.some((stage) => RULE_STAGES.includes(stage));
  const splits = options.trmor && hasRules && !parts.model?.candidates;
  const threads = jobs ?? (splits && inputBytes >= BYTES_WORTH_A_THREAD ? Math.min(2, availableParallelism()) : 1);
  if (threads === 1) return tagHere(batches, createTagger(parts), options);
  if (threads > 2 || !splits) return (await import('./tag-pool.ts')).tagOnThreads(batches, threads, setup);
  return (await import('./rule-thread.ts')).tagWithRuleThread(batches, parts, setup);
}
