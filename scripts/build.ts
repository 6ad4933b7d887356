// npm run build -- [--stale] [PART…]
// Builds into dist/, or into the folder of this checkout that TEZGAH_DIST names. --stale skips what is up to date.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PARTS } from './build-parts.ts';

const COMMON_INPUTS = ['package.json', 'package-lock.json', 'scripts/build-parts.ts'];

function filesUnder(path: string): string[] {
  if (!existsSync(path)) return [];
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesUnder(join(path, name))) : [path];
}

function fingerprint(inputs: readonly string[]): string {
  const hash = createHash('sha1');
  for (const file of inputs.flatMap(filesUnder).sort()) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

async function buildPart(name: string, onlyIfStale: boolean): Promise<void> {
  const part = PARTS[name];
  const dist = resolve(process.env.TEZGAH_DIST ?? 'dist');
  const output = part.output ?? join(dist, name);
  const stamp = join(dist, 'stamps', name);
  const sources = fingerprint([...COMMON_INPUTS, ...part.inputs]);
  if (onlyIfStale && [output, stamp].every(existsSync) && readFileSync(stamp, 'utf8') === sources) return;
  const start = performance.now();
  rmSync(stamp, { force: true });
  await part.build(output);
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, sources);
  console.error(`Built ${name} in ${((performance.now() - start) / 1000).toFixed(1)} s`);
}

process.chdir(join(import.meta.dirname, '..'));
// A test runner's NODE_ENV would otherwise get React's development build into the bundle.
process.env.NODE_ENV = 'production';
const { values, positionals } = parseArgs({ options: { stale: { type: 'boolean' } }, allowPositionals: true });
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  try {
    if (!Object.hasOwn(PARTS, name)) throw new Error(`no such part; there are ${Object.keys(PARTS).join(', ')}`);
    await buildPart(name, values.stale === true);
  } catch (error) {
    console.error(`Could not build ${name}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
