/**
 * The envelope of every model file. All numbers are little-endian.
 *
 *     "TEZGAHMD" | format version: u32 | SHA-256 of the body: 32 bytes | body, deflated
 *     body = header length: u32 | header: JSON | the header's arrays in order, each starting on a multiple of 8
 */
import { createHash } from 'node:crypto';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { InputError } from '../text/input-error.ts';
import { LIMITS } from '../text/limits.ts';
import { METHODS, type Method } from './model.ts';

export const MODEL_FORMAT_VERSION = 1;

/** A body that unpacks to less than this is unpacked in one piece, with no copying. */
const USUAL_BYTES = 4 << 20;

const MAGIC = 'TEZGAHMD';
const DIGEST_AT = MAGIC.length + 4;
const BODY_AT = DIGEST_AT + 32;

const ARRAY_TYPES = {
  u8: Uint8Array,
  i8: Int8Array,
  u16: Uint16Array,
  i16: Int16Array,
  u32: Uint32Array,
  i32: Int32Array,
  f32: Float32Array,
  f64: Float64Array,
} as const;
type ArrayType = keyof typeof ARRAY_TYPES;
type ArrayOf<T extends ArrayType> = (typeof ARRAY_TYPES)[T]['prototype'];

/** A model's parts by name: typed arrays are stored as they are, and anything else as JSON. */
export type ModelParts = Readonly<Record<string, unknown>>;

/** By way of text: once Node has made a `Buffer` natively, V8 is slower to read the length of any typed array. */
const digestOf = (body: Uint8Array): Buffer => Buffer.from(createHash('sha256').update(body).digest('hex'), 'hex');
const aligned = (offset: number): number => Math.ceil(offset / 8) * 8;
const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function damaged(file: string, cause: string): InputError {
  return new InputError(`the model file is damaged (${cause}); copy it again, or train it anew`, { file });
}

export function packModel(method: Method, parts: ModelParts): Uint8Array {
  const values: Record<string, unknown> = {};
  const arrays: { name: string; type: string; length: number }[] = [];
  const blocks: Uint8Array[] = [];
  for (const [name, part] of Object.entries(parts)) {
    const type = Object.entries(ARRAY_TYPES).find(([, kind]) => part instanceof kind)?.[0];
    if (type === undefined) {
      values[name] = part;
      continue;
    }
    const array = part as ArrayOf<ArrayType>;
    arrays.push({ name, type, length: array.length });
    blocks.push(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  }
  const header = Buffer.from(JSON.stringify({ method, values, arrays }));
  const headerLength = Buffer.alloc(4);
  headerLength.writeUInt32LE(header.length);
  const padded = [Buffer.concat([headerLength, header]), ...blocks].map((block) =>
    Buffer.concat([block], aligned(block.length)),
  );
  const body = deflateRawSync(Buffer.concat(padded));
  const start = Buffer.alloc(DIGEST_AT, MAGIC, 'latin1');
  start.writeUInt32LE(MODEL_FORMAT_VERSION, MAGIC.length);
  return new Uint8Array(Buffer.concat([start, digestOf(body), body]));
}

/** The parts of an opened model file. Each getter throws an `InputError` if its part is missing or of another kind. */
export class ModelContents {
  readonly method: Method;
  readonly #parts: ReadonlyMap<string, unknown>;
  readonly #file: string;

  constructor(method: Method, parts: ReadonlyMap<string, unknown>, file: string) {
    this.method = method;
    this.#parts = parts;
    this.#file = file;
  }

  /** Refuses the file unless `condition` holds: for what a method knows about how its parts fit together. */
  expect(condition: boolean, cause: string): void {
    if (!condition) throw damaged(this.#file, cause);
  }

  value<T>(name: string, fits: (part: unknown) => part is T): T {
    const part = this.#parts.get(name);
    if (!fits(part)) throw damaged(this.#file, `its part "${name}" is missing or malformed`);
    return part;
  }

  array<T extends ArrayType>(name: string, type: T): ArrayOf<T> {
    return this.value(name, (part): part is ArrayOf<T> => part instanceof ARRAY_TYPES[type]);
  }

  number(name: string): number {
    return this.value(name, (part): part is number => Number.isFinite(part));
  }

  oneOf<T extends string>(name: string, choices: readonly T[]): T {
    return this.value(name, (part): part is T => choices.includes(part as T));
  }

  strings(name: string): string[] {
    return this.value(
      name,
      (part): part is string[] => Array.isArray(part) && part.every((s) => typeof s === 'string'),
    );
  }
}

function checkedBody(bytes: Uint8Array, file: string): Uint8Array {
  const view = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (view.toString('latin1', 0, MAGIC.length) !== MAGIC) {
    throw new InputError('this is not a Tezgah model file; make one with "tezgah train"', { file });
  }
  if (view.length < BODY_AT) throw damaged(file, 'it is cut short');
  const version = view.readUInt32LE(MAGIC.length);
  if (version === 0) throw damaged(file, 'it has no format version');
  if (version > MODEL_FORMAT_VERSION) {
    const reads = `this Tezgah reads up to version ${MODEL_FORMAT_VERSION}`;
    throw new InputError(`the model file has format version ${version}, and ${reads}; update Tezgah`, { file });
  }
  const body = view.subarray(BODY_AT);
  if (!digestOf(body).equals(view.subarray(DIGEST_AT, BODY_AT))) throw damaged(file, 'its checksum does not match');
  return body;
}

function inflated(body: Uint8Array, file: string): { plain: Buffer; header: unknown; end: number } {
  try {
    const plain = inflateRawSync(body, { maxOutputLength: LIMITS.modelBytes, chunkSize: USUAL_BYTES });
    const end = 4 + plain.readUInt32LE(0);
    return { plain, header: JSON.parse(plain.toString('utf8', 4, end)), end };
  } catch (error) {
    const tooLarge = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw damaged(file, tooLarge ? `it unpacks to over ${LIMITS.modelBytes >> 20} MB` : 'its header cannot be read');
  }
}

export function unpackModel(bytes: Uint8Array, file: string): ModelContents {
  const { plain, header, end } = inflated(checkedBody(bytes, file), file);
  if (!isRecord(header) || !isRecord(header.values) || !Array.isArray(header.arrays)) {
    throw damaged(file, 'its header is malformed');
  }
  const method = METHODS.find((known) => known === header.method);
  if (!method) throw new InputError('the model is of a method that this Tezgah lacks; update Tezgah', { file });
  const parts = new Map(Object.entries(header.values));
  let at = aligned(end);
  for (const entry of header.arrays) {
    const { name, type, length } = isRecord(entry) ? entry : ({} as Record<string, unknown>);
    if (typeof name !== 'string' || typeof type !== 'string' || !Object.hasOwn(ARRAY_TYPES, type)) {
      throw damaged(file, 'its header is malformed');
    }
    const kind = ARRAY_TYPES[type as ArrayType];
    const size = Number.isInteger(length) ? (length as number) * kind.BYTES_PER_ELEMENT : -1;
    if (size < 0 || at + size > plain.length) throw damaged(file, `its part "${name}" is cut short`);
    parts.set(name, new kind(new Uint8Array(plain.subarray(at, at + size)).buffer));
    at = aligned(at + size);
  }
  return new ModelContents(method, parts, file);
}
