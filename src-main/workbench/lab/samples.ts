import { rightParses } from '../../models/constrained.ts';
import { shippedModel } from '../../models/model-file.ts';
import { parseOf } from '../../morphology/parse.ts';
import type { Word } from '../../morphology/word.ts';
import type { Workspace } from '../workspace.ts';
import type { TokenInContext } from './views.ts';

/** A sentence to measure rules on. Only `words` goes to a tagger, so all that is measured is blind to the picks. */
export interface Sample {
  readonly id: number;
  /** The same array for as long as the tokens are the same: what is known of their tagging is kept under it. */
  readonly words: readonly Word[];
  /** For each token, the candidates that are its gold. Undefined where it has none, or was left between several. */
  readonly right: readonly (readonly number[] | undefined)[];
  /** A model tags it and has not trained on it, so its choices there may be scored. */
  readonly unseen: boolean;
}

const CONTEXT_TOKENS = 6;

const tokensOf = (words: readonly Word[]): string =>
  words.map(({ form, parses }) => `${form} ${parses.map(({ text }) => text)}`).join('\n');

/** The project's sentences, analysed once, for as long as the analyzer, the stages and the model stay. */
export class Samples {
  readonly #workspace: Workspace;
  readonly #known = new Map<number, Sample>();
  readonly #edited = new Set<number>();
  #gold: Set<number> | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** These sentences have been edited, or others have been added. */
  outdate(ids: readonly number[]): void {
    for (const id of ids) this.#edited.add(id);
    this.#gold = undefined;
  }

  /** The sentences that have gold, in the order of the text. */
  get gold(): number[] {
    const { project, outline } = this.#workspace;
    const rows = (): { sentence: number }[] => project.store.all('SELECT DISTINCT sentence FROM decisions');
    this.#gold ??= new Set(rows().map(({ sentence }) => sentence));
    return outline.order.filter((id) => this.#gold?.has(id));
  }

  get(id: number): Sample {
    const known = this.#known.get(id);
    if (!this.#edited.delete(id) && known) return known;
    const { pipeline } = this.#workspace;
    const { stages, model } = pipeline.parts;
    const stored = this.#workspace.sentence(id);
    const read = pipeline.words(stored);
    const words = known && tokensOf(known.words) === tokensOf(read) ? known.words : read;
    const right = stored.tokens.map(({ decision }, at) =>
      decision?.parses.length === 1 ? rightParses(words[at], parseOf(decision.parses[0])) : undefined,
    );
    const unseen = stages.includes('model') && !(model ?? shippedModel()).trainedOn?.(words.map(({ form }) => form));
    const sample = { id, words, right, unseen };
    this.#known.set(id, sample);
    return sample;
  }

  /** The sentences that must be tagged along with these, a batch at a time, less any that have been deleted. */
  *batches(ids: readonly number[]): Generator<{ batch: Sample[]; done: number }> {
    const workspace = this.#workspace;
    let last: readonly number[] | undefined;
    for (const [at, id] of ids.entries()) {
      if (!workspace.outline.has(id) || last?.includes(id)) continue;
      last = workspace.batchOf(id);
      yield { batch: last.map((member) => this.get(member)), done: at / ids.length };
    }
  }

  inContext({ id, words }: Sample, token: number): TokenInContext {
    const text = (from: number, to: number): string =>
      words
        .slice(Math.max(from, 0), to)
        .map(({ form }) => form)
        .join(' ');
    return {
      ...this.#workspace.outline.locate({ sentence: id, token }),
      left: text(token - CONTEXT_TOKENS, token),
      form: words[token].form,
      right: text(token + 1, token + 1 + CONTEXT_TOKENS),
    };
  }
}
