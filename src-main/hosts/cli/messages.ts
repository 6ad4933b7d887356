import { InputError } from '../../text/input-error.ts';

/** Progress, warnings and summaries go to standard error, so that results can be piped. */
export function say(message: string): void {
  process.stderr.write(`${message}\n`);
}

export function warn(message: string): void {
  say(`warning: ${message}`);
}

/** Redraws one line on a terminal, and prints a line for each quarter elsewhere. */
export function progressOf(job: string): (done: number, total: number) => void {
  const live = process.stderr.isTTY;
  const step = live ? 1 : 25;
  let shown = -1;
  return (done, total) => {
    const reached = Math.floor((100 * done) / Math.max(total, 1) / step) * step;
    if (reached <= shown) return;
    shown = reached;
    process.stderr.write(`${live ? '\r' : ''}${job}: ${reached}%${live && reached < 100 ? '' : '\n'}`);
  };
}

/** What to tell the user of a failure. Only `TEZGAH_DEBUG` brings out a stack trace. */
export function failureMessage(error: unknown): string {
  if (!(error instanceof Error)) return `tezgah: ${String(error)}`;
  if (process.env.TEZGAH_DEBUG) return error.stack ?? error.message;
  if (error instanceof InputError) return error.place.file ? error.message : `tezgah: ${error.message}`;
  if ('syscall' in error) return `tezgah: ${error.message}`;
  return `tezgah: internal error: ${error.message} (set TEZGAH_DEBUG=1 for the details, and please report it)`;
}
