import { type Transferable, Worker } from 'node:worker_threads';

/** A worker thread that answers requests in the order in which they come. */
export class Thread<Request, Reply> {
  readonly #waiting: { resolve(reply: Reply): void; reject(error: Error): void }[] = [];
  readonly #worker: Worker;
  #failure: Error | undefined;

  constructor(script: string, workerData: unknown, nurseryMegabytes: number) {
    this.#worker = new Worker(script, { workerData, resourceLimits: { maxYoungGenerationSizeMb: nurseryMegabytes } })
      .on('message', (reply: Reply) => this.#waiting.shift()?.resolve(reply))
      .on('error', (error: Error) => this.#fail(error))
      .on('exit', () => this.#fail(new Error('a worker thread stopped')));
  }

  /** How many requests it has yet to answer. */
  get load(): number {
    return this.#waiting.length;
  }

  ask(request: Request, handedOver: readonly Transferable[] = []): Promise<Reply> {
    return new Promise<Reply>((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      this.#waiting.push({ resolve, reject });
      this.#worker.postMessage(request, handedOver);
    });
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    for (const { reject } of this.#waiting.splice(0)) reject(this.#failure);
  }
}
