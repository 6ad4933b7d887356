// Installs the last commit in each way that the manual gives, as a user whose `node` is version 20 and has no display.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { serve } from '../durability/served.ts';
import { ROOT } from '../e2e/hosts/running-host.ts';

const SENTENCE = 'Çocuklar kitapları okudu.';
const TAGGED = 'Çocuklar\tçocuk+Noun+A3pl+Pnon+Nom\n';

let scratch: string;
let env: Record<string, string>;
let clone: string;
let tarball: string;

function run(cwd: string, [program, ...args]: string[], input = ''): string {
  return execFileSync(program, args, { cwd, env, input, encoding: 'utf8', stdio: 'pipe' });
}

function emptyProject(name: string): string {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}');
  return folder;
}

/** Runs `npm start` until it has served its page. Returns what it wrote to standard error. */
async function npmStart(cwd: string, file: string): Promise<string> {
  const npm = spawn('npm', ['start', '--', file], { cwd, env, detached: true });
  const closed = once(npm, 'close');
  let log = '';
  let page = '';
  npm.stderr.on('data', (text) => {
    log += text;
  });
  for await (const line of createInterface(npm.stdout)) {
    if (!line.startsWith('http://127.0.0.1:')) continue;
    page = await (await fetch(line)).text();
    process.kill(-npm.pid, 'SIGINT'); // As Ctrl+C does: to the whole group.
    break;
  }
  npm.stdout.resume();
  await closed;
  expect(page, log).toContain('<title>Tezgah');
  return log;
}

async function expectWorkingCommand(folder: string, tezgah: string): Promise<void> {
  expect(run(folder, [tezgah, 'tag'], SENTENCE)).toContain(TAGGED);
  expect(run(folder, [tezgah, 'tag', '--jobs', '2'], SENTENCE)).toContain(TAGGED);
  run(folder, [tezgah, 'import', 'derlem.tezgah', '-'], SENTENCE);
  const command = ['env', `PATH=${env.PATH}`, tezgah];
  const served = await serve(join(folder, 'derlem.tezgah'), join(folder, 'home'), () => {}, command);
  try {
    expect(await (await fetch(served.url)).text()).toContain('<title>Tezgah');
    expect((await served.call('overview')).documents).toMatchObject([{ tokens: 4 }]);
    await served.call('open', { path: join(ROOT, 'fixtures/sample.txt') });
  } finally {
    await served.stop();
  }
}

test.describe.configure({ mode: 'serial' });
test.skip(process.platform === 'win32', 'written for a POSIX shell');

test.beforeAll(() => {
  scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tezgah-install-')));
  const ours = /^(npm_(package|lifecycle|config_local_prefix)|INIT_CWD|NODE$|TEZGAH_|DISPLAY|WAYLAND_DISPLAY)/;
  env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))),
    PATH: process.env.PATH.split(delimiter)
      .filter((folder) => !folder.includes('node_modules'))
      .join(delimiter),
    TEZGAH_HOME: join(scratch, 'home'),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
  if (!run(scratch, ['node', '--version']).startsWith('v20.')) {
    const folder = emptyProject('node-20');
    run(folder, ['npm', 'install', 'node@20']);
    env.PATH = join(folder, 'node_modules/.bin') + delimiter + env.PATH;
  }
  expect(run(scratch, ['node', '--version'])).toMatch(/^v20\./);
  clone = join(scratch, 'a fresh clone');
  run(scratch, ['git', 'clone', '--quiet', ROOT, clone]);
});

test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('npm start in a fresh clone installs, builds, says why there is no window, and serves the file', async () => {
  const here = join(clone, 'test-results');
  mkdirSync(here);
  writeFileSync(join(here, 'öykü.txt'), SENTENCE);
  expect(await npmStart(here, 'öykü.txt')).toContain('Electron cannot start: there is no display');
  const [project] = JSON.parse(readFileSync(join(env.TEZGAH_HOME, 'settings.json'), 'utf8')).recent;
  expect(run(here, ['npm', 'run', '-s', 'tezgah', '--', 'export', project, '--to', 'jsonl'])).toContain('Çocuklar');
  expect(run(here, ['npm', 'run', '-s', 'tezgah', '--', 'tag', 'öykü.txt'])).toContain(TAGGED);
  expect(run(clone, ['git', 'status', '--porcelain'])).toBe('');
});

test('npm start rebuilds what is stale, and nothing else', async () => {
  appendFileSync(join(clone, 'src-renderer/index.html'), '\n');
  const log = await npmStart(clone, 'fixtures/sample.txt');
  expect(log.match(/^(Built \w+|Installing)/gm)).toEqual(['Built renderer']);
});

test('the packed tarball, installed globally, tags, imports and serves', async () => {
  const [{ filename }] = JSON.parse(run(clone, ['npm', 'pack', '--json', '--pack-destination', scratch]));
  tarball = join(scratch, filename);
  const prefix = emptyProject('global');
  run(prefix, ['npm', 'install', '--global', '--prefix', prefix, tarball]);
  await expectWorkingCommand(prefix, join(prefix, 'bin/tezgah'));
});

test('the packed tarball, as a dependency, gives a typed API', async () => {
  const folder = emptyProject('dependent');
  run(folder, ['npm', 'install', tarball]);
  await expectWorkingCommand(folder, join(folder, 'node_modules/.bin/tezgah'));
  writeFileSync(join(folder, 'use.ts'), readFileSync(join(import.meta.dirname, 'use-api.ts')));
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  run(folder, [process.execPath, tsc, '--strict', '--module', 'nodenext', 'use.ts']);
  expect(run(folder, ['node', 'use.js'])).toContain(TAGGED);
});

test('an install from a git address tags, imports and serves', async () => {
  const folder = emptyProject('from-git');
  run(folder, ['npm', 'install', `git+${pathToFileURL(ROOT)}`]);
  await expectWorkingCommand(folder, join(folder, 'node_modules/.bin/tezgah'));
});
