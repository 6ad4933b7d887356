import { SecondThread, usualThreads } from '../second-thread.ts';
import type { TagOptions } from './tag.ts';

/** Loads and runs `tag`. Where it is likely to want a second thread, that starts first. */
export async function startTag(operands: readonly string[], options: TagOptions): Promise<void> {
  const second = new SecondThread();
  try {
    if (options.to === 'trmor' && (options.jobs ?? usualThreads(operands)) === 2) second.start();
    await (await import('./tag.ts')).tag(operands, options, second);
  } finally {
    await second.stop();
  }
}
