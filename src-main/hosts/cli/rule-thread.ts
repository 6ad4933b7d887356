/** `tag` with its rules on a second thread. Unlike those of a pool, the two share out the work on each word. */
import type { CorpusSentence } from '../../formats/corpus.ts';
import { unlabelled } from '../../formats/tagged.ts';
import { prepareTrmor, StretchWriter } from '../../formats/trmor-bytes.ts';
import { turkishAnalyzer } from '../../morphology/analyzer.ts';
import { sentenceOf } from '../../morphology/cohort.ts';
import { makeWord } from '../../morphology/word.ts';
import { type Lot, Sender, TOKENS_AT_ONCE } from '../../tagging/parcel.ts';
import { RulingReader } from '../../tagging/rulings.ts';
import { createTagger, type TaggerParts } from '../../tagging/tagger.ts';
import { overlapped } from './overlap.ts';
import type { RuleReply } from './rule-worker.ts';
import type { SecondThread } from './second-thread.ts';
import { type TaggedBatch, talliesOf, type WorkerSetup } from './tag-batch.ts';

/** The rules fall behind while V8 is compiling, and have this much to catch up on when a core comes free. */
const TOKENS_AHEAD = 300_000;

const tokensIn = (batch: readonly CorpusSentence[]): number =>
  batch.reduce((sum, { tokens }) => sum + tokens.length, 0);

/** This thread reads, analyses, runs the model and writes trmor. */
export function tagWithRuleThread(
  batches: AsyncIterable<readonly CorpusSentence[]>,
  parts: TaggerParts,
  { pipeline: { stages, rules, tags }, options }: WorkerSetup,
  second: SecondThread,
): AsyncIterable<TaggedBatch> {
  const thread = second.start().setUp({ stages: stages.filter((stage) => stage !== 'model'), rules, tags });
  const tagger = createTagger({ ...parts, stages: stages.filter((stage) => stage === 'model') });
  let { analyzer } = parts;
  const sender = new Sender((form) => {
    if (!stages.includes('analysis')) return makeWord(form, []);
    analyzer ??= turkishAnalyzer();
    return analyzer.analyzeAnew(form);
  });
  const reader = new RulingReader();
  // Tallies are of a whole batch, so with them it is taken in one piece.
  const atOnce = options.statistics || options.unknown ? Infinity : TOKENS_AT_ONCE;

  // It is given no tokens or words, so that they can be collected while the rules run.
  async function finish(lot: Lot, documents: (string | undefined)[], reply: Promise<RuleReply>): Promise<TaggedBatch> {
    const { rulings, warnings } = await reply;
    const writer = new StretchWriter(documents, options);
    let tallies: TaggedBatch | undefined;
    reader.begin(rulings);
    for (let sentences = lot.take(atOnce); sentences.length > 0; sentences = lot.take(atOnce)) {
      for (const sentence of sentences) reader.apply(sentence);
      tagger.run(sentences, { prepared: true });
      writer.add(sentences);
      tallies = talliesOf(sentences, options);
    }
    return { stretches: writer.stretches, ...tallies, warnings };
  }

  function start(batch: readonly CorpusSentence[]): Promise<TaggedBatch> {
    for (const { tokens } of batch) sender.add(unlabelled(tokens));
    const { parcel, lot, words } = sender.take();
    const reply = thread.ask(parcel);
    const { cohorts } = sentenceOf(words);
    tagger.prepare(cohorts);
    prepareTrmor(cohorts);
    const documents = batch.map(({ document }) => document);
    return finish(lot, documents, reply);
  }

  return overlapped(batches, TOKENS_AHEAD, start, tokensIn);
}
