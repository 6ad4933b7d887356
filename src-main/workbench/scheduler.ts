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

/** Neither is listed for the user. A task in the `background` also waits for all others. */
type Manner = 'quiet' | 'background';

interface Sliced {
  readonly manner: Manner | undefined;
  step(): void;
}

/** Runs long work by name. Starting work under a name cancels what was running under it. */
export class Scheduler {
  readonly #jobs = new Map<string, Job & { readonly hidden: boolean }>();
  readonly #sliced = new Set<Sliced>();
  readonly #report: (jobs: JobView[]) => void;
  /** Cancels the next turn of work, while one is due. */
  #turn: (() => void) | undefined;
  /** The times before which tasks of each manner do not go on. */
  readonly #heldUntil: Record<Manner, number> = { quiet: 0, background: 0 };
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

  /** Runs a task on this thread, in slices. */
  run<T>(name: string, task: Task<T>, manner?: Manner): Promise<T> {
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
        const sliced = { manner, step };
        this.#sliced.add(sliced);
        this.#plan();
        return () => {
          this.#sliced.delete(sliced);
          task.return(undefined as T);
        };
      },
      manner !== undefined,
    );
  }

  /** Keeps such tasks waiting for a moment, so that the screen has the thread, and the cores, to itself. */
  holdBack(manner: Manner, milliseconds: number): void {
    this.#heldUntil[manner] = Math.max(this.#heldUntil[manner], performance.now() + milliseconds);
  }

  /** Lets such tasks go on after this long, however long they were held back for. */
  release(manner: Manner, milliseconds: number): void {
    this.#heldUntil[manner] = Math.min(this.#heldUntil[manner], performance.now() + milliseconds);
    this.#plan();
  }

  isRunning(name: string): boolean {
    return this.#jobs.has(name);
  }

  cancel(name: string): void {
    this.#jobs.get(name)?.stop();
  }

  cancelAll(): void {
    for (const job of [...this.#jobs.values()]) job.stop();
    this.#plan();
    if (this.#reporter) this.#tell();
  }

  #delayOf({ manner }: Sliced): number {
    return manner ? this.#heldUntil[manner] - performance.now() : 0;
  }

  #plan(): void {
    this.#turn?.();
    const delay = Math.min(...[...this.#sliced].map((sliced) => this.#delayOf(sliced)));
    if (delay === Number.POSITIVE_INFINITY) this.#turn = undefined;
    else if (delay > 0)
      this.#turn = clearTimeout.bind(
        null,
        setTimeout(() => this.#work(), delay),
      );
    else
      this.#turn = clearImmediate.bind(
        null,
        setImmediate(() => this.#work()),
      );
  }

  #work(): void {
    const waiting = [...this.#sliced].filter((sliced) => this.#delayOf(sliced) <= 0);
    const next = waiting.find(({ manner }) => manner !== 'background') ?? waiting[0];
    const until = performance.now() + SLICE_MS;
    while (this.#sliced.has(next) && performance.now() < until) next.step();
    if (this.#sliced.delete(next)) this.#sliced.add(next);
    this.#plan();
  }

  #tell(): void {
    const jobs = [...this.#jobs].flatMap(([name, { hidden, progress }]) => (hidden ? [] : [{ name, progress }]));
    this.#report(jobs);
    if (jobs.length > 0) return;
    clearInterval(this.#reporter);
    this.#reporter = undefined;
  }
}
