import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { seededRandom } from '../../src-main/models/random.ts';
import { MIGRATIONS } from '../../src-main/project/schema.ts';
import { KILLS } from './kill-count.ts';
import { NEXT_MIGRATIONS } from './next-format.ts';
import { contentsOf, makeProject } from './projects.ts';
import { scratchFolder } from './served.ts';

it(`keeps every decision, and a whole backup, through ${KILLS} kills during a migration`, {
  timeout: 900_000,
}, async () => {
  const folder = scratchFolder(onTestFinished);
  const original = makeProject(folder, 600, true);
  const contents = contentsOf(original);
  const random = seededRandom(4000);

  async function startMigration() {
    const path = join(mkdtempSync(join(folder, 'try-')), 'derlem.tezgah');
    copyFileSync(original, path);
    const migrator = spawn(process.execPath, [join(import.meta.dirname, 'migrator.ts'), path]);
    const exited = once(migrator, 'exit');
    const lines = createInterface(migrator.stdout)[Symbol.asyncIterator]();
    expect((await lines.next()).value).toBe('starting');
    return { path, migrator, exited, lines };
  }

  let duration = Number((await (await startMigration()).lines.next()).value);
  for (let kills = 0; kills < KILLS; ) {
    const { path, migrator, exited, lines } = await startMigration();
    await setTimeout(random() * duration);
    migrator.kill('SIGKILL');
    await exited;
    // A kill that came too late does not count.
    const finished = await lines.next();
    if (finished.done) kills++;
    else duration = Number(finished.value);

    const backup = `${path}.v${MIGRATIONS.length}.backup`;
    if (existsSync(backup)) expect(contentsOf(backup)).toEqual(contents);
    expect(contentsOf(path, { migrations: NEXT_MIGRATIONS })).toEqual(contents);
    expect(contentsOf(backup)).toEqual(contents);
  }
});
