/** What every reader yields and every writer takes: sentences as plain data, with parses as text. */

export const FORMATS = [
  'text',
  'tokens',
  'trmor',
  'jsonl',
  'conllu',
  'cg',
  'apertium',
  'lookup',
  'lisp',
  'tsv',
] as const;
export type Format = (typeof FORMATS)[number];

export interface CorpusToken {
  readonly form: string;
  /** Offsets into the sentence's `text`, where that is known. */
  readonly start?: number;
  readonly end?: number;
  /** All candidates. Readers sort them. Undefined where the input has none, and the token is to be analysed. */
  readonly candidates?: readonly string[];
  /** The one parse that the file, the tagger or a person gives the token. A label: it never reaches a tagger. */
  readonly parse?: string;
  /** Other parses that are still open beside `parse`, or that a person kept with it. */
  readonly alternatives?: readonly string[];
  /** `user` for gold. Otherwise the stage that settled the token (`analysis`: it had one parse), `open` or `unknown`. */
  readonly decidedBy?: string;
  /** The rule or method within that stage. */
  readonly rule?: string;
  /** The probability of `parse`, from 0 to 1. */
  readonly confidence?: number;
  readonly guessed?: boolean;
  /** For gold: who decided, when (ISO 8601) and how. */
  readonly annotator?: string;
  readonly time?: string;
  readonly how?: string;
  readonly flagged?: boolean;
  readonly note?: string;
}

/** A multi-word unit over the tokens from `start` up to but not including `end`. */
export interface CorpusSpan {
  readonly start: number;
  readonly end: number;
  readonly parse: string;
  /** `user` where a person made the unit. */
  readonly decidedBy?: string;
}

export interface CorpusSentence {
  readonly tokens: readonly CorpusToken[];
  /** The source text from the first token to the last, where the input has it. */
  readonly text?: string;
  /** For raw text: where `text` starts in the decoded file. */
  readonly offset?: number;
  readonly id?: string;
  /** Set on the first sentence of a document: its name, or '' if it has none. */
  readonly document?: string;
  readonly spans?: readonly CorpusSpan[];
  /** The line of the input on which the sentence starts. */
  readonly line?: number;
  /**
   * The sentence as the input had it, opaque to all but the format that made it. Handed back to that format's
   * writer, it is reproduced byte for byte but for what the tokens change.
   */
  readonly source?: { readonly format: Format; readonly raw: string };
}

/** A stage settled the token, or left it open. A label that a file gives without saying more is not the machine's. */
export function isMachineChoice(token: CorpusToken): boolean {
  return token.decidedBy !== undefined && token.decidedBy !== 'user';
}
