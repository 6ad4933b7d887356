/** What a project stores, as plain data. Machine choices are derived, so none of them is here. */
import type { CorpusSentence, Format } from '../formats/corpus.ts';

export const HOWS = ['picked', 'confirmed', 'bulk', 'imported', 'merged', 'adjudicated'] as const;
export type How = (typeof HOWS)[number];

/** One person's answer for a token. */
export interface Opinion {
  /** The parse, or several where the person was unsure. Never empty. */
  readonly parses: readonly string[];
  readonly annotator: string;
  /** ISO 8601. */
  readonly time: string;
}

/** The gold of a token. */
export interface Decision extends Opinion {
  readonly how: How;
}

export interface StoredToken {
  /** Offsets into the sentence's text. */
  readonly start: number;
  readonly end: number;
  readonly form: string;
  /** Candidates that came with the file. They take the place of analysis. */
  readonly candidates?: readonly string[];
  /** The label that the file gave the token. It is shown and exported again, but never reaches a tagger. */
  readonly given?: string;
  /** The file marked that label as a machine's choice. */
  readonly givenByMachine?: true;
  readonly decision?: Decision;
  /** Each person's original answer, once a colleague's work has been merged in. */
  readonly opinions?: readonly Opinion[];
  readonly flagged?: boolean;
  readonly note?: string;
}

/** A multi-word unit that a person made or confirmed, over tokens `start` up to but not including `end`. */
export interface Unit {
  readonly start: number;
  readonly end: number;
  readonly parse: string;
}

export interface StoredSentence {
  readonly id: number;
  readonly document: number;
  /** Where `text` starts in the document's text. Sentences are ordered by it. */
  readonly offset: number;
  readonly text: string;
  readonly tokens: readonly StoredToken[];
  readonly units: readonly Unit[];
  /** Tokens of dissolved units, which no rule may compose again. */
  readonly apart: readonly number[];
  /** The identifier that the file gave the sentence. */
  readonly label?: string;
  readonly source?: CorpusSentence['source'];
}

export interface StoredDocument {
  readonly id: number;
  readonly name: string;
  /** The format of the file that it came from. */
  readonly format: Format;
}

export interface TokenPlace {
  readonly sentence: number;
  readonly token: number;
}

export interface BadParse {
  readonly form: string;
  readonly parse: string;
}

export const isConfirmed = (sentence: StoredSentence): boolean => sentence.tokens.every((token) => token.decision);
