/** True once the promise is settled either way. Its failure then counts as handled, and can wait for its turn. */
const settled = (promise: Promise<unknown>): Promise<boolean> =>
  promise.then(
    () => true,
    () => true,
  );

/**
 * Starts work on each input as it comes, with at most `ahead` results outstanding, and yields them in order. A result
 * never waits for further input, and those before a faulty input still come out.
 */
export async function* overlapped<Input, Result>(
  inputs: AsyncIterable<Input>,
  ahead: number,
  start: (input: Input) => Promise<Result>,
): AsyncIterable<Result> {
  const iterator = inputs[Symbol.asyncIterator]();
  const started: { result: Promise<Result>; ready: Promise<boolean> }[] = [];
  for (;;) {
    const next = iterator.next();
    const arrived = settled(next).then(() => false);
    while (started.length >= ahead || (started.length > 0 && (await Promise.race([started[0].ready, arrived])))) {
      yield* started.splice(0, 1).map(({ result }) => result);
    }
    const last = await next.then(
      ({ done }) => done,
      () => true,
    );
    if (last) yield* started.map(({ result }) => result);
    const { done, value } = await next;
    if (done) return;
    const result = start(value);
    started.push({ result, ready: settled(result) });
  }
}
