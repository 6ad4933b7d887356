/** Which threads `tag` runs on. The output is the same on any. */
import type { CorpusSentence } from '../../formats/corpus.ts';
import { RULE_STAGES } from '../../grammar/syntax.ts';
import { createTagger, type Tagger, type TaggerParts } from '../../tagging/tagger.ts';
import { type SecondThread, usualThreads } from './second-thread.ts';
import { type BatchOptions, type TaggedBatch, tagBatch, type WorkerSetup } from './tag-batch.ts';

export type Batches = AsyncIterable<readonly CorpusSentence[]>;

export interface Threading {
  /** Without it, the size of the files decides. */
  readonly jobs: number | undefined;
  readonly files: readonly string[];
  readonly second: SecondThread;
}

async function* tagHere(batches: Batches, tagger: Tagger, options: BatchOptions): AsyncIterable<TaggedBatch> {
  for await (const batch of batches) yield tagBatch(tagger, batch, options);
}

/** `parts` are those of the setup's pipeline. */
export async function tagBatches(
  batches: Batches,
  parts: TaggerParts,
  setup: WorkerSetup,
  { jobs, files, second }: Threading,
): Promise<AsyncIterable<TaggedBatch>> {
  const { pipeline, options } = setup;
  const hasRules = pipeline.stages.some((stage) => RULE_STAGES.includes(stage));
  const splits = options.trmor && hasRules && !parts.model?.candidates;
  const threads = jobs ?? (splits ? usualThreads(files) : 1);
  if (threads === 2 && splits)
    return (await import('./rule-thread.ts')).tagWithRuleThread(batches, parts, setup, second);
  await second.stop();
  if (threads === 1) return tagHere(batches, createTagger(parts), options);
  return (await import('./tag-pool.ts')).tagOnThreads(batches, threads, setup);
}
