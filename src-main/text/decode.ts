import { encodingNamed, encodingOfMark, looksLikeUtf8, refusalOf, unmarkedUtf16 } from './encodings.ts';
import { InputError } from './input-error.ts';

export { ENCODINGS } from './encodings.ts';

export interface DecodeOptions {
  readonly file: string;
  /** Detected where it is omitted. A byte-order mark overrules it. */
  readonly encoding?: string;
}

export interface DecodedText {
  /** Without its byte-order mark, and otherwise untouched. */
  readonly text: string;
  readonly encoding: string;
  /** What was guessed, as sentences for the user. */
  readonly doubts: string[];
}

/** Enough bytes to see any file signature. */
const HEAD_BYTES = 16;
/** Enough bytes after the first one above 127 to tell UTF-8 from a code page. */
const EVIDENCE_BYTES = 8;
const NO_BYTES = new Uint8Array(0);
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what tells binary data from text
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/g;
/** UTF-8 that was read as Windows-1252 or 1254 and saved again: Ã¼ for ü, Ä± for ı, ÅŸ for ş. */
const DOUBLY_ENCODED = /Ã[¼¶§œ–‡]|Ä[±Ÿ°]|ÅŸ/;
/** Windows-1254 that was read as Windows-1252 and saved again: ý, þ and ð for ı, ş and ğ. */
const WRONG_CODE_PAGE = /ý[þð]|[þð]ý|[çü][þð]|ýnda|larý/;

/** Quicker to look for than those two, each of which has one of these. */
const SUSPECT = /[ÃÄÅýþð\ufffd]/;

function countLineEnds(text: string): number {
  const end = text.includes('\n') ? '\n' : '\r';
  let count = 0;
  for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) count++;
  return count;
}

/** Decodes a file chunk by chunk. The encoding stays open for as long as the bytes are plain ASCII. */
export class StreamDecoder {
  /** Whether the file began with a byte-order mark. */
  marked = false;
  #encoding: string | undefined;
  #decoder: TextDecoder | undefined;
  #held: Uint8Array = NO_BYTES;
  #started = false;
  #line = 1;
  #garbled = false;
  readonly #file: string;
  readonly #onDoubt: (doubt: string) => void;

  constructor({ file, encoding }: DecodeOptions, onDoubt: (doubt: string) => void) {
    this.#file = file;
    this.#encoding = encoding ? encodingNamed(encoding, file) : undefined;
    this.#onDoubt = onDoubt;
  }

  get encoding(): string {
    return this.#encoding ?? 'utf-8';
  }

  /** The text that these bytes complete. Pass `last` with the final chunk, which may be empty. */
  push(chunk: Uint8Array, last = false): string {
    let bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    this.#held = NO_BYTES;
    if (!this.#started) {
      if (bytes.length < HEAD_BYTES && !last) {
        this.#held = bytes.slice();
        return '';
      }
      bytes = this.#start(bytes);
    }
    if (this.#encoding !== undefined) return this.#checked(this.#decode(bytes, last));

    let plain = 0;
    while (plain < bytes.length && bytes[plain] < 128) plain++;
    const ascii = this.#checked(new TextDecoder().decode(bytes.subarray(0, plain)));
    const rest = bytes.subarray(plain);
    if (rest.length === 0 || (rest.length < EVIDENCE_BYTES && !last)) {
      this.#held = Uint8Array.from(rest);
      return ascii;
    }
    this.#encoding = looksLikeUtf8(rest, last) ? 'utf-8' : 'windows-1254';
    const text = this.#checked(this.#decode(rest, last));
    if (this.#encoding !== 'utf-8') {
      this.#onDoubt('not UTF-8, so read as Windows-1254 (ISO-8859-9); if letters look wrong, choose the encoding');
    }
    return ascii + text;
  }

  #start(bytes: Uint8Array): Uint8Array {
    this.#started = true;
    const refusal = refusalOf(bytes);
    if (refusal) throw new InputError(refusal, { file: this.#file });
    const marked = encodingOfMark(bytes);
    if (marked) {
      if (this.#encoding && this.#encoding.slice(0, 6) !== marked.slice(0, 6)) {
        this.#onDoubt(`read as ${marked}, as its byte-order mark says, and not as ${this.#encoding}`);
      }
      this.marked = true;
      this.#encoding = marked;
      return bytes.subarray(marked === 'utf-8' ? 3 : 2);
    }
    if (this.#encoding === undefined) {
      this.#encoding = unmarkedUtf16(bytes);
      if (this.#encoding) this.#onDoubt(`no byte-order mark; read as ${this.#encoding}, which the bytes suggest`);
    }
    return bytes;
  }

  #decode(bytes: Uint8Array, last: boolean): string {
    this.#decoder ??= new TextDecoder(this.encoding, { fatal: true, ignoreBOM: true });
    try {
      return this.#decoder.decode(bytes, { stream: !last });
    } catch {
      const lenient = new TextDecoder(this.encoding).decode(bytes);
      this.#refuseBinary(lenient);
      // A chunk may open in the middle of a character, which is not the fault.
      const fault = lenient.indexOf('\ufffd', /^\ufffd{0,3}/.exec(lenient)?.[0].length);
      throw new InputError(
        `these bytes are not valid ${this.encoding}: the file is damaged, cut short or mixes encodings; ` +
          'mend this line, or choose the encoding',
        this.#placeOf(lenient, Math.max(fault, 0)),
      );
    }
  }

  #placeOf(text: string, offset: number): { file: string; line: number } {
    return { file: this.#file, line: this.#line + countLineEnds(text.slice(0, offset)) };
  }

  /** A stray control character is dirt. A NUL, or many of them, is not text. */
  #refuseBinary(text: string): void {
    const head = text.slice(0, 4096);
    const dense = (head.match(CONTROL)?.length ?? 0) > Math.max(2, head.length / 25);
    const at = dense ? head.search(CONTROL) : text.indexOf('\0');
    if (at < 0) return;
    throw new InputError(
      'this is binary data, not text; give a text, corpus or .docx file, or choose the encoding',
      this.#placeOf(text, at),
    );
  }

  #checked(text: string): string {
    this.#refuseBinary(text);
    if (!this.#garbled) {
      const sample = text.slice(0, 8192);
      const found =
        SUSPECT.test(sample) && (DOUBLY_ENCODED.exec(sample) ?? WRONG_CODE_PAGE.exec(sample) ?? /\ufffd/.exec(sample));
      if (found) {
        this.#garbled = true;
        const { line } = this.#placeOf(sample, found.index);
        this.#onDoubt(`line ${line} has "${found[0]}": the text seems to have been read or saved in a wrong encoding`);
      }
    }
    this.#line += countLineEnds(text);
    return text;
  }
}

/** Decodes a whole text, corpus or rule file. Binary and damaged files are refused. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions): DecodedText {
  const doubts: string[] = [];
  const decoder = new StreamDecoder(options, (doubt) => doubts.push(doubt));
  const text = decoder.push(bytes, true);
  return { text, encoding: decoder.encoding, doubts };
}
