#!/usr/bin/env node
// Starts the command line, on a Node that is recent enough. Must itself run on any Node.
const { existsSync } = require('node:fs');
const { join, resolve } = require('node:path');
const { bundledNode, isRecentNode } = require('./recent-node.cjs');

const root = join(__dirname, '..');
const { env } = process;

function fail(message) {
  console.error(`tezgah: ${message}`);
  process.exit(1);
}

function handOver() {
  const node = bundledNode();
  if (!node) {
    fail(
      `Node 22 or later is needed, and this is ${process.version}. Install a newer Node, or reinstall Tezgah ` +
        'with optional dependencies and install scripts allowed, so that it brings its own.',
    );
  }
  const child = require('node:child_process').spawn(node, process.argv.slice(1), {
    stdio: 'inherit',
    env: { ...env, TEZGAH_LAUNCHER_PID: String(process.pid) },
  });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`cannot start ${node}: ${error.message}`));
  child.on('exit', (code, signal) => {
    process.exitCode = code ?? 1;
    if (!signal) return;
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

/** A launcher that is killed outright passes nothing on, and would leave a server holding its project. */
function stopWithLauncher() {
  const launcher = Number(env.TEZGAH_LAUNCHER_PID);
  if (launcher !== process.ppid) return;
  setInterval(() => process.ppid === launcher || process.kill(process.pid), 500).unref();
}

function run() {
  const main = resolve(root, env.TEZGAH_DIST ?? 'dist', 'cli', 'main.cjs');
  if (!existsSync(main)) fail(`${main} is missing; run "npm run build" in ${root}`);
  // npm runs scripts from the checkout's root, but the user typed paths from where they stood.
  const byScript = env.npm_package_name === 'tezgah' && ['start', 'tezgah'].includes(env.npm_lifecycle_event);
  if (byScript && env.INIT_CWD) process.chdir(env.INIT_CWD);
  stopWithLauncher();
  require('node:module').enableCompileCache?.();
  require(main);
}

if (isRecentNode()) run();
else handOver();
