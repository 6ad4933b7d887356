// The built command with no subcommand, where what stands in for Electron and the system's browser is a shell script.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WINDOW_OPEN } from '../../src-main/hosts/electron/channels.ts';
import { scratchFolder, serve, TEZGAH } from '../durability/served.ts';

function launch({
  electron,
  display = ':99',
  file = 'öykü.txt',
}: {
  electron?: string;
  display?: string;
  file?: string;
}) {
  const folder = scratchFolder(onTestFinished);
  const script = (name: string, body: string) =>
    writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  if (electron) script('electron', electron);
  script('xdg-open', 'echo "$1" > opened');
  writeFileSync(join(folder, 'öykü.txt'), 'Kar yağdı.');
  const { TEZGAH_DIST } = process.env;
  const env = { PATH: folder, DISPLAY: display, ELECTRON_OVERRIDE_DIST_PATH: folder, TEZGAH_HOME: folder, TEZGAH_DIST };
  const child = spawn(TEZGAH[0], [TEZGAH[1], file], { cwd: folder, env });
  const ended = Promise.all([once(child, 'exit'), text(child.stderr)]).then(([[status], log]) => ({ status, log }));
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  const address = once(createInterface(child.stdout), 'line').then(([line]) => line);
  return { folder, child, ended, address };
}

describe.skipIf(process.platform !== 'linux')('opening the workbench', () => {
  it.each([
    ['there is no display', { display: '' }],
    ['which holds no Electron', {}],
    ['libnss3.so: cannot open', { electron: 'echo "libnss3.so: cannot open" >&2; exit 127' }],
    [
      'start: No usable sandbox',
      { electron: 'echo "[1:12/3.4:FATAL:zygote.cc(1)] No usable sandbox\n#0 0x1" >&2; kill -9 $$' },
    ],
  ])('says "%s" and serves a browser instead', async (reason, setting) => {
    const { child, ended, address } = launch(setting);
    const page = await fetch(await address);
    expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
    expect(await page.text()).toContain('<title>Tezgah');
    child.kill('SIGINT');
    expect(await ended).toEqual({ status: 0, log: expect.stringContaining(reason) });
  });

  it('hands the address to the browser of a desktop', async () => {
    const { folder, address } = launch({ electron: 'exit 1' });
    const url = await address;
    await expect.poll(() => readFileSync(join(folder, 'opened'), 'utf8'), { timeout: 30_000 }).toBe(`${url}\n`);
  });

  it('gives Electron the whole path of the file, and ends with it', async () => {
    const { folder, ended } = launch({ electron: `echo "$2" > given; echo "${WINDOW_OPEN}"` });
    expect((await ended).status).toBe(0);
    expect(readFileSync(join(folder, 'given'), 'utf8')).toBe(`${join(folder, 'öykü.txt')}\n`);
  });

  it('serves standard input for "-"', async () => {
    const piped = ['sh', '-c', 'exec "$@" <<END\nRüzgâr dindi.\nEND', 'sh', ...TEZGAH];
    const { call } = await serve('-', scratchFolder(onTestFinished), onTestFinished, piped);
    expect((await call('overview')).documents).toMatchObject([{ name: 'standard input', tokens: 3 }]);
  });

  it('reports a window that dies after opening, and starts no browser', async () => {
    const { folder, ended } = launch({ electron: `echo "${WINDOW_OPEN}"; exit 3` });
    expect(await ended).toEqual({
      status: 1,
      log: expect.stringContaining('Electron stopped: it ended with status 3'),
    });
    expect(existsSync(join(folder, 'opened'))).toBe(false);
  });

  it('refuses a missing file before it starts anything', async () => {
    const { ended } = launch({ electron: 'exit 0', file: 'yok.txt' });
    expect(await ended).toEqual({ status: 1, log: expect.stringMatching(/^yok\.txt: no such file[^\n]*\n$/) });
  });
});
