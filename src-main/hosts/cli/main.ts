import { say } from './messages.ts';
import { runCommandLine } from './program.ts';

// A reader that has seen enough, as `head` soon has, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(0);
  say(`tezgah: cannot write to standard output: ${error.message}`);
  process.exit(1);
});
process.stderr.on('error', () => undefined);

runCommandLine(process.argv.slice(2));
