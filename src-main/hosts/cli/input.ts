import type { CorpusSentence, Format } from '../../formats/corpus.ts';
import { readInputFile, streamInputFile } from '../../formats/files.ts';
import { formatOfName } from '../../formats/guess.ts';
import { type Corpus, type ReadOptions, readCorpus, streamCorpus } from '../../formats/read.ts';
import { say, warn } from './messages.ts';
import { orStandardInput, STANDARD_INPUT } from './operands.ts';

export interface InputOptions {
  readonly from?: Format;
  readonly encoding?: string;
  readonly sentencePerLine?: boolean;
}

/** How messages name a file. */
export const nameOf = (file: string): string => (file === STANDARD_INPUT ? '<stdin>' : file);

function readOptions(file: string, { from, encoding, sentencePerLine }: InputOptions): ReadOptions {
  if (file === STANDARD_INPUT && process.stdin.isTTY) say('Reading from the terminal; end with Ctrl+D.');
  return { file: nameOf(file), format: from, encoding, sentencePerLine };
}

/** Some thousands of tokens at once are handled soonest, and a token with its parses takes many more bytes. */
const chunkBytesFor = (format: Format = 'text'): number =>
  format === 'text' || format === 'tokens' ? 1 << 16 : 1 << 18;

export function readInput(file: string, options: InputOptions): Corpus {
  const how = readOptions(file, options);
  const corpus = readCorpus(readInputFile(file), how);
  for (const doubt of corpus.doubts) warn(`${nameOf(file)}: ${doubt}`);
  return corpus;
}

/** The sentences of several files. Each file starts a document. */
export function readInputs(files: readonly string[], options: InputOptions): CorpusSentence[] {
  return orStandardInput(files).flatMap((file) =>
    readInput(file, options).sentences.map((sentence, index) =>
      index === 0 ? { ...sentence, document: sentence.document ?? '' } : sentence,
    ),
  );
}

/** The sentences of one file, as its bytes arrive. */
export async function* streamInput(file: string, options: InputOptions): AsyncIterable<CorpusSentence[]> {
  const onDoubt = (doubt: string): void => warn(`${nameOf(file)}: ${doubt}`);
  let empty = true;
  const chunks = streamInputFile(file, chunkBytesFor(options.from ?? formatOfName(file)));
  for await (const sentences of streamCorpus(chunks, { ...readOptions(file, options), onDoubt })) {
    empty = false;
    yield sentences;
  }
  if (empty) onDoubt('there is no sentence in it');
}
