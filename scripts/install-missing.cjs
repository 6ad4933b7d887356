// Brings node_modules up to package-lock.json. Plain JavaScript with no imports from packages, as it runs first,
// on whichever Node the user has.
const { spawnSync } = require('node:child_process');
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { bundledNode, isRecentNode } = require('../bin/recent-node.cjs');

const root = join(__dirname, '..');

function npm(...args) {
  // The options of the npm that called us reach this one through the environment, and these would misdirect it.
  const here = ['--global=false', `--prefix=${root}`, '--dry-run=false', '--loglevel=error'];
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...args, ...here], {
    cwd: root,
    env: { ...process.env, TEZGAH_INSTALLING: '1' },
    stdio: ['ignore', 2, 2],
  });
  if (status === 0) return;
  console.error(`"npm ${args.join(' ')}" failed. Run it yourself to see why, then try again.`);
  process.exit(1);
}

function versionAt(folder) {
  const manifest = join(root, folder, 'package.json');
  return existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : undefined;
}

const locked = Object.entries(require('../package-lock.json').packages);
const outdated = locked.some(([folder, { version, optional }]) => folder && !optional && versionAt(folder) !== version);

// The install runs `prepare`, and so this script again.
if (outdated && !process.env.TEZGAH_INSTALLING) {
  console.error('Installing the packages that Tezgah is built from…');
  npm('install', '--no-save', '--include=dev', '--include=optional', '--no-audit', '--no-fund');
}
// An install with --ignore-scripts leaves the node package without its executable.
if (!isRecentNode() && !bundledNode()) npm('rebuild', 'node');
