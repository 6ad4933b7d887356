import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { installedElectron } from '../../src-main/hosts/electron/runtime.ts';
import { expect, test } from '../e2e/fixture.ts';
import { ROOT } from '../e2e/hosts/running-host.ts';

test.skip(process.platform !== 'linux', 'builds the Linux folder target');

test('the app.asar of the Linux folder target takes a pick, trains on a worker and exports', async ({ workbench }) => {
  // Outside the checkout, so that nothing the package lacks can be found in a folder above it.
  const output = join(workbench.folder, 'release');
  const options = [`-c.electronDist=${dirname(installedElectron())}`, `-c.directories.output=${output}`];
  execFileSync('npm', ['run', 'package', '--', '--linux', 'dir', ...options], {
    cwd: ROOT,
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  });
  const unpacked = process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`;
  const asar = join(output, unpacked, 'resources/app.asar');

  const page = await workbench.launch(undefined, asar);
  expect(await workbench.app.evaluate(({ app }) => app.getAppPath())).toBe(asar);
  expect(await workbench.call('session')).toMatchObject({ project: { name: 'sample' } });
  await workbench.call('open', { path: workbench.write('masal.txt', 'Yazar yeni bir masal yazar.') });
  await page.reload();
  await expect(page.getByText('masal', { exact: true }).first()).toBeVisible();

  const parse = 'yaz+Verb+Pos+Aor+A3sg';
  await workbench.call('pick', { sentence: 1, token: 4, parses: [parse], how: 'picked' });
  await workbench.call('train', { name: 'masal', method: 'trigram', source: 'both' });
  const path = join(workbench.folder, 'masal.jsonl');
  await workbench.call('export', { path, format: 'jsonl' });
  expect(JSON.parse(readFileSync(path, 'utf8')).tokens[4]).toMatchObject({ form: 'yazar', parse, decidedBy: 'user' });
});
