import { once } from 'node:events';
import { WholeFile } from '../../formats/files.ts';

export interface OutputOptions {
  readonly output?: string;
}

/** Resolves once the reader has room for more, which keeps memory flat behind a slow pipe. */
export type Write = (data: string | Uint8Array) => Promise<void>;

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export const isStandardOutput = (path: string | undefined): path is undefined | '-' =>
  path === undefined || path === '-';

async function writeStandardOutput(data: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(data)) await once(process.stdout, 'drain');
}

/** Gives `produce` standard output, or a file that appears only if `produce` runs to its end. */
export async function withOutput(path: string | undefined, produce: (write: Write) => Promise<void>): Promise<void> {
  if (isStandardOutput(path)) return produce(writeStandardOutput);
  const file = new WholeFile(path);
  const stop = (signal: NodeJS.Signals): void => {
    file.abort();
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.once(signal, stop);
  try {
    await produce(async (data) => file.write(data));
    file.commit();
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    file.abort();
  }
}

export function writeOutput(path: string | undefined, data: string | Uint8Array): Promise<void> {
  return withOutput(path, (write) => write(data));
}

/** Fails now if the result of a long job could not be written at its end. */
export function checkWritable(path: string | undefined): void {
  if (!isStandardOutput(path)) new WholeFile(path).abort();
}

export const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;
