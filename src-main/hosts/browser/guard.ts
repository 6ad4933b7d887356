import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

// Any port: an SSH tunnel may use another one than ours. The name is what stops DNS rebinding.
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?$/;

export interface Route {
  /** What follows the token in the path. */
  readonly path: string;
  readonly query: URLSearchParams;
}

function isToken(given: string, token: string): boolean {
  const bytes = Buffer.from(given);
  return bytes.length === token.length && timingSafeEqual(bytes, Buffer.from(token));
}

/**
 * The route of a request that may be answered, or else undefined.
 *
 * The token is the first step of every path. A cookie would also be sent to every other server on this machine.
 */
export function admit(request: IncomingMessage, token: string): Route | undefined {
  const { host = '', origin, upgrade } = request.headers;
  if (!LOOPBACK_HOST.test(host)) return undefined;
  // Browsers leave Origin out of plain reads only.
  const reads = (request.method === 'GET' || request.method === 'HEAD') && upgrade === undefined;
  if (origin === undefined ? !reads : origin !== `http://${host}`) return undefined;
  const [, given = '', path = '', query = ''] = /^\/([^/?]*)\/([^?]*)\??(.*)$/.exec(request.url ?? '') ?? [];
  return isToken(given, token) ? { path, query: new URLSearchParams(query) } : undefined;
}
