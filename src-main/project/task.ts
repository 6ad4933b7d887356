/**
 * Long work that pauses often, yielding the share done so far, from 0 to 1. The command line runs it straight
 * through; the service answers messages in its pauses, and may abandon it there, which runs its `finally` blocks.
 */
export type Task<T> = Generator<number, T, void>;

export function finish<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
