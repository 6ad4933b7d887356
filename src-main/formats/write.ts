import type { CorpusWriter, WriteOptions } from './codec.ts';
import { CODECS } from './codecs.ts';
import type { CorpusSentence, Format } from './corpus.ts';

export type { CorpusWriter, WriteOptions } from './codec.ts';

/** One writer makes one file: the results of `write` for each sentence, then that of `end`. */
export function corpusWriter(format: Format, options: WriteOptions = {}): CorpusWriter {
  return CODECS[format].writer(options);
}

/** A whole file in pieces, as `writeWhole` takes it. */
export function* writeCorpus(
  sentences: Iterable<CorpusSentence>,
  format: Format,
  options?: WriteOptions,
): Iterable<string> {
  const writer = corpusWriter(format, options);
  for (const sentence of sentences) yield writer.write(sentence);
  yield writer.end();
}
