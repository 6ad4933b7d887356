/** What the service tells a page. All of it is plain JSON. */
import type { CorpusToken, Format } from '../formats/corpus.ts';
import type { Method as ModelMethod } from '../models/model.ts';
import type { TrigramVariant } from '../models/trigram/trigram.ts';
import type { Cause, Stage } from '../morphology/cohort.ts';
import type { LexiconEntry, LexiconFlag } from '../morphology/lexicon/entry.ts';
import type { TagInfo } from '../morphology/tagset.ts';
import type { EditLabel } from '../project/history.ts';
import type { StoredModel } from '../project/project.ts';
import type { Decision, Opinion, TokenPlace } from '../project/records.ts';
import type { Agreement } from '../tagging/agreement.ts';
import type { StageScore } from '../tagging/evaluation.ts';
import type { Decider } from '../tagging/outcome.ts';
import type { TextStatistics } from '../tagging/statistics.ts';
import type { Settings } from './settings.ts';

export interface Session {
  /** `unplaced`: it lives in the data folder until the user saves it somewhere. */
  readonly project?: {
    readonly path: string;
    readonly name: string;
    readonly unplaced: boolean;
    readonly readOnly: boolean;
  };
  readonly settings: Settings;
  /** Why the file that was asked for at the start did not open. */
  readonly problem?: string;
  /** A file whose encoding or format is in doubt, for the user to import from a preview. */
  readonly offer?: string;
}

/** What never changes while the service runs. */
export interface Catalogue {
  readonly tags: readonly TagInfo[];
  readonly stages: readonly Stage[];
  readonly formats: readonly Format[];
  readonly encodings: readonly string[];
  readonly lexiconCategories: readonly string[];
  readonly lexiconFlags: readonly LexiconFlag[];
  readonly trigramVariants: readonly TrigramVariant[];
}

/** Counts that add up over sentences. */
export interface Tally extends TextStatistics {
  confirmedSentences: number;
  /** Tokens that a person should look at. */
  toCheck: number;
  /** The sum of 1 − confidence over the tokens that no person has decided. */
  expectedErrors: number;
  /** Undecided tokens that the lexicon lacks. */
  unknownWords: number;
  disputed: number;
  /** The parses left after each stage, in the order of the stages. */
  readonly parsesAfter: number[];
}

export interface DocumentView {
  readonly id: number;
  readonly name: string;
  readonly sentences: number;
  readonly tokens: number;
  /** Tokens with gold. Undefined until the whole document has been read. */
  readonly decided?: number;
}

export interface Overview {
  readonly documents: readonly DocumentView[];
  readonly tally: Tally;
  /** The share of sentences tagged with the present rules and model. */
  readonly tagged: number;
  readonly stages: readonly Stage[];
  /** Whether there is a draft of the rules, and how many are switched off. */
  readonly rules: { readonly unsaved: boolean; readonly off: number };
  readonly undo?: EditLabel;
  readonly redo?: EditLabel;
}

/** A token, with where its sentence stands. Rows count from 0. */
export interface Location extends TokenPlace {
  readonly document: number;
  readonly row: number;
}

export interface ParseView {
  readonly text: string;
  readonly root: string;
  /** The tags of each inflectional group. */
  readonly groups: readonly (readonly string[])[];
}

export interface TokenView {
  readonly form: string;
  /** The gold parse, or else the machine's best. */
  readonly parse?: ParseView;
  readonly decidedBy: Decider;
  readonly confidence?: number;
  readonly survivors: number;
  readonly toCheck: boolean;
  readonly guessed: boolean;
  readonly flagged: boolean;
  readonly noted: boolean;
  readonly disputed: boolean;
}

export interface UnitView {
  readonly start: number;
  readonly end: number;
  readonly parse: ParseView;
  readonly cause: Cause;
}

export interface SentenceView {
  readonly id: number;
  readonly row: number;
  /** Changes whenever the sentence is tagged again. */
  readonly stamp: number;
  readonly tokens: readonly TokenView[];
  readonly units: readonly UnitView[];
  readonly settled: TextStatistics['settled'];
}

