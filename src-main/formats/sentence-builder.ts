import { LIMITS } from '../text/limits.ts';
import { cleanForm } from '../text/segment.ts';
import { excerpt, fault, type ReadContext } from './codec.ts';
import type { CorpusSentence, CorpusToken } from './corpus.ts';

/** Anything but printable ASCII and precomposed Latin letters. */
const UNUSUAL = /[^ -~\u00c0-\u024f]/;

/** A form or parse as it is compared: composed, trimmed, with plain spaces and no invisible characters. */
export function cleanField(raw: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: Ctrl-Z ends files that were saved under DOS
  return (UNUSUAL.test(raw) ? cleanForm(raw.replace(/[^\S\ufeff]|[\x1a\x85]/g, ' ')) : raw).trim();
}

/** Distinct and sorted, so that their order gives no label away. */
export function sortedCandidates(parses: readonly string[]): string[] {
  const sorted = parses.every((parse, at) => at === 0 || parses[at - 1] < parse);
  return sorted ? [...parses] : [...new Set(parses)].sort();
}

const FINAL_PUNCTUATION = /^[.!?…]+$/;
const CLOSING = /^[)\]”’»]$/;

export const isFinalPunctuation = (form: string): boolean => FINAL_PUNCTUATION.test(form);

/** For streams that do not mark sentences: whether `next` opens a new one after `tokens`. */
export function opensSentence(tokens: readonly { readonly form: string }[], next: string): boolean {
  let last = tokens.length - 1;
  while (last > 0 && CLOSING.test(tokens[last].form)) last--;
  return last >= 0 && isFinalPunctuation(tokens[last].form) && !isFinalPunctuation(next) && !CLOSING.test(next);
}

export type SentenceFacts = { -readonly [Key in keyof Omit<CorpusSentence, 'tokens'>]?: CorpusSentence[Key] };

/** Gathers a reader's tokens into sentences, and holds them to the limits. */
export class SentenceBuilder {
  tokens: CorpusToken[] = [];
  /** What is known of the sentence under way, or of the next if there is none. */
  facts: SentenceFacts = {};
  readonly #context: ReadContext;

  constructor(context: ReadContext) {
    this.#context = context;
  }

  add(token: CorpusToken, line: number): void {
    const problem = this.#problemWith(token);
    if (problem) throw fault(this.#context, line, problem);
    this.facts.line ??= line;
    this.tokens.push(token);
  }

  #problemWith({ form, candidates, alternatives }: CorpusToken): string | undefined {
    if (form === '') return 'a token has no form; give it one or delete it';
    if (form.length > LIMITS.tokenLength) {
      return `the token ${excerpt(form)} is longer than the limit of ${LIMITS.tokenLength} characters; split it`;
    }
    if (Math.max(candidates?.length ?? 0, alternatives?.length ?? 0) > LIMITS.parsesPerToken) {
      return `${excerpt(form)} has more than the limit of ${LIMITS.parsesPerToken} parses; prune them`;
    }
    if (this.tokens.length >= LIMITS.sentenceTokens) {
      return `the sentence from line ${this.facts.line} is longer than the limit of ${LIMITS.sentenceTokens} tokens; split it`;
    }
    return undefined;
  }

  /** Emits the sentence under way, if it has tokens. */
  finish(): void {
    if (this.tokens.length === 0) return;
    const sentence = { tokens: this.tokens, ...this.facts };
    this.tokens = [];
    this.facts = {};
    this.#context.emit(sentence);
  }
}
