const viewOf = (buffer: Buffer): DataView => new DataView(buffer.buffer, buffer.byteOffset, buffer.length);

/** Gathers many short texts as UTF-8. Joining them into a string only to encode that costs several times as much. */
export class Utf8Buffer {
  #buffer: Buffer = Buffer.allocUnsafeSlow(1 << 16);
  #view = viewOf(this.#buffer);
  #room = this.#buffer.length;
  #length = 0;
  #held = 0;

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

  /** Encodes a text without adding it. Nothing may be added until it is released. */
  hold(text: string): void {
    const start = this.#length;
    this.add(text);
    this.#reserve(3);
    this.#held = this.#length - start;
    this.#length = start;
  }

  /** How many numbers `release` needs. */
  get heldSize(): number {
    return (this.#held + 7) >> 2;
  }

  /** Packs the bytes that are held into `numbers`: how many they are, and then four to a number. */
  release(numbers: Int32Array, offset: number): void {
    const start = this.#length;
    numbers[offset] = this.#held;
    for (let at = 0; at < this.#held; at += 4) numbers[offset + 1 + (at >> 2)] = this.#view.getInt32(start + at, true);
  }

  /** Adds the bytes that were packed at this offset, which is several times quicker than encoding them again. */
  addPacked(numbers: Int32Array, offset: number): void {
    const length = numbers[offset];
    this.#reserve(length + 3);
    const view = this.#view;
    const end = this.#length;
    for (let at = 0; at < length; at += 4) view.setInt32(end + at, numbers[offset + 1 + (at >> 2)], true);
    this.#length = end + length;
  }

  /** Empties it. */
  take(): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(this.#buffer.subarray(0, this.#length));
    this.#length = 0;
    return bytes;
  }

  #reserve(more: number): void {
    if (this.#length + more <= this.#room) return;
    this.#room = 2 * (this.#length + more);
    this.#buffer = Buffer.concat([this.#buffer], this.#room);
    this.#view = viewOf(this.#buffer);
  }
}

/** A text for `addPacked`, at offset 0. */
export function packed(text: string): Int32Array {
  const bytes = new Utf8Buffer();
  bytes.hold(text);
  const numbers = new Int32Array(bytes.heldSize);
  bytes.release(numbers, 0);
  return numbers;
}
