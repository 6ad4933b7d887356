import type { CorpusSentence, Format } from '../../../formats/corpus.ts';
import { formatOfName } from '../../../formats/guess.ts';
import { TrmorDocuments } from '../../../formats/trmor.ts';
import { corpusWriter } from '../../../formats/write.ts';
import { Batcher } from '../../../tagging/batches.ts';
import { addStatistics, emptyStatistics } from '../../../tagging/statistics.ts';
import { UnknownWordLog } from '../../../tagging/unknown-words.ts';
import { InputError } from '../../../text/input-error.ts';
import { withCandidates } from '../candidates.ts';
import { streamInput } from '../input.ts';
import { say, warn } from '../messages.ts';
import { orStandardInput } from '../operands.ts';
import { checkWritable, type OutputOptions, withOutput, writeOutput } from '../output.ts';
import { checkedPartsOf, type PipelineOptions, readPipeline, reclaimInput } from '../pipeline.ts';
import { statisticsTables, unknownWordTable } from '../reports.ts';
import type { SecondThread } from '../second-thread.ts';
import type { BatchOptions } from '../tag-batch.ts';
import { type Batches, type Threading, tagBatches } from '../tag-threads.ts';
import { tuneForStreaming } from '../v8-tuning.ts';

export interface TagOptions extends PipelineOptions, OutputOptions {
  readonly to: Format;
  readonly jobs?: number;
  readonly candidates?: boolean;
  readonly unknown?: string;
  readonly statistics?: boolean;
}

/** Enough that each stage keeps its tables in the processor's caches, and few enough to die in the nursery. */
const SENTENCES_AT_ONCE = 1024;
/** Past this many tokens, the input is a long one. */
const LONG_STREAM = 4000;

/** Sentences that came in together. An empty arrival ends a file. */
type Arrivals = AsyncGenerator<CorpusSentence[]>;

async function* arrivalsOf(files: readonly string[], options: TagOptions): Arrivals {
  let tokens = 0;
  for (const file of orStandardInput(files)) {
    for await (const arrived of streamInput(file, options)) {
      for (const sentence of arrived) tokens += sentence.tokens.length;
      if (tokens > LONG_STREAM) tuneForStreaming();
      yield withCandidates(arrived, options);
    }
    yield [];
  }
}

async function* startingWith(first: CorpusSentence[], rest: Arrivals): Arrivals {
  yield first;
  yield* rest;
}

async function* promptBatches(arrivals: Arrivals): Batches {
  for await (const sentences of arrivals) {
    for (let at = 0; at < sentences.length; at += SENTENCES_AT_ONCE) yield sentences.slice(at, at + SENTENCES_AT_ONCE);
  }
}

/** The `context` stage sees a whole batch, so its batches must not depend on how the bytes came. */
async function* contextBatches(arrivals: Arrivals): Batches {
  const batcher = new Batcher<CorpusSentence>();
  for await (const sentences of arrivals) {
    for (const sentence of sentences) {
      const full = batcher.push(sentence, sentence.tokens.length, sentence.document !== undefined);
      if (full) yield full;
    }
    const last = sentences.length === 0 && batcher.end();
    if (last) yield last;
  }
}

export async function tag(operands: readonly string[], given: TagOptions, second: SecondThread): Promise<void> {
  const [files, options] = reclaimInput(operands, given);
  const { to } = options;
  if (to === 'text' || to === 'tokens') {
    throw new InputError(`the ${to} format has no place for parses; use --to trmor, or "tezgah convert --to ${to}"`);
  }
  const named = formatOfName(options.output ?? '');
  if (to === 'trmor' && named && ![to, 'text', 'tokens'].includes(named)) {
    warn(`${options.output} will be in the trmor format; for ${named}, add --to ${named}`);
  }
  checkWritable(options.output);
  checkWritable(options.unknown);
  const arrivals = arrivalsOf(files, options);
  try {
    await tagArrivals(arrivals, { jobs: options.jobs, files, second }, options);
  } finally {
    await arrivals.return(undefined);
  }
}

async function tagArrivals(arrivals: Arrivals, threading: Threading, options: TagOptions): Promise<void> {
  const { to, candidates = false } = options;
  const { value: first } = await arrivals.next();
  const pipeline = readPipeline(options, first);
  // Built here even for threads, so that a faulty rule or model is reported once.
  const parts = checkedPartsOf(pipeline);
  const wanted: BatchOptions = {
    survivors: options.until !== undefined,
    candidates,
    trmor: to === 'trmor',
    statistics: options.statistics === true,
    unknown: options.unknown !== undefined,
  };
  const batches = (pipeline.stages.includes('context') ? contextBatches : promptBatches)(startingWith(first, arrivals));
  const results = await tagBatches(batches, parts, { pipeline, options: wanted }, threading);
  const writer = corpusWriter(to, { candidates });
  const documents = new TrmorDocuments();
  const statistics = emptyStatistics();
  const unknown = new UnknownWordLog();
  const told = new Set<string>();
  await withOutput(options.output, async (write) => {
    for await (const batch of results) {
      if (batch.sentences) await write(batch.sentences.map((sentence) => writer.write(sentence)).join(''));
      for (const { document, bytes } of batch.stretches ?? []) {
        await write(document === undefined ? bytes : Buffer.concat([Buffer.from(documents.before(document)), bytes]));
      }
      if (batch.statistics) addStatistics(statistics, batch.statistics);
      if (batch.unknown) unknown.add(batch.unknown);
      for (const warning of batch.warnings ?? []) {
        if (!told.has(warning)) say(warning);
        told.add(warning);
      }
    }
    await write(wanted.trmor ? documents.end() : writer.end());
  });
  if (wanted.unknown) await writeOutput(options.unknown, unknownWordTable(unknown.entries()));
  if (wanted.statistics) say(statisticsTables(statistics).trimEnd());
}
