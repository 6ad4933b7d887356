/** A batch closes at the first sentence end at or past this many tokens. */
export const BATCH_TOKENS = 10_000;

/**
 * Groups sentences into the batches over which the `context` stage gathers its statistics. A batch never crosses a
 * document, and is counted from the document's start. A document therefore gets the same tags alone or among
 * others, on any thread, and however its bytes arrived.
 */
export class Batcher<T> {
  #batch: T[] = [];
  #tokens = 0;

  /** Returns the batch that this sentence comes after, if it starts a new one. */
  push(sentence: T, tokens: number, startsDocument: boolean): T[] | undefined {
    const full = startsDocument || this.#tokens >= BATCH_TOKENS ? this.end() : undefined;
    this.#batch.push(sentence);
    this.#tokens += tokens;
    return full;
  }

  /** Returns the sentences still held, if any. */
  end(): T[] | undefined {
    const batch = this.#batch;
    this.#batch = [];
    this.#tokens = 0;
    return batch.length > 0 ? batch : undefined;
  }
}

/** The same for sentences that are all at hand. Without `documentOf`, they are one document. */
export function* batchesOf<T>(
  sentences: readonly T[],
  tokensOf: (sentence: T) => number,
  documentOf: (sentence: T) => number = () => 0,
): Iterable<T[]> {
  const batcher = new Batcher<T>();
  for (const [index, sentence] of sentences.entries()) {
    const startsDocument = index > 0 && documentOf(sentence) !== documentOf(sentences[index - 1]);
    const full = batcher.push(sentence, tokensOf(sentence), startsDocument);
    if (full) yield full;
  }
  const last = batcher.end();
  if (last) yield last;
}
