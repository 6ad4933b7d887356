/** The parameters of every method. The service checks each message against these before it acts. */
import { z } from 'zod';
import { FORMATS } from '../formats/corpus.ts';
import { METHODS } from '../models/model.ts';
import { TRIGRAM_VARIANTS } from '../models/trigram/trigram.ts';
import { STAGES } from '../morphology/cohort.ts';
import { LIMITS } from '../text/limits.ts';
import { settingsSchema } from './settings.ts';

export const none = z.object({});
export const index = z.int().nonnegative();
export const path = z.string().min(1).max(4096);
export const name = z.string().trim().min(1).max(200);
export const place = z.object({ sentence: index, token: index });

const short = z.string().max(2 * LIMITS.tokenLength);
const parse = z
  .string()
  .trim()
  .min(1)
  .max(2 * LIMITS.tokenLength)
  .regex(/^[^\t\r\n]+$/, 'a parse is one line');
const range = z.object({ sentence: index, start: index, end: index });
const format = z.enum(FORMATS);
const likeness = z.enum(['anywhere', 'categories', 'words']);
const reading = z.object({
  format: format.optional(),
  encoding: name.optional(),
  sentencePerLine: z.boolean().optional(),
});

const query = z
  .object({
    form: short,
    root: short,
    tags: short,
    rule: short,
    /** A decider, or with `annotator`, a person's name. */
    decidedBy: short,
    annotator: short,
    pattern: z.string().max(10_000),
    only: z.enum(['toCheck', 'flagged', 'noted', 'unsure', 'guessed']),
    document: index,
  })
  .partial();

export type Query = z.infer<typeof query>;
export type Likeness = z.infer<typeof likeness>;

export const DESK_MESSAGES = {
  session: none,
  catalogue: none,
  open: z.object({ path }),
  newProject: none,
  /** With `copy`, work goes on in the project that is open. */
  saveAs: z.object({ path, copy: z.boolean().optional() }),
  setSettings: settingsSchema.omit({ recent: true }).partial(),
  cancel: z.object({ name }),

  overview: none,
  sentences: z.object({ document: index, from: index, count: index.max(500) }),
  token: place,
  locate: place,
  nextToCheck: place.extend({ backwards: z.boolean() }),
  setStages: z.object({ stages: z.array(z.enum(STAGES)) }),

  /** The page sends the parses that it showed, so that nothing becomes gold unseen. */
  pick: place.extend({ parses: z.array(parse).min(1).max(16), how: z.enum(['picked', 'confirmed', 'adjudicated']) }),
  confirmSentence: z.object({
    sentence: index,
    parses: z.array(parse.nullable()).max(LIMITS.sentenceTokens),
    units: z.array(z.object({ start: index, end: index, parse })).max(LIMITS.sentenceTokens),
  }),
  clear: range,
  note: place.extend({ flagged: z.boolean().optional(), note: z.string().max(10_000).optional() }),
  splitToken: place.extend({ at: index }),
  mergeTokens: range,
  splitSentence: place,
  mergeSentences: z.object({ sentence: index }),
  makeUnit: range.extend({ parse }),
  dissolveUnit: range,
  undo: none,
  redo: none,
  history: none,

  review: z.object({ document: index.optional() }),
  search: query,
  likeOnes: place.extend({ parse, likeness }),
  /** A token that has gold is changed only if it is in `overrides`. */
  bulkPick: z.object({ parse, places: z.array(place), overrides: z.array(place) }),
  consistency: z.object({ likeness }),

  buildParse: z.object({ root: short, groups: z.array(z.array(name).max(40)).max(20) }),
  wordLog: none,
  tryRoot: z.object({ form: short, root: name, category: name, flags: z.array(name).max(40) }),
  addRoot: z.object({ root: name, category: name, flags: z.array(name).max(40) }),
  removeRoot: z.object({ root: name, category: name }),
  flagParse: z.object({ form: short, parse, bad: z.boolean() }),

  previewImport: reading.extend({ path }),
  importFiles: z.object({ files: z.array(reading.extend({ path })).min(1), gold: z.boolean(), external: z.boolean() }),
  importText: z.object({ name, text: z.string().max(LIMITS.fileBytes), sentencePerLine: z.boolean() }),
  renameDocument: z.object({ document: index, name }),
  removeDocument: z.object({ document: index }),
  adoptLabels: z.object({ document: index }),
  export: z.object({
    path,
    format,
    documents: z.array(index).optional(),
    confirmedOnly: z.boolean().optional(),
    fillIn: z.boolean().optional(),
    split: z
      .object({ seed: z.int(), train: z.number().min(0), dev: z.number().min(0), test: z.number().min(0) })
      .optional(),
    /** Write the parts of a split as one zip file, for a browser to download. */
    zip: z.boolean().optional(),
  }),
  exportTable: z.object({ path, table: z.enum(['wordLog', 'frequencies', 'concordance']), query: query.optional() }),

  mergeColleague: z.object({ path, annotator: name }),
  comparison: none,
  statistics: z.object({ document: index.optional(), sentence: index.optional() }),

  models: none,
  train: z.object({
    name,
    method: z.enum(METHODS),
    variant: z.enum(TRIGRAM_VARIANTS).optional(),
    source: z.enum(['gold', 'unambiguous', 'both']).optional(),
    /** Corpus files to train on. Without them, this project. */
    files: z.array(path).optional(),
  }),
  learnNow: none,
  useModel: z.object({ name: name.optional() }),
  addModel: z.object({ path }),
  addCarefulModel: z.object({}),
  exportModel: z.object({ name: name.optional(), path }),
  removeModel: z.object({ name }),
};
