import type { WebSocket } from 'ws';
import type { Reply, Service } from '../../workbench/bridge.ts';
import type { WorkbenchEvent } from '../supervisor/messages.ts';

interface SocketCall {
  readonly id: number;
  readonly method: unknown;
  readonly params: unknown;
}

type SocketMessage = { readonly id: number; readonly reply: Reply } | { readonly event: WorkbenchEvent };

const INVALID_DATA = 1007;

function readCall(text: string): SocketCall | undefined {
  try {
    const call = JSON.parse(text);
    return Number.isSafeInteger(call.id) ? call : undefined;
  } catch {
    return undefined;
  }
}

export function send(socket: WebSocket, message: SocketMessage): void {
  if (socket.readyState === socket.OPEN) socket.send(JSON.stringify(message));
}

/** Passes a page's calls to the service, which validates them. One socket keeps them in the order they were made. */
export function relayCalls(socket: WebSocket, service: Service): void {
  socket.on('error', () => socket.terminate());
  socket.on('message', async (data) => {
    const call = readCall(String(data));
    if (call) send(socket, { id: call.id, reply: await service.handle(call.method, call.params) });
    else socket.close(INVALID_DATA, 'expected {"id", "method", "params"}');
  });
}
