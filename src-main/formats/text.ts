/** Running text. */
import { Segmenter, type StreamedSentence } from '../text/segment.ts';
import { type Codec, sentenceWriter } from './codec.ts';

/** Text is segmented a slice at a time, so that the tokens of a whole file never exist twice. */
const SLICE_LENGTH = 1 << 16;

/** Finds the line of an offset in a stream. Offsets are asked for in rising order. */
class LineCounter {
  #line = 1;
  #length = 0;
  #afterReturn = false;
  /** The offsets of the line ends that have not been passed, from `#next` on. */
  #ends: number[] = [];
  #next = 0;

  push(text: string): void {
    this.#ends = this.#ends.slice(this.#next);
    this.#next = 0;
    const first = this.#afterReturn && text[0] === '\n' ? 1 : 0;
    if (text.includes('\r')) {
      for (const { index } of text.matchAll(/\r\n?|\n/g)) if (index >= first) this.#ends.push(this.#length + index);
    } else {
      for (let at = text.indexOf('\n', first); at >= 0; at = text.indexOf('\n', at + 1))
        this.#ends.push(this.#length + at);
    }
    this.#afterReturn = text.endsWith('\r');
    this.#length += text.length;
  }

  lineAt(offset: number): number {
    for (; this.#next < this.#ends.length && this.#ends[this.#next] < offset; this.#next++) this.#line++;
    return this.#line;
  }
}

export const text: Codec = {
  reader(context) {
    const segmenter = new Segmenter({ sentencePerLine: context.sentencePerLine });
    const lines = new LineCounter();
    const emit = (sentences: readonly StreamedSentence[]): void => {
      for (const { start, tokens, text } of sentences) {
        for (let at = 0; at < tokens.length; at++) {
          tokens[at].start -= start;
          tokens[at].end -= start;
        }
        context.emit({ tokens, text, offset: start, line: lines.lineAt(start) });
      }
    };
    return {
      push(chunk) {
        for (let at = 0; at < chunk.length; at += SLICE_LENGTH) {
          const slice = chunk.slice(at, at + SLICE_LENGTH);
          lines.push(slice);
          emit(segmenter.push(slice));
        }
      },
      end: () => emit(segmenter.end()),
    };
  },

  writer: () =>
    sentenceWriter(({ text, tokens }) => {
      const written = text ?? tokens.map((token) => token.form).join(' ');
      return `${written.replace(/\s+/g, ' ')}\n\n`;
    }),
};
