import { StreamDecoder } from '../text/decode.ts';
import { isZip } from '../text/encodings.ts';
import { LIMITS } from '../text/limits.ts';
import type { CorpusReader } from './codec.ts';
import { CODECS } from './codecs.ts';
import type { CorpusSentence, Format } from './corpus.ts';
import { docxText } from './docx.ts';
import { oversized, readFailure } from './files.ts';
import { guessFormat, SAMPLE_LENGTH } from './guess.ts';

export interface ReadOptions {
  /** For messages, and as a hint of the format. */
  readonly file: string;
  /** Guessed where omitted, as is the encoding. */
  readonly format?: Format;
  readonly encoding?: string;
  readonly sentencePerLine?: boolean;
}

export interface Corpus {
  readonly format: Format;
  readonly encoding: string;
  /** What was guessed and may be wrong, as sentences that do not name the file. */
  readonly doubts: string[];
  /** The decoded file; of a .docx, its running text. */
  readonly text: string;
  readonly sentences: CorpusSentence[];
}

/** Bytes in, sentences out. Text is held back until there is enough of it to guess the format. */
class Intake {
  readonly decoder: StreamDecoder;
  format: Format | undefined;
  #reader: CorpusReader | undefined;
  #held = '';
  #sentences: CorpusSentence[] = [];
  readonly #options: ReadOptions;
  readonly #doubt: (doubt: string) => void;

  constructor(options: ReadOptions, onDoubt: (doubt: string) => void) {
    this.decoder = new StreamDecoder(options, onDoubt);
    this.format = options.format;
    this.#options = options;
    this.#doubt = onDoubt;
  }

  unpack(bytes: Uint8Array): string {
    this.format ??= 'text';
    return docxText(bytes, this.#options.file);
  }

  /** The sentences that this text completes. */
  read(text: string, last: boolean): CorpusSentence[] {
    this.#held += text;
    if (!last && this.#held.length < (this.format ? 1 : SAMPLE_LENGTH)) return [];
    this.#reader ??= this.#open();
    this.#reader.push(this.#held);
    this.#held = '';
    if (last) this.#reader.end();
    return this.#sentences.splice(0);
  }

  #open(): CorpusReader {
    const { file, sentencePerLine } = this.#options;
    if (!this.format) {
      const { format, doubt } = guessFormat(this.#held, file);
      // One word a line is not a token list when the user has said that a line is a sentence.
      const overruled = format === 'tokens' && sentencePerLine;
      this.format = overruled ? 'text' : format;
      if (doubt && !overruled) this.#doubt(doubt);
    }
    return CODECS[this.format].reader({
      file,
      sentencePerLine,
      marked: this.decoder.marked && this.decoder.encoding === 'utf-8',
      emit: (sentence) => this.#sentences.push(sentence),
      doubt: this.#doubt,
    });
  }
}

/** Reads a whole file. A malformed one throws `InputError`, and yields nothing. */
export function readCorpus(bytes: Uint8Array, options: ReadOptions): Corpus {
  if (bytes.length > LIMITS.fileBytes) throw oversized(options.file);
  const doubts: string[] = [];
  const intake = new Intake(options, (doubt) => doubts.push(doubt));
  const text = isZip(bytes) ? intake.unpack(bytes) : intake.decoder.push(bytes, true);
  const sentences = intake.read(text, true);
  return { format: intake.format ?? 'text', encoding: intake.decoder.encoding, doubts, text, sentences };
}

export interface StreamOptions extends ReadOptions {
  readonly onDoubt?: (doubt: string) => void;
}

/** Reads input of any length in flat memory, in batches that are never empty. Only a .docx is held whole. */
export async function* streamCorpus(
  chunks: AsyncIterable<Uint8Array>,
  options: StreamOptions,
): AsyncIterable<CorpusSentence[]> {
  const intake = new Intake(options, options.onDoubt ?? (() => undefined));
  let held: Uint8Array[] = [];
  let size = 0;
  let zipped: boolean | undefined;
  try {
    for await (const chunk of chunks) {
      held.push(chunk);
      size += chunk.length;
      if (size >= 4) zipped ??= isZip(Buffer.concat(held, 4));
      if (zipped && size > LIMITS.fileBytes) throw oversized(options.file);
      if (zipped !== false) continue;
      const batch = intake.read(intake.decoder.push(held.length > 1 ? Buffer.concat(held) : chunk), false);
      held = [];
      if (batch.length > 0) yield batch;
    }
  } catch (error) {
    throw readFailure(error, options.file);
  }
  const rest = Buffer.concat(held);
  const batch = intake.read(zipped ? intake.unpack(rest) : intake.decoder.push(rest, true), true);
  if (batch.length > 0) yield batch;
}
