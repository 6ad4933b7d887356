/** True once the promise is settled either way. Its failure then counts as handled, and can wait for its turn. */
const settled = (promise: Promise<unknown>): Promise<boolean> =>
  promise.then(
    () => true,
    () => true,
  );

/**
 * Starts work on each input as it comes, until the sizes of those outstanding add up to `ahead`, and yields the results
 * in order. A result never waits for further input, and those before a faulty input still come out.
 */
export async function* overlapped<Input, Result>(
  inputs: AsyncIterable<Input>,
  ahead: number,
  start: (input: Input) => Promise<Result>,
  sizeOf: (input: Input) => number = () => 1,
): AsyncIterable<Result> {
  const iterator = inputs[Symbol.asyncIterator]();
  const started: { result: Promise<Result>; ready: Promise<boolean>; size: number }[] = [];
  let outstanding = 0;
  for (;;) {
    const next = iterator.next();
    const arrived = settled(next).then(() => false);
    while (outstanding >= ahead || (started.length > 0 && (await Promise.race([started[0].ready, arrived])))) {
      const [{ result, size }] = started.splice(0, 1);
      outstanding -= size;
      yield result;
    }
    const last = await next.then(
      ({ done }) => done,
      () => true,
    );
    if (last) yield* started.map(({ result }) => result);
    const { done, value } = await next;
    if (done) return;
    const result = start(value);
    const size = sizeOf(value);
    outstanding += size;
    started.push({ result, ready: settled(result), size });
  }
}
