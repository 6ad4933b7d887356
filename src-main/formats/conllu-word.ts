/** One word line of CoNLL-U, and the keys that Tezgah keeps in its MISC column. */
import { parseOf } from '../morphology/parse.ts';
import { isTreebankParse, treebankColumns, treebankParse } from '../morphology/treebank-parse.ts';
import type { WriteOptions } from './codec.ts';
import type { CorpusToken } from './corpus.ts';
import { escapeParse, readParseList, unescapeParse, writeParseList } from './parse-list.ts';
import { machineMark } from './readings.ts';
import { flat, oncePerText } from './ready-text.ts';
import { cleanField, sortedCandidates } from './sentence-builder.ts';
import { universalColumns } from './ud-mapping.ts';

export const COLUMN_NAMES = ['ID', 'FORM', 'LEMMA', 'UPOS', 'XPOS', 'FEATS', 'HEAD', 'DEPREL', 'DEPS', 'MISC'] as const;
export const MISC = 9;

export const OUR_KEYS = /^(Parse|Alternatives|Candidates|Machine)=/;

/** Tabs that a spreadsheet left after the last column are not columns. */
export function columnsOf(line: string): string[] {
  const columns = line.split('\t');
  while (columns.length > COLUMN_NAMES.length && columns[columns.length - 1].trim() === '') columns.pop();
  return columns;
}

export function miscValue(misc: string, key: string): string | undefined {
  if (!misc.includes(key)) return undefined;
  const items = misc.split('|').map(cleanField);
  return items.find((item) => item.startsWith(`${key}=`))?.slice(key.length + 1) || undefined;
}

export function tokenOfColumns(columns: readonly string[]): CorpusToken {
  const [form, lemma, upos, xpos, feats] = columns.slice(1, 6).map((column) => cleanField(column) || '_');
  const misc = columns[MISC];
  const full = miscValue(misc, 'Parse');
  const blank = upos === '_' && xpos === '_' && feats === '_' && lemma === '_';
  const parse = full ? unescapeParse(full) : blank ? undefined : treebankParse({ lemma, upos, xpos, feats }).text;
  const alternatives = readParseList(miscValue(misc, 'Alternatives') ?? '', ',');
  const candidates = readParseList(miscValue(misc, 'Candidates') ?? '', ',');
  const decidedBy = miscValue(misc, 'Machine');
  return {
    form,
    ...(parse && { parse }),
    ...(alternatives.length > 0 && { alternatives }),
    ...(candidates.length > 0 && { candidates: sortedCandidates(candidates) }),
    ...(decidedBy && { decidedBy }),
  };
}

export interface Morphology {
  /** LEMMA, UPOS, XPOS and FEATS, with tabs between them. */
  readonly columns: string;
  /** All that stands between FORM and MISC on a line that has no dependencies. */
  readonly afterForm: string;
  /** The MISC item for a parse that these columns cannot hold, or nothing. */
  readonly misc: string;
}

const NO_SYNTAX = '\t_\t_\t_\t';
const NO_MORPHOLOGY: Morphology = { columns: '_\t_\t_\t_', afterForm: `\t_\t_\t_\t_${NO_SYNTAX}`, misc: '' };

const morphologyOfParse = oncePerText((text): Morphology => {
  const parse = parseOf(text);
  const native = isTreebankParse(parse);
  const { lemma, upos, xpos, feats } = native ? treebankColumns(parse) : universalColumns(parse);
  const columns = [lemma, upos, xpos, feats].join('\t');
  return {
    columns,
    afterForm: flat('\t', columns, NO_SYNTAX),
    misc: native ? '' : flat('Parse=', escapeParse(text)),
  };
});

export const morphologyOf = ({ parse }: CorpusToken): Morphology =>
  parse === undefined ? NO_MORPHOLOGY : morphologyOfParse(parse);

export const joinMisc = (first: string, second: string): string =>
  first && second ? `${first}|${second}` : first || second;

/** Tezgah's MISC items for a token. `listCandidates` is off in a treebank, whose other lines have none. */
export function miscOf(
  token: CorpusToken,
  { misc }: Morphology,
  options: WriteOptions,
  listCandidates: boolean,
): string {
  let items = misc;
  if (token.alternatives?.length) items = joinMisc(items, `Alternatives=${writeParseList(token.alternatives, ',')}`);
  if (listCandidates && token.candidates?.length && (options.candidates || token.parse === undefined)) {
    items = joinMisc(items, `Candidates=${writeParseList(token.candidates, ',')}`);
  }
  const mark = machineMark(token, options);
  return mark ? joinMisc(items, `Machine=${mark}`) : items;
}
