import type { Task } from '../project/task.ts';
import type { JobView } from './views.ts';

/** The rejection of work that was stopped on purpose. */
export class Cancelled extends Error {
  constructor() {
    super('cancelled');
  }
}

/** How long tasks may keep the thread before it answers messages again. */
const SLICE_MS = 6;
/** Progress is reported this often, so a job that is over sooner is never shown. */
const REPORT_MS = 250;

interface Job {
  progress: number;
  stop(): void;
}

interface Sliced {
  readonly background: boolean;
  step(): void;
}

/** Runs long work by name. Starting work under a name cancels what was running under it. */
export class Scheduler {
  readonly #jobs = new Map<string, Job & { readonly hidden: boolean }>();
  readonly #sliced = new Set<Sliced>();
  readonly #report: (jobs: JobView[]) => void;
  #turn: NodeJS.Immediate | undefined;
  #reporter: NodeJS.Timeout | undefined;

  constructor(report: (jobs: JobView[]) => void) {
    this.#report = report;
  }

  /** `begin` starts work that runs elsewhere, and returns the function that stops it. */
  track<T>(
    name: string,
    begin: (on: { progress(share: number): void; resolve(value: T): void; reject(error: unknown): void }) => () => void,
    hidden = false,
  ): Promise<T> {
    this.cancel(name);
    return new Promise<T>((resolve, reject) => {
      let halt = (): void => {};
      const ending =
        <V>(settle: (value: V) => void) =>
        (value: V): void => {
          if (this.#jobs.get(name) !== job) return;
          this.#jobs.delete(name);
          halt();
          settle(value);
        };
      const job = { progress: 0, hidden, stop: () => ending(reject)(new Cancelled()) };
      const progress = (share: number): void => {
        job.progress = share;
      };
      halt = begin({ progress, resolve: ending(resolve), reject: ending(reject) });
      this.#jobs.set(name, job);
      if (!hidden) this.#reporter ??= setInterval(() => this.#tell(), REPORT_MS);
    });
  }

  /** Runs a task on this thread, in slices. A `quiet` task is not listed, nor is one in the `background`, which waits for all others. */
  run<T>(name: string, task: Task<T>, manner?: 'quiet' | 'background'): Promise<T> {
    return this.track<T>(
      name,
      ({ progress, resolve, reject }) => {
        const step = (): void => {
          try {
            const next = task.next();
            if (next.done) resolve(next.value);
            else progress(next.value);
          } catch (error) {
            reject(error);
          }
        };
        const sliced = { background: manner === 'background', step };
        this.#sliced.add(sliced);
        this.#turn ??= setImmediate(() => this.#work());
        return () => {
          this.#sliced.delete(sliced);
          task.return(undefined as T);
        };
      },
      manner !== undefined,
    );
  }

  isRunning(name: string): boolean {
    return this.#jobs.has(name);
  }

  cancel(name: string): void {
    this.#jobs.get(name)?.stop();
  }

  cancelAll(): void {
    for (const job of [...this.#jobs.values()]) job.stop();
    if (this.#reporter) this.#tell();
  }

  #work(): void {
    const waiting = [...this.#sliced];
    const next = waiting.find(({ background }) => !background) ?? waiting[0];
    const until = performance.now() + SLICE_MS;
    while (this.#sliced.has(next) && performance.now() < until) next.step();
    if (this.#sliced.delete(next)) this.#sliced.add(next);
    this.#turn = this.#sliced.size > 0 ? setImmediate(() => this.#work()) : undefined;
  }

  #tell(): void {
    const jobs = [...this.#jobs].flatMap(([name, { hidden, progress }]) => (hidden ? [] : [{ name, progress }]));
    this.#report(jobs);
    if (jobs.length > 0) return;
    clearInterval(this.#reporter);
    this.#reporter = undefined;
  }
}
