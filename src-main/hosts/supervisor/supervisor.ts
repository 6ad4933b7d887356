import { Worker } from 'node:worker_threads';
import { InputError } from '../../text/input-error.ts';
import type { HostEvent, Reply, Service, SessionEvent } from '../../workbench/bridge.ts';
import { WORDING, type Wording } from '../wording.ts';
import { workerScript } from '../worker-script.ts';
import { CrashCount } from './crash-count.ts';
import type { FromService, ServiceStart, ToService, WorkbenchEvent } from './messages.ts';

/** How long a busy service may take to close. Ending it later loses nothing: edits are on disk once answered. */
const CLOSE_GRACE_MS = 10_000;

export interface SupervisorOptions {
  readonly dataFolder: string;
  readonly file?: string;
  readonly emit: (event: WorkbenchEvent) => void;
  /** The entry of the service's thread. */
  readonly script?: string;
}

function crashed(message: string): Reply {
  return { ok: false, failure: { kind: 'crashed', message } };
}

/** Runs the service on a worker thread, and after a crash starts another on the same project. */
export class Supervisor implements Service {
  /** Settles when the first service has its project open, or has failed to start. */
  readonly started: Promise<void>;
  private readonly options: SupervisorOptions;
  private readonly pending = new Map<number, (reply: Reply) => void>();
  private readonly crashes = new CrashCount();
  private session: SessionEvent | undefined;
  private worker: Worker | undefined;
  private closing: Promise<void> | undefined;
  private lastId = 0;

  constructor(options: SupervisorOptions) {
    this.options = options;
    this.started = this.start(options.file);
  }

  get wording(): Wording {
    return WORDING[this.session?.language ?? 'en'];
  }

  handle(method: unknown, params: unknown): Promise<Reply> {
    const { worker } = this;
    if (!worker) return Promise.resolve(crashed(this.wording.serviceGivenUp));
    return new Promise((resolve) => {
      const id = ++this.lastId;
      try {
        worker.postMessage({ type: 'call', id, method, params } satisfies ToService);
        this.pending.set(id, resolve);
      } catch (error) {
        resolve({ ok: false, failure: { kind: 'input', message: `unreadable message: ${(error as Error).message}` } });
      }
    });
  }

  close(): Promise<void> {
    this.closing ??= new Promise((resolve) => {
      const { worker } = this;
      if (!worker) return resolve();
      const deadline = setTimeout(() => worker.terminate(), CLOSE_GRACE_MS);
      worker.once('exit', () => {
        clearTimeout(deadline);
        resolve();
      });
      worker.postMessage({ type: 'close' } satisfies ToService);
    });
    return this.closing;
  }

  private start(file: string | undefined): Promise<void> {
    const workerData: ServiceStart = { dataFolder: this.options.dataFolder, file, jobWorker: workerScript('job') };
    const worker = new Worker(this.options.script ?? workerScript('service'), { workerData });
    this.worker = worker;
    return new Promise((resolve, reject) => {
      let ready = false;
      let cause: unknown = new Error('the service ended without a reason');
      worker.on('message', (message: FromService) => {
        if (message.type === 'reply') this.answer(message.id, message.reply);
        else if (message.type === 'event') this.pass(message.event);
        else if (message.type === 'refused') cause = new InputError(message.message);
        else {
          ready = true;
          resolve();
        }
      });
      worker.on('error', (error) => {
        cause = error;
      });
      worker.on('exit', () => {
        this.worker = undefined;
        for (const id of [...this.pending.keys()]) this.answer(id, crashed(this.wording.serviceInterrupted));
        if (ready) this.recover(cause);
        else reject(cause);
      });
    });
  }

  private recover(cause: unknown): void {
    if (this.closing) return;
    console.error('tezgah: the service stopped:', cause);
    if (!this.crashes.allowsRestart()) {
      this.announce(this.wording.serviceGivenUp);
      return;
    }
    this.start(this.session?.projectPath).then(
      () => this.announce(this.wording.serviceRestarted),
      (next) => this.recover(next),
    );
  }

  private announce(message: string): void {
    const event: HostEvent = { type: 'restarted', message };
    this.options.emit(event);
  }

  private answer(id: number, reply: Reply): void {
    this.pending.get(id)?.(reply);
    this.pending.delete(id);
  }

  private pass(event: WorkbenchEvent): void {
    if (event.type === 'session') this.session = event as SessionEvent;
    this.options.emit(event);
  }
}
