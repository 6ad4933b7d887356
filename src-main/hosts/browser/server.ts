import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { InputError } from '../../text/input-error.ts';
import { LIMITS } from '../../text/limits.ts';
import { Supervisor, type SupervisorOptions } from '../supervisor/supervisor.ts';
import { relayCalls, send } from './calls.ts';
import { admit } from './guard.ts';
import { answer, sendText } from './routes.ts';
import { Transfers } from './transfers.ts';

const LOOPBACK = '127.0.0.1';
const FORBIDDEN = 'Forbidden. Open the whole address that Tezgah printed when it started.';

export interface BrowserHost {
  /** Holds this launch's token. */
  readonly url: string;
  close(): Promise<void>;
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${code})`;
    throw new InputError(`port ${port} ${cause}; give another with --port, or leave it out to get a free one`);
  }
  return (server.address() as AddressInfo).port;
}

/** Serves the workbench on loopback. Port 0 is any free port. */
export async function startBrowserHost(port: number, options: Omit<SupervisorOptions, 'emit'>): Promise<BrowserHost> {
  const server = createServer();
  const boundPort = await listen(server, port);
  const token = randomBytes(24).toString('hex');
  const transfers = new Transfers(options.dataFolder);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.fileBytes });
  const service = new Supervisor({
    ...options,
    emit: (event) => {
      for (const socket of sockets.clients) send(socket, { event });
    },
  });

  server.on('request', (request, response) => {
    const route = admit(request, token);
    if (!route) return sendText(response, 403, FORBIDDEN);
    answer(request, response, route, transfers).catch((error: Error) => {
      if (response.headersSent) response.destroy();
      else sendText(response, 500, error.message);
    });
  });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (admit(request, token)?.path !== 'socket') socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    else sockets.handleUpgrade(request, socket, head, (page) => relayCalls(page, service));
  });

  async function close(): Promise<void> {
    server.close();
    await service.close();
    for (const socket of sockets.clients) socket.terminate();
    server.closeAllConnections();
    await transfers.clear();
  }

  try {
    await service.started;
  } catch (error) {
    await close();
    throw error;
  }
  return { url: `http://${LOOPBACK}:${boundPort}/${token}/`, close };
}
