/** The one contract between a page and the service: each method's parameters and result, and the events. */
import type { z } from 'zod';
import type { EditLabel, HistoryEntry } from '../project/history.ts';
import type { HostEvent, SessionEvent } from './bridge.ts';
import type { LAB_MESSAGES } from './lab/messages.ts';
import type { LabResults } from './lab/views.ts';
import type { DESK_MESSAGES } from './messages.ts';
import type * as View from './views.ts';

export type { Format } from '../formats/corpus.ts';
/** The one function that a page runs itself, as colouring must keep up with the keys. It needs nothing of Node. */
export { type HighlightKind, highlight } from '../grammar/editor/highlight.ts';
export type { Cause, Stage } from '../morphology/cohort.ts';
export type { TagInfo } from '../morphology/tagset.ts';
export type { EditKind, EditLabel, HistoryEntry } from '../project/history.ts';
export type { Decision, How, Opinion, TokenPlace } from '../project/records.ts';
export type { Decider } from '../tagging/outcome.ts';
export type { Settler } from '../tagging/statistics.ts';
export type * from './bridge.ts';
export type * from './lab/views.ts';
export type { Likeness, Query } from './messages.ts';
export type { Settings } from './settings.ts';
export type * from './views.ts';

type Done = undefined;
type Stepped = { readonly label: EditLabel; readonly location?: View.Location } | undefined;

interface DeskResults {
  session: View.Session;
  catalogue: View.Catalogue;
  open: View.Session;
  newProject: View.Session;
  saveAs: View.Session;
  setSettings: View.Session;
  cancel: Done;

  overview: View.Overview;
  sentences: View.SentenceView[];
  token: View.TokenDetail;
  /** Where the token now stands, or the nearest one in its sentence. Undefined if the sentence is gone. */
  locate: View.Location | undefined;
  nextToCheck: View.Location | undefined;
  setStages: Done;

  pick: View.SentenceView;
  confirmSentence: View.SentenceView;
  clear: Done;
  note: Done;
  splitToken: Done;
  mergeTokens: Done;
  splitSentence: View.Location;
  mergeSentences: Done;
  makeUnit: Done;
  dissolveUnit: Done;
  undo: Stepped;
  redo: Stepped;
  history: HistoryEntry[];

  review: View.Hits & { readonly expectedErrors: number };
  search: View.Hits;
  likeOnes: View.Hits<View.LikeHit>;
  bulkPick: { readonly picked: number; readonly kept: number };
  consistency: View.Hits<View.Inconsistency>;

  buildParse: { readonly parse: string; readonly problem?: string; readonly forms: readonly string[] };
  wordLog: View.WordLog;
  /** The parses that the word would gain. */
  tryRoot: View.ParseView[];
  addRoot: Done;
  removeRoot: Done;
  flagParse: Done;

  previewImport: View.ImportPreview;
  importFiles: { readonly documents: readonly number[]; readonly tokens: number; readonly gold: number };
  importText: DeskResults['importFiles'];
  renameDocument: Done;
  removeDocument: Done;
  adoptLabels: { readonly gold: number };
  export: View.ExportReport;
  exportTable: { readonly rows: number };

  mergeColleague: { readonly merged: number; readonly unmatched: number };
  comparison: View.Comparison;
  statistics: View.Statistics;

  models: View.ModelsView;
  train: Done;
  learnNow: Done;
  useModel: Done;
  addModel: Done;
  addCarefulModel: Done;
  exportModel: Done;
  removeModel: Done;
}

type Messages = typeof DESK_MESSAGES & typeof LAB_MESSAGES;
type Results = DeskResults & LabResults;

export type Method = keyof Messages;
export type Params<M extends Method> = z.infer<Messages[M]>;
export type Result<M extends Method> = Results[M];

export type ServiceEvent =
  | SessionEvent
  /** Something that a page may be showing is out of date. */
  | { readonly type: 'changed' }
  /** Tagging in the background has moved on: only the overview is out of date. */
  | { readonly type: 'tagging' }
  | { readonly type: 'jobs'; readonly jobs: readonly View.JobView[] }
  /** Work in the background failed. */
  | { readonly type: 'failure'; readonly message: string };

export type WorkbenchEvent = ServiceEvent | HostEvent;
