/** `tag` with its rules on a second thread. Unlike those of a pool, the two share out the work on each word. */
import type { CorpusSentence } from '../../formats/corpus.ts';
import { unlabelled } from '../../formats/tagged.ts';
import { trmorStretches } from '../../formats/trmor-bytes.ts';
import type { Word } from '../../morphology/word.ts';
import { type Parcel, Sender } from '../../tagging/parcel.ts';
import { RulingReader } from '../../tagging/rulings.ts';
import { createTagger, type TaggerParts } from '../../tagging/tagger.ts';
import { workerScript } from '../worker-script.ts';
import { overlapped } from './overlap.ts';
import type { RuleReply, RuleSetup } from './rule-worker.ts';
import { type TaggedBatch, talliesOf, type WorkerSetup } from './tag-batch.ts';
import { Thread } from './thread.ts';

/** Enough that reading and analysis go on while the other thread starts. */
const TOKENS_AHEAD = 120_000;
const NURSERY_MEGABYTES = 24;

const tokensIn = (batch: readonly CorpusSentence[]): number =>
  batch.reduce((sum, { tokens }) => sum + tokens.length, 0);

/** This thread reads, analyses, runs the model and writes trmor. */
export async function* tagWithRuleThread(
  batches: AsyncIterable<readonly CorpusSentence[]>,
  parts: TaggerParts,
  { pipeline: { stages, rules, tags }, options }: WorkerSetup,
): AsyncIterable<TaggedBatch> {
  const setup: RuleSetup = { stages: stages.filter((stage) => stage !== 'model'), rules, tags };
  const thread = new Thread<Parcel, RuleReply>(workerScript('rules'), setup, NURSERY_MEGABYTES);
  const tagger = createTagger({ ...parts, stages: stages.filter((stage) => ['analysis', 'model'].includes(stage)) });
  const sender = new Sender();
  const reader = new RulingReader();

  // It is given no tokens, so that they can be collected while the rules run.
  async function finish(words: Word[][], documents: (string | undefined)[], parcel: Parcel): Promise<TaggedBatch> {
    const { rulings, warnings } = await thread.ask(parcel, [parcel.numbers.buffer]);
    const sentences = reader.read(words, rulings);
    tagger.run(sentences);
    return { stretches: trmorStretches(documents, sentences, options), ...talliesOf(sentences, options), warnings };
  }

  function start(batch: readonly CorpusSentence[]): Promise<TaggedBatch> {
    const words = batch.map(({ tokens }) => {
      const own = tagger.words(unlabelled(tokens));
      sender.add(own);
      return own;
    });
    const documents = batch.map(({ document }) => document);
    return finish(words, documents, sender.take());
  }

  try {
    yield* overlapped(batches, TOKENS_AHEAD, start, tokensIn);
  } finally {
    await thread.stop();
  }
}
