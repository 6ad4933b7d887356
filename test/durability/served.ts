import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { WebSocket } from 'ws';
import type { Method, Params, Reply, Result } from '../../src-main/workbench/api.ts';

export const TEZGAH = [process.execPath, join(import.meta.dirname, '../../bin/tezgah.cjs')];

/** A test's `onTestFinished`. */
export type Cleanup = (action: () => unknown) => void;

export function scratchFolder(cleanup: Cleanup): string {
  const folder = mkdtempSync(join(tmpdir(), 'tezgah-test-'));
  cleanup(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export interface Served {
  readonly pid: number;
  readonly url: string;
  /** Undefined if the process died before it answered. */
  send(method: Method, params?: unknown): Promise<Reply | undefined>;
  /** Throws the message of a failure. */
  call<M extends Method>(method: M, params?: Params<M>): Promise<Result<M>>;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Runs the built `tezgah serve`, and talks to it as a page does. `command` is what stands for `tezgah`. */
export async function serve(file: string, home: string, cleanup: Cleanup, command = TEZGAH): Promise<Served> {
  const server = spawn(command[0], [...command.slice(1), 'serve', file], {
    env: { ...process.env, TEZGAH_HOME: home },
  });
  const exited = once(server, 'exit');
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    server.kill(signal);
    await exited;
  };
  cleanup(() => stop());
  let log = '';
  server.stderr.on('data', (text) => {
    log += text;
  });
  const [url] = await Promise.race([once(createInterface(server.stdout), 'line'), once(server, 'close')]);
  if (typeof url !== 'string') throw new Error(`tezgah serve ended at once: ${log}`);

  const socket = new WebSocket(`${url.replace('http', 'ws')}socket`, { origin: new URL(url).origin });
  const waiting: ((reply: Reply) => void)[] = [];
  const closed = new Promise<undefined>((resolve) => socket.on('close', () => resolve(undefined)));
  socket.on('error', () => socket.terminate());
  socket.on('message', (text) => {
    const { id, reply } = JSON.parse(text);
    if (reply) waiting[id](reply);
  });
  await once(socket, 'open');

  function send(method: Method, params: unknown = {}): Promise<Reply | undefined> {
    socket.send(JSON.stringify({ id: waiting.length, method, params }));
    return Promise.race([new Promise<Reply>((resolve) => waiting.push(resolve)), closed]);
  }
  async function call(method: Method, params: unknown) {
    const reply = await send(method, params);
    if (!reply?.ok) throw new Error(reply?.failure.message ?? `tezgah serve died: ${log}`);
    return reply.value;
  }
  return { pid: server.pid, url, send, call, stop };
}
