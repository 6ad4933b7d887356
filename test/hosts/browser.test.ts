import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { type BrowserHost, startBrowserHost } from '../../src-main/hosts/browser/server.ts';

const dataFolder = mkdtempSync(join(tmpdir(), 'tezgah-browser-'));
const start = (port = 0) =>
  startBrowserHost(port, { dataFolder, script: join(import.meta.dirname, 'echo-service.ts') });
let host: BrowserHost;
let url: URL;

beforeAll(async () => {
  host = await start();
  url = new URL(host.url);
});
afterAll(async () => {
  await host.close();
  rmSync(dataFolder, { recursive: true });
});

/** Sends the path as it is, which fetch would tidy first. */
async function send(path: string, { method = 'POST', headers = { origin: url.origin }, body = '' } = {}) {
  const [response] = await once(request(url.origin, { path, method, headers, agent: false }).end(body), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const route = (name: string, query = {}) => `${url.pathname}${name}?${new URLSearchParams(query)}`;
const get = (path: string) => send(path, { method: 'GET', headers: {} });

async function connect(address = `${host.url}socket`, origin = url.origin) {
  const socket = new WebSocket(address.replace('http', 'ws'), { origin });
  await once(socket, 'open');
  return socket;
}

describe('who is let in', () => {
  it('listens on loopback, under a new token at each launch', async () => {
    const other = await start();
    await other.close();
    expect(host.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
    expect(new URL(other.url).pathname).not.toBe(url.pathname);
  });

  it.each(['/', '/target', `/${'0'.repeat(48)}/target`, '//target'])(
    'refuses %s, which lacks the token',
    async (path) => {
      expect((await send(path)).status).toBe(403);
    },
  );

  it('refuses a Host header that is no loopback name', async () => {
    const headers = { host: `tezgah.invalid:${url.port}`, origin: `http://tezgah.invalid:${url.port}` };
    expect((await send(route('target'), { headers })).status).toBe(403);
  });

  it('accepts the Host header of an SSH tunnel on another port', async () => {
    const headers = { host: 'localhost:9000', origin: 'http://localhost:9000' };
    expect((await send(route('target'), { headers })).status).toBe(201);
  });

  it.each([{ origin: 'http://tezgah.invalid' }, { origin: 'null' }, {}])('refuses a post from %j', async (headers) => {
    expect((await send(route('target'), { headers })).status).toBe(403);
  });

  it('refuses a socket without the token or from another origin', async () => {
    await expect(connect(`${url.origin}/socket`)).rejects.toThrow('403');
    await expect(connect(undefined, 'http://tezgah.invalid')).rejects.toThrow('403');
  });

  it.each(['../../package.json', '..%2f..%2fpackage.json'])('serves no file at %s', async (path) => {
    expect((await get(url.pathname + path)).status).toBe(404);
  });

  it('says what to do about a port that is in use', async () => {
    await expect(start(Number(url.port))).rejects.toThrow(`port ${url.port} is in use; give another with --port`);
  });
});

describe('calls', () => {
  it('answers a call under its id', async () => {
    const socket = await connect();
    socket.send(JSON.stringify({ id: 7, method: 'echo', params: 'ığdır' }));
    const [message] = await once(socket, 'message');
    expect(JSON.parse(message)).toEqual({ id: 7, reply: { ok: true, value: 'ığdır' } });
  });

  it.each(['{', 'null', '{"id":"x"}'])('drops a socket that sends %s, and goes on serving', async (message) => {
    const socket = await connect();
    socket.send(message);
    expect((await once(socket, 'close'))[0]).toBe(1007);
    expect((await send(route('target'))).status).toBe(201);
  });
});

describe('files', () => {
  it('stores an upload under its own name', async () => {
    const { body: path } = await send(route('upload', { name: 'öykü.txt' }), { body: 'Kar yağdı.' });
    expect(basename(path)).toBe('öykü.txt');
    expect(readFileSync(path, 'utf8')).toBe('Kar yağdı.');
  });

  it.each(['../../x.txt', '..', '', 'ğ'.repeat(300)])(
    'keeps an upload with an odd name in its folder',
    async (name) => {
      const { body: path } = await send(route('upload', { name }), { body: 'x' });
      expect(dirname(dirname(path))).toBe(join(dataFolder, 'transfers'));
    },
  );

  it('refuses an oversized upload before reading it', async () => {
    const headers = { origin: url.origin, 'content-length': 5 * 1024 ** 3 };
    const { status, body } = await send(route('upload', { name: 'big.txt' }), { headers });
    expect([status, body]).toEqual([413, expect.stringContaining('big.txt: larger than 4 GB')]);
  });

  it('downloads what was written to a target, and no other file', async () => {
    const { body: path } = await send(route('target', { name: 'altın.trmor' }));
    const other = join(dataFolder, 'settings.json');
    for (const file of [path, other]) writeFileSync(file, 'ev');
    expect(await get(route('download', { path }))).toMatchObject({
      body: 'ev',
      headers: { 'content-disposition': "attachment; filename*=UTF-8''alt%C4%B1n.trmor" },
    });
    expect((await get(route('download', { path: other }))).status).toBe(404);
    expect((await get(route('download', { path: `${dirname(path)}/../../settings.json` }))).status).toBe(404);
  });

  it('clears uploaded texts when it stops, and keeps uploaded projects', async () => {
    const other = await start();
    const headers = { origin: new URL(other.url).origin };
    const upload = async (name, body) =>
      (await fetch(`${other.url}upload?name=${name}`, { method: 'POST', headers, body })).text();
    const paths = [await upload('a.txt', 'ev'), await upload('a.tezgah', 'SQLite format 3\0…')];
    await other.close();
    expect(paths.map(existsSync)).toEqual([false, true]);
  });
});
