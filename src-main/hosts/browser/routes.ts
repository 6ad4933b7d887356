import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { LIMITS } from '../../text/limits.ts';
import { rendererFile, SECURITY_HEADERS } from '../renderer-files.ts';
import type { Route } from './guard.ts';
import type { Transfers } from './transfers.ts';

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { ...SECURITY_HEADERS, 'content-type': 'text/plain; charset=utf-8' }).end(text);
}

async function upload(request: IncomingMessage, response: ServerResponse, name: string, transfers: Transfers) {
  const length = Number(request.headers['content-length']);
  if (Number.isNaN(length)) return sendText(response, 411, `${name}: an upload must state its length`);
  if (length > LIMITS.uploadBytes) {
    const most = `${LIMITS.uploadBytes / 1024 ** 3} GB`;
    return sendText(response, 413, `${name}: larger than ${most}; open it with "tezgah serve FILE" instead`);
  }
  sendText(response, 201, await transfers.receive(name, request));
}

async function download(request: IncomingMessage, response: ServerResponse, path: string, transfers: Transfers) {
  const found = transfers.holds(path) ? await stat(path).catch(() => undefined) : undefined;
  if (!found?.isFile()) return sendText(response, 404, `${path}: not a file that was written for download`);
  const name = encodeURIComponent(basename(path)).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  response.writeHead(200, {
    ...SECURITY_HEADERS,
    'content-type': 'application/octet-stream',
    'content-length': found.size,
    'content-disposition': `attachment; filename*=UTF-8''${name}`,
    'cache-control': 'no-store',
  });
  if (request.method === 'HEAD') response.end();
  else await pipeline(createReadStream(path), response);
}

/** Answers an admitted request: the renderer's files, and files to and from the user's machine. */
export async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  { path, query }: Route,
  transfers: Transfers,
): Promise<void> {
  const name = query.get('name') ?? '';
  if (request.method === 'POST' && path === 'upload') return upload(request, response, name, transfers);
  if (request.method === 'POST' && path === 'target') return sendText(response, 201, await transfers.place(name));
  if (request.method !== 'GET' && request.method !== 'HEAD') return sendText(response, 405, 'Method not allowed');
  if (path === 'download') return download(request, response, query.get('path') ?? '', transfers);
  const file = await rendererFile(path);
  if (file) response.writeHead(200, file.headers).end(file.body);
  else sendText(response, 404, 'Not found');
}
