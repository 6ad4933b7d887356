const POOL_BYTES = 1 << 20;
/** A longer text is not worth keeping in the pool. */
const LONGEST_COMMON = 256;

const viewOf = (buffer: Buffer): DataView => new DataView(buffer.buffer, buffer.byteOffset, buffer.length);

/** Gathers many short texts as UTF-8. Joining them into a string only to encode that costs several times as much. */
export class Utf8Buffer {
  #buffer: Buffer = Buffer.allocUnsafeSlow(1 << 16);
  #view = viewOf(this.#buffer);
  #length = 0;
  /** The texts of `addCommon`, each as its length in four bytes and then its bytes. It starts afresh when full. */
  readonly #pool = Buffer.allocUnsafeSlow(POOL_BYTES);
  readonly #poolView = viewOf(this.#pool);
  readonly #pooled = new Map<string, number>();
  #poolLength = 0;

  addByte(byte: number): void {
    this.#reserve(1);
    this.#buffer[this.#length++] = byte;
  }

  add(text: string): void {
    this.#reserve(3 * text.length);
    const buffer = this.#buffer;
    let end = this.#length;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 0x80) buffer[end++] = code;
      else if (code < 0x800) {
        buffer[end++] = 0xc0 | (code >> 6);
        buffer[end++] = 0x80 | (code & 0x3f);
      } else {
        end += buffer.write(text.slice(at), end);
        break;
      }
    }
    this.#length = end;
  }

  /** The same for a text that comes again and again: it is encoded once, and then copied four bytes at a time. */
  addCommon(text: string): void {
    if (text.length > LONGEST_COMMON) {
      this.add(text);
      return;
    }
    const start = this.#pooled.get(text) ?? this.#keep(text);
    const pool = this.#poolView;
    const length = pool.getInt32(start, true);
    this.#reserve(length + 3);
    const view = this.#view;
    const end = this.#length;
    for (let at = 0; at < length; at += 4) view.setInt32(end + at, pool.getInt32(start + 4 + at, true), true);
    this.#length = end + length;
  }

  /** Empties it. */
  take(): Uint8Array {
    const bytes = new Uint8Array(this.#buffer.subarray(0, this.#length));
    this.#length = 0;
    return bytes;
  }

  #reserve(more: number): void {
    if (this.#length + more <= this.#buffer.length) return;
    this.#buffer = Buffer.concat([this.#buffer], 2 * (this.#length + more));
    this.#view = viewOf(this.#buffer);
  }

  #keep(text: string): number {
    if (this.#poolLength + 3 * text.length + 8 > POOL_BYTES) {
      this.#pooled.clear();
      this.#poolLength = 0;
    }
    const start = this.#poolLength;
    const length = this.#pool.write(text, start + 4);
    this.#poolView.setInt32(start, length, true);
    this.#poolLength += 4 + length;
    this.#pooled.set(text, start);
    return start;
  }
}
