import { randomBytes } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  createReadStream,
  fchmodSync,
  fstatSync,
  fsyncSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../text/input-error.ts';
import { LIMITS } from '../text/limits.ts';

type Causes = Readonly<Record<string, string>>;

const READ_CAUSES: Causes = {
  ENOENT: 'no such file; check the name and the folder',
  ENOTDIR: 'no such file; check the name and the folder',
  EISDIR: 'this is a folder, not a file; name a file in it',
  EACCES: 'no permission to read this file',
  EPERM: 'no permission to read this file',
};

const WRITE_CAUSES: Causes = {
  ENOENT: 'its folder does not exist; create it or choose another',
  ENOTDIR: 'its folder does not exist; create it or choose another',
  EISDIR: 'this is a folder; give a file name',
  EACCES: 'the file or its folder is read-only; choose another place or allow writing',
  EPERM: 'the file is read-only or open in another program; close it or choose another place',
  EBUSY: 'the file is open in another program; close it and try again',
  EROFS: 'the disk is read-only; choose another place',
  ENOSPC: 'the disk is full; free some space or choose another place',
  EDQUOT: 'your disk quota is full; free some space or choose another place',
  EFBIG: 'the file would be larger than the disk or its limits allow; choose another place',
};

function explained(error: unknown, file: string, wording: (code: string, message: string) => string): unknown {
  const { code, syscall, message } = (error ?? {}) as NodeJS.ErrnoException;
  return code && syscall ? new InputError(wording(code, message), { file }) : error;
}

/** A system error met while reading `file` as an `InputError`. Any other error comes back as it is. */
export function readFailure(error: unknown, file: string): unknown {
  return explained(error, file, (code, message) => READ_CAUSES[code] ?? `cannot be read (${message})`);
}

/** The same for writing. */
export function writeFailure(error: unknown, file: string): unknown {
  return explained(error, file, (code, message) => `not written: ${WRITE_CAUSES[code] ?? message}`);
}

export function oversized(file: string): InputError {
  const limit = LIMITS.fileBytes / 2 ** 20;
  return new InputError(`the file is too large to read whole (the limit is ${limit} MiB); split it into parts`, {
    file,
  });
}

/** All of a file, or of standard input for `-`. Pipes and devices are read up to the same limit as files. */
export function readInputFile(path: string): Uint8Array {
  let descriptor = 0;
  try {
    if (path !== '-') descriptor = openSync(path, 'r');
    const { size } = fstatSync(descriptor);
    if (size > LIMITS.fileBytes) throw oversized(path);
    const chunks: Buffer[] = [];
    for (let total = 0; total <= LIMITS.fileBytes; ) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, 1 << 16));
      const length = readWaiting(descriptor, chunk);
      if (length === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      chunks.push(length === chunk.length ? chunk : Buffer.from(chunk.subarray(0, length)));
      total += length;
    }
    throw oversized(path);
  } catch (error) {
    throw readFailure(error, path);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** A file, or standard input for `-`, in chunks and with no limit on its size. */
export async function* streamInputFile(path: string, chunkBytes?: number): AsyncIterable<Uint8Array> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path, { highWaterMark: chunkBytes });
  } catch (error) {
    throw readFailure(error, path);
  }
}

/** A pipe that another process made non-blocking answers EAGAIN until its writer catches up. */
function readWaiting(descriptor: number, into: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, into);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

const BATCH_LENGTH = 1 << 16;

/**
 * A file that appears whole or not at all. It is written beside its target and renamed over it by `commit`; until
 * then an older file there is untouched. A device or pipe cannot be replaced, and is written directly.
 */
export class WholeFile {
  readonly #path: string;
  #target: string;
  #draft: string | undefined;
  #descriptor: number | undefined;
  #batch = '';

  constructor(path: string) {
    this.#path = path;
    this.#target = path;
    this.#attempt(() => {
      const old = statSync(path, { throwIfNoEntry: false });
      if (old && !old.isFile()) {
        this.#descriptor = openSync(path, 'w');
        return;
      }
      if (old) {
        // A rename would replace a read-only file, and a link in place of the file that it points to.
        accessSync(path, constants.W_OK);
        this.#target = realpathSync(path);
      }
      const name = `.${basename(this.#target).slice(0, 48)}.${randomBytes(4).toString('hex')}.part`;
      const draft = join(dirname(this.#target), name);
      this.#descriptor = openSync(draft, 'wx');
      this.#draft = draft;
      if (old) fchmodSync(this.#descriptor, old.mode & 0o777);
    });
  }

  write(data: string | Uint8Array): void {
    if (typeof data === 'string') {
      this.#batch += data;
      if (this.#batch.length >= BATCH_LENGTH) this.#flush();
    } else {
      this.#flush();
      this.#attempt(() => writeFileSync(this.#open(), data));
    }
  }

  commit(): void {
    this.#flush();
    this.#attempt(() => {
      if (this.#draft) fsyncSync(this.#open());
      this.#close();
      if (this.#draft) renameSync(this.#draft, this.#target);
      this.#draft = undefined;
    });
  }

  /** Drops what was written. Does nothing after `commit`, so it suits a `finally`. */
  abort(): void {
    this.#close();
    if (this.#draft) rmSync(this.#draft, { force: true });
    this.#draft = undefined;
  }

  #open(): number {
    if (this.#descriptor === undefined) throw new Error(`${this.#path} is already closed`);
    return this.#descriptor;
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  #flush(): void {
    const batch = this.#batch;
    this.#batch = '';
    if (batch) this.#attempt(() => writeFileSync(this.#open(), batch));
  }

  #attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.abort();
      throw writeFailure(error, this.#path);
    }
  }
}

/** For output that comes over time. End it with `commit` or `abort`. */
export function openWhole(path: string): WholeFile {
  return new WholeFile(path);
}

/** Writes a file whole or not at all, also when `data` throws half-way. */
export function writeWhole(path: string, data: Uint8Array | Iterable<string>): void {
  const file = new WholeFile(path);
  try {
    if (data instanceof Uint8Array || typeof data === 'string') file.write(data);
    else for (const part of data) file.write(part);
    file.commit();
  } finally {
    file.abort();
  }
}
