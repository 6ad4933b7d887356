/** Root and word-form statistics (Oflazer and Kuruöz 1994): compiled from decisions, and used as a preference. */
import type { Cause, Cohort, Sentence } from '../morphology/cohort.ts';
import { type Parse, parseOf } from '../morphology/parse.ts';
import type { LabelledSentence } from '../morphology/word.ts';
import { InputError } from '../text/input-error.ts';
import { foldSpelling } from '../text/letter-case.ts';
import { type ModelContents, packModel } from './container.ts';
import { Fingerprints } from './fingerprints.ts';
import type { Model } from './model.ts';
import { settle, settleSpans } from './settle.ts';

export interface RootCount {
  readonly root: string;
  /** The root's own category. */
  readonly category: string;
  readonly count: number;
}

export interface FormCount {
  /** Case-folded. */
  readonly form: string;
  readonly parse: string;
  readonly count: number;
}

/** Both lists run from the most frequent down. */
export interface Statistics {
  readonly roots: readonly RootCount[];
  readonly forms: readonly FormCount[];
}

class Tally extends Map<string, number> {
  add(key: string, count: number): void {
    this.set(key, this.of(key) + count);
  }

  of(key: string): number {
    return this.get(key) ?? 0;
  }
}

/** Adds up the rows that are alike but for their count. */
function merged<Row extends { readonly count: number }>(rows: readonly Row[], keyOf: (row: Row) => string): Row[] {
  const byKey = new Map<string, Row>();
  for (const row of rows) byKey.set(keyOf(row), { ...row, count: row.count + (byKey.get(keyOf(row))?.count ?? 0) });
  return [...byKey].sort(([a, left], [b, right]) => right.count - left.count || (a < b ? -1 : 1)).map(([, row]) => row);
}

const rootCategory = (parse: Parse): string => parse.inflection.groups[0].category;

function withRoots(forms: readonly FormCount[]): Statistics {
  const uses = forms.map(({ parse: text, count }) => {
    const parse = parseOf(text);
    return { root: parse.root, category: rootCategory(parse), count };
  });
  return { roots: merged(uses, ({ root, category }) => `${root}\t${category}`), forms };
}

/** Counts the labelled tokens. */
export function compileStatistics(sentences: readonly LabelledSentence[]): Statistics {
  const uses = sentences.flatMap(({ words, gold }) =>
    gold.flatMap((parse, at) => (parse ? [{ form: words[at].folded, parse: parse.text, count: 1 }] : [])),
  );
  return withRoots(merged(uses, ({ form, parse }) => `${form}\t${parse}`));
}

/** As a table under its heading: the roots, then the word forms. */
export function statisticsRows({ roots, forms }: Statistics): (string | number)[][] {
  return [
    ['kind', 'item', 'analysis', 'count'],
    ...roots.map(({ root, category, count }) => ['root', root, category, count]),
    ...forms.map(({ form, parse, count }) => ['form', form, parse, count]),
  ];
}

const STATISTICS: Cause = { stage: 'model', rule: 'root and form statistics' };
/** What an unseen root or inflection counts for. */
const UNSEEN = 0.1;

const rootKey = (parse: Parse): string => `${foldSpelling(parse.root)}\t${rootCategory(parse)}`;
const formKey = (form: string, parse: Parse): string =>
  `${form}\t${foldSpelling(parse.root)}\t${parse.inflection.text}`;

/** Prefers the parse that the form had most often. Roots and inflections decide for a new form, and break ties. */
export class FrequencyModel implements Model {
  readonly method = 'frequency';
  readonly statistics: Statistics;
  readonly #fingerprints: Fingerprints;
  readonly #forms = new Tally();
  readonly #roots = new Tally();
  readonly #inflections = new Tally();
  readonly #categories = new Tally();

  constructor(statistics: Statistics, fingerprints: Fingerprints) {
    this.statistics = statistics;
    this.#fingerprints = fingerprints;
    for (const { form, parse: text, count } of statistics.forms) {
      const parse = parseOf(text);
      this.#forms.add(formKey(form, parse), count);
      this.#roots.add(rootKey(parse), count);
      this.#inflections.add(parse.inflection.text, count);
      this.#categories.add(rootCategory(parse), count);
    }
  }

  apply(sentence: Sentence): void {
    for (const cohort of sentence.cohorts) if (cohort.open > 0) settle(cohort, this.#weigh(cohort), STATISTICS);
    settleSpans(sentence, STATISTICS);
  }

  /** The form's own counts, and one more shared out by P(root) P(inflection | the root's category). */
  #weigh(cohort: Cohort): number[] {
    if (cohort.open === 1) return cohort.parses.map((_, index) => Number(cohort.isAlive(index)));
    const prior = cohort.parses.map((parse, index) => {
      const inflected =
        (this.#inflections.of(parse.inflection.text) + UNSEEN) / (this.#categories.of(rootCategory(parse)) + 1);
      return cohort.isAlive(index) ? (this.#roots.of(rootKey(parse)) + UNSEEN) * inflected : 0;
    });
    const total = prior.reduce((sum, weight) => sum + weight, 0);
    return cohort.parses.map((parse, index) =>
      cohort.isAlive(index) ? this.#forms.of(formKey(cohort.word.folded, parse)) + prior[index] / total : 0,
    );
  }

  trainedOn(forms: readonly string[]): boolean {
    return this.#fingerprints.has(forms);
  }

  save(): Uint8Array {
    const { forms } = this.statistics;
    return packModel(this.method, {
      forms: forms.map((row) => row.form),
      parses: forms.map((row) => row.parse),
      counts: Uint32Array.from(forms, (row) => row.count),
      fingerprints: this.#fingerprints.hashes,
    });
  }
}

export function trainFrequencies(sentences: readonly LabelledSentence[]): FrequencyModel {
  const statistics = compileStatistics(sentences);
  if (statistics.forms.length === 0) {
    throw new InputError('there is nothing to count: no token has a label; give it picks or a gold corpus');
  }
  return new FrequencyModel(statistics, new Fingerprints().with(sentences.filter(({ gold }) => gold.some(Boolean))));
}

export function readFrequencies(contents: ModelContents): FrequencyModel {
  const forms = contents.strings('forms');
  const parses = contents.strings('parses');
  const counts = contents.array('counts', 'u32');
  const whole = forms.length === parses.length && forms.length === counts.length && !parses.includes('');
  contents.expect(whole, 'its rows are malformed');
  const rows = forms.map((form, at) => ({ form, parse: parses[at], count: counts[at] }));
  return new FrequencyModel(withRoots(rows), new Fingerprints(contents.array('fingerprints', 'u32')));
}
