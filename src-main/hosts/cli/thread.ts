import { parentPort, Worker } from 'node:worker_threads';

/**
 * A worker thread that answers requests in the order in which they come. Buffers should be copied both ways: once a
 * thread has handed one over, V8 checks for that at every access to any typed array.
 */
export class Thread<Request, Reply, Setup> {
  readonly #waiting: { resolve(reply: Reply): void; reject(error: Error): void }[] = [];
  readonly #worker: Worker;
  #failure: Error | undefined;

  /** `script` must call `answerRequests`. */
  constructor(script: string, nurseryMegabytes: number) {
    this.#worker = new Worker(script, { resourceLimits: { maxYoungGenerationSizeMb: nurseryMegabytes } })
      .on('message', (reply: Reply) => this.#waiting.shift()?.resolve(reply))
      .on('error', (error: Error) => this.#fail(error))
      .on('exit', () => this.#fail(new Error('a worker thread stopped')));
  }

  /** How many requests it has yet to answer. */
  get load(): number {
    return this.#waiting.length;
  }

  /** Once, before any request. */
  setUp(setup: Setup): this {
    this.#worker.postMessage(setup);
    return this;
  }

  ask(request: Request): Promise<Reply> {
    return new Promise<Reply>((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      this.#waiting.push({ resolve, reject });
      this.#worker.postMessage(request);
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

/** The other end of a `Thread`. `setUp` returns what answers each request. */
export function answerRequests<Request, Reply, Setup>(setUp: (setup: Setup) => (request: Request) => Reply): void {
  let answer: ((request: Request) => Reply) | undefined;
  parentPort?.on('message', (message) => {
    if (answer) parentPort?.postMessage(answer(message));
    else answer = setUp(message);
  });
}