/** A parse on offer. Its fate is what the machine makes of the token when its own pick is left out. */
export interface ParseOption {
  readonly parse: ParseView;
  readonly morphemes?: readonly string[];
  readonly probability?: number;
  readonly removedBy?: Cause;
  /** The machine's best. */
  readonly preferred: boolean;
  readonly picked: boolean;
  readonly bad: boolean;
  /** `person`: built or picked by someone, and not among the candidates. `file`: only the imported file gave it. */
  readonly origin: 'candidate' | 'person' | 'file';
}

/** One thing that a rule or model did to a token. */
export interface TraceStep {
  readonly cause: Cause;
  readonly reason?: string;
  readonly action: string;
  /** The parses that the rule's term matched, and those that it removed. */
  readonly matched: readonly string[];
  readonly removed: readonly string[];
  /** The other tokens that the rule matched. */
  readonly neighbours: readonly { readonly token: number; readonly form: string }[];
  readonly bindings: readonly Readonly<Record<string, string>>[];
}

export interface TokenDetail extends Location {
  readonly form: string;
  /** The token as the source spells it. */
  readonly text: string;
  readonly guessed: boolean;
  readonly options: readonly ParseOption[];
  readonly trace: readonly TraceStep[];
  readonly unit?: UnitView;
  readonly decision?: Decision;
  readonly opinions: readonly Opinion[];
  readonly flagged: boolean;
  readonly note: string;
}

/** A token in its context. */
export interface Hit extends Location {
  readonly left: string;
  readonly form: string;
  readonly right: string;
  readonly parse?: string;
  readonly decidedBy: Decider;
  readonly confidence?: number;
  readonly annotator?: string;
  readonly note?: string;
}

/** `hits` may stop short of `total`. */
export interface Hits<T = Hit> {
  readonly hits: readonly T[];
  readonly total: number;
}

export interface LikeHit extends Hit {
  /** A person gave this token another parse. */
  readonly conflict: boolean;
}

/** One word in one kind of context, with each gold parse that it has there. */
export interface Inconsistency {
  readonly form: string;
  readonly context: string;
  readonly variants: readonly ({ readonly parse: string } & Hits)[];
}

export interface WordLog {
  readonly unknown: readonly {
    readonly form: string;
    readonly count: number;
    readonly roots: readonly string[];
    readonly first: Location;
  }[];
  readonly bad: readonly { readonly form: string; readonly parse: string; readonly count: number }[];
  readonly lexicon: readonly LexiconEntry[];
}

export interface Dispute extends Hit {
  readonly opinions: readonly Opinion[];
  readonly adjudicated: boolean;
}

export interface Comparison {
  readonly pairs: readonly ({ readonly annotators: readonly [string, string] } & Agreement)[];
  readonly disputes: Hits<Dispute>;
}

export interface Frequency {
  readonly item: string;
  readonly count: number;
  /** How many of them a person decided. */
  readonly gold: number;
}

export interface Statistics {
  readonly tally: Tally;
  readonly roots: readonly Frequency[];
  readonly forms: readonly Frequency[];
  /** Against gold, blind to the picks. Empty where there is no gold to score. */
  readonly scores: readonly StageScore[];
  /** Gold tokens left out of the model's row, because the model trained on their sentences. */
  readonly trainedOn: number;
}

export interface ImportPreview {
  readonly name: string;
  readonly format: Format;
  readonly encoding: string;
  readonly doubts: readonly string[];
  readonly sentences: number;
  readonly tokens: number;
  /** Tokens with a label that could be gold. */
  readonly labelled: number;
  readonly sample: readonly (readonly Pick<CorpusToken, 'form' | 'parse'>[])[];
}

export interface ExportReport {
  readonly sentences: number;
  readonly tokens: number;
  /** Tokens with no gold that have several parses left, or none. */
  readonly open: number;
  /** Tokens that the machine settled and no person has confirmed. */
  readonly unconfirmed: number;
  readonly files: readonly string[];
}

export interface ModelsView {
  readonly models: readonly StoredModel[];
  /** Undefined for the shipped model. */
  readonly active?: string;
  readonly method: ModelMethod;
  /** When the model last learned from this project's gold. */
  readonly adapted?: string;
}

export interface JobView {
  /** The method that started it. */
  readonly name: string;
  readonly progress: number;
}
