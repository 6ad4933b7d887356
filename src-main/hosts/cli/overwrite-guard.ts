import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '../../text/input-error.ts';

/** The same for every name of one file. Undefined for anything but a file on disk. */
function identityOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    // Whoever opens the path will say what is wrong with it.
    return undefined;
  }
}

/** Stops a command whose result would replace a file that it reads, such as the gold or the project. */
export function refuseOverwritingInput(command: Command): void {
  const { output, unknown, rules, addRules, lexicon, model, train } = command.opts();
  const inputs: string[] = [command.args, rules, addRules, lexicon, model, train].flat().filter(Boolean);
  for (const target of [output, unknown]) {
    const identity = target && identityOf(target);
    if (identity && inputs.some((input) => identityOf(input) === identity)) {
      throw new InputError('this is also an input, which would be lost; write to another file', { file: target });
    }
  }
}
