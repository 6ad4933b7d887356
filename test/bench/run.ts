/** `npm run bench [NAME…]`: runs the benchmarks one after another, and prints the table of docs/speed.md. */
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import type { Row } from './row.ts';

const BENCHMARKS = ['command-line', 'analysis', 'rules-vs-cg3', 'workbench', 'rule-lab', 'launch'];

function rowsOf(name: string): Row[] {
  console.error(`Measuring ${name}`);
  const { status, stdout } = spawnSync(process.execPath, ['--expose-gc', join(import.meta.dirname, `${name}.ts`)], {
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
  });
  if (status === 0) return JSON.parse(stdout.trimEnd().split('\n').at(-1) ?? '');
  process.exitCode = 1;
  return [{ work: name, tezgah: 'failed; see above' }];
}

const asked = process.argv.slice(2);
if (asked.some((name) => !BENCHMARKS.includes(name))) {
  console.error(`The benchmarks are ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}

const rows = (asked.length > 0 ? asked : BENCHMARKS).flatMap(rowsOf);
const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(
  `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()}, Node ${process.version}.\n`,
);
console.log('| Work | Tezgah | Beside | Target | Met |\n|---|---|---|---|---|');
for (const { work, tezgah, beside = '', target = '', met } of rows) {
  console.log(`| ${work} | ${tezgah} | ${beside} | ${target} | ${met === undefined ? '' : met ? 'yes' : 'no'} |`);
}
