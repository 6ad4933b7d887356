import type { HostEvent, Reply } from '../../src-main/workbench/api.ts';

type Listener = (event: { readonly type: string }) => void;

const RETRY_MS = 1000;

function lost(): Reply {
  const message = document.documentElement.lang.startsWith('tr')
    ? 'Tezgah sunucusuna ulaşılamıyor. Durdurulduysa yeniden başlatın ve yazdığı adresi açın.'
    : 'The Tezgah server cannot be reached. If it was stopped, start it again and open the address it prints.';
  return { ok: false, failure: { kind: 'crashed', message } };
}

/** The socket to the browser host. When it drops, calls fail at once and it is tried again until it is back. */
export class Connection {
  private readonly listeners = new Set<Listener>();
  private readonly pending = new Map<number, (reply: Reply) => void>();
  /** Calls made before the first socket opened. */
  private waiting: string[] = [];
  private socket: WebSocket;
  private down = false;
  private lastId = 0;

  constructor() {
    this.socket = this.connect();
  }

  call(method: string, params: unknown): Promise<Reply> {
    if (this.down) return Promise.resolve(lost());
    return new Promise((resolve) => {
      const id = ++this.lastId;
      const text = JSON.stringify({ id, method, params });
      this.pending.set(id, resolve);
      if (this.socket.readyState === WebSocket.OPEN) this.socket.send(text);
      else this.waiting.push(text);
    });
  }

  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private connect(): WebSocket {
    const socket = new WebSocket(new URL('socket', location.href).href.replace(/^http/, 'ws'));
    socket.onopen = () => {
      for (const text of this.waiting.splice(0)) socket.send(text);
      this.setDown(false);
    };
    socket.onmessage = ({ data }) => {
      const { id, reply, event } = JSON.parse(data);
      if (event) return this.emit(event);
      this.pending.get(id)?.(reply);
      this.pending.delete(id);
    };
    socket.onclose = () => {
      this.waiting = [];
      for (const resolve of this.pending.values()) resolve(lost());
      this.pending.clear();
      this.setDown(true);
      setTimeout(() => {
        this.socket = this.connect();
      }, RETRY_MS);
    };
    return socket;
  }

  private setDown(down: boolean): void {
    if (down === this.down) return;
    this.down = down;
    this.emit({ type: 'connection', up: !down });
  }

  private emit(event: HostEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
