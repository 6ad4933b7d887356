/** What a format provides, and what its reader is given. */
import { InputError } from '../text/input-error.ts';
import { LIMITS } from '../text/limits.ts';
import type { CorpusSentence } from './corpus.ts';

export interface ReadContext {
  readonly file: string;
  readonly sentencePerLine?: boolean;
  /** The file began with a UTF-8 byte-order mark, which the decoder has dropped. */
  readonly marked?: boolean;
  emit(sentence: CorpusSentence): void;
  doubt(message: string): void;
}

/** Takes decoded text in pieces cut anywhere, and emits each sentence once it is complete. */
export interface CorpusReader {
  push(text: string): void;
  end(): void;
}

export interface WriteOptions {
  /** Write every candidate after the chosen parse, and not only the parses that are still open. */
  readonly candidates?: boolean;
  /** Mark each parse that the machine chose, so that it is never read back as gold. */
  readonly markMachine?: boolean;
}

export interface CorpusWriter {
  write(sentence: CorpusSentence): string;
  end(): string;
}

export interface Codec {
  reader(context: ReadContext): CorpusReader;
  writer(options: WriteOptions): CorpusWriter;
}

export function fault(context: ReadContext, line: number, reason: string): InputError {
  return new InputError(reason, { file: context.file, line });
}

/** A piece of the input, short enough for a message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

export function checkRecordLength(context: ReadContext, line: number, length: number): void {
  if (length <= LIMITS.recordLength) return;
  throw fault(context, line, `a line or sentence is longer than ${LIMITS.recordLength} characters; check the format`);
}

export interface LineHandler {
  /** `ending` is the line end as the file has it, and empty on a last line that has none. */
  line(text: string, number: number, ending: string): void;
  end(): void;
}

/** A reader for a format made of lines, which may end in LF, CRLF or CR. */
export function lineReader(context: ReadContext, handler: LineHandler): CorpusReader {
  let unfinished = '';
  let heldReturn = '';
  let number = 1;

  const split = (text: string): void => {
    let start = 0;
    // The next of each kind of line end, or -1.
    let feed = text.indexOf('\n');
    let carriage = text.indexOf('\r');
    while (feed >= 0 || carriage >= 0) {
      const end = carriage < 0 || (feed >= 0 && feed < carriage) ? feed : carriage;
      const ending = text[end] === '\n' ? '\n' : text[end + 1] === '\n' ? '\r\n' : '\r';
      const line = unfinished + text.slice(start, end);
      checkRecordLength(context, number, line.length);
      unfinished = '';
      start = end + ending.length;
      if (feed >= 0 && feed < start) feed = text.indexOf('\n', start);
      if (carriage >= 0 && carriage < start) carriage = text.indexOf('\r', start);
      handler.line(line, number++, ending);
    }
    unfinished += text.slice(start);
    checkRecordLength(context, number, unfinished.length);
  };

  return {
    push(chunk) {
      const text = heldReturn + chunk;
      heldReturn = text.endsWith('\r') ? '\r' : '';
      split(heldReturn ? text.slice(0, -1) : text);
    },
    end() {
      split(heldReturn);
      if (unfinished) handler.line(unfinished, number, '');
      handler.end();
    },
  };
}

/** A writer for a format that has nothing after its last sentence. Sentences are numbered from 1. */
export function sentenceWriter(write: (sentence: CorpusSentence, number: number) => string): CorpusWriter {
  let count = 0;
  return { write: (sentence) => write(sentence, ++count), end: () => '' };
}
