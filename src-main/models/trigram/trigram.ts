/** Trigram models over roots and inflectional groups (Hakkani-Tür, Oflazer and Tür 2000). */
import { aliveIn } from '../../grammar/units.ts';
import type { Cause, Cohort, Sentence } from '../../morphology/cohort.ts';
import type { LabelledSentence, Word } from '../../morphology/word.ts';
import { InputError } from '../../text/input-error.ts';
import { type Constraints, constrained } from '../constrained.ts';
import { type ModelContents, packModel } from '../container.ts';
import { CountTable } from '../count-table.ts';
import { Fingerprints } from '../fingerprints.ts';
import type { Model, Training } from '../model.ts';
import { settleSpans } from '../settle.ts';
import { Ngrams } from './ngrams.ts';
import {
  BOUNDARY,
  factorsOf,
  TRIGRAM_PARTS,
  TRIGRAM_VARIANTS,
  type TrigramParts,
  type TrigramVariant,
  UNANALYSED,
  type Unit,
  unitOf,
} from './variants.ts';
import { decode } from './viterbi.ts';

export { TRIGRAM_VARIANTS, type TrigramVariant };

/** What is counted: the labels, the words that the rules leave with one parse, or a label and failing that such a word. */
export const TRIGRAM_SOURCES = ['gold', 'unambiguous', 'both'] as const;
export type TrigramSource = (typeof TRIGRAM_SOURCES)[number];

export interface TrigramTraining extends Training {
  readonly variant?: TrigramVariant;
  readonly source?: TrigramSource;
  readonly parts?: TrigramParts;
  /** The preprocessor, which lengthens the unambiguous sequences. */
  readonly grammar?: Constraints;
}

/** Decoding is cubic in a token's candidates, so past this many only those likeliest in isolation take part. */
const MOST_CANDIDATES = 12;
/** Keeps a parse of very many groups from making every path impossible. */
const LEAST_STEP = 1e-80;

class TrigramModel implements Model {
  readonly method = 'trigram';
  readonly #variant: TrigramVariant;
  readonly #parts: TrigramParts;
  readonly #ngrams: Ngrams;
  readonly #fingerprints: Fingerprints;
  readonly #cause: Cause;
  readonly #units = new WeakMap<Word, readonly Unit[]>();

  constructor(variant: TrigramVariant, parts: TrigramParts, ngrams: Ngrams, fingerprints: Fingerprints) {
    this.#variant = variant;
    this.#parts = parts;
    this.#ngrams = ngrams;
    this.#fingerprints = fingerprints;
    this.#cause = { stage: 'model', rule: `trigram ${variant}` };
  }

  apply(sentence: Sentence): void {
    const { cohorts } = sentence;
    const indexes = cohorts.map((cohort) => this.#contenders(cohort));
    const units = cohorts.map(({ word, open }, token) =>
      open === 0 ? [UNANALYSED] : indexes[token].map((index) => this.#unitsOf(word)[index]),
    );
    const { path, marginals } = decode(
      units.map((column) => column.length),
      (token, a, b, c) =>
        this.#step([units[token - 1]?.[b] ?? BOUNDARY, units[token - 2]?.[a] ?? BOUNDARY], units[token][c]),
    );
    cohorts.forEach((cohort, token) => {
      if (cohort.open === 0) return;
      cohort.probabilities = cohort.parses.map((_, index) => marginals[token][indexes[token].indexOf(index)] ?? 0);
      cohort.select(indexes[token][path[token]], this.#cause);
    });
    settleSpans(sentence, this.#cause);
  }

  #unitsOf(word: Word): readonly Unit[] {
    const units = this.#units.get(word) ?? word.parses.map(unitOf);
    this.#units.set(word, units);
    return units;
  }

  #contenders(cohort: Cohort): number[] {
    const open = aliveIn(cohort);
    if (open.length <= MOST_CANDIDATES) return open;
    const alone = this.#unitsOf(cohort.word).map((unit) => this.#step([], unit));
    return open.sort((a, b) => alone[b] - alone[a]).slice(0, MOST_CANDIDATES);
  }

  #step(before: readonly Unit[], unit: Unit): number {
    let product = 1;
    factorsOf(this.#variant, this.#parts, before, unit, (distribution, history, event, unseen, power) => {
      const probability = this.#ngrams.probability(distribution, history, event, unseen);
      product = power > 0 ? product * probability : product / probability;
    });
    return Math.max(LEAST_STEP, Math.min(product, 1 / LEAST_STEP));
  }

  trainedOn(forms: readonly string[]): boolean {
    return this.#fingerprints.has(forms);
  }

  save(): Uint8Array {
    return packModel(this.method, {
      variant: this.#variant,
      parts: this.#parts,
      ...this.#ngrams.counts.parts('ngram'),
      fingerprints: this.#fingerprints.hashes,
    });
  }
}

/** The parse of each token that is known from `source`. */
function knownUnits(
  { words, gold }: LabelledSentence,
  source: TrigramSource,
  grammar?: Constraints,
): (Unit | undefined)[] {
  const labels = words.map((_, token) => (source === 'unambiguous' ? undefined : gold[token]));
  const cohorts = source !== 'gold' && labels.includes(undefined) ? constrained(words, grammar).cohorts : [];
  return labels.map((label, token) => {
    const parse = label ?? (cohorts[token]?.open === 1 ? cohorts[token].survivors()[0] : undefined);
    return parse && unitOf(parse);
  });
}

/** A token of unknown parse breaks the sequence: what follows it is counted with the shorter history that is left. */
export function trainTrigram(sentences: readonly LabelledSentence[], training: TrigramTraining = {}): Model {
  const { variant = 'model1', source = 'both', parts = 'both', grammar, progress } = training;
  const ngrams = new Ngrams();
  let counted = 0;
  sentences.forEach((sentence, at) => {
    let before = [BOUNDARY, BOUNDARY];
    for (const unit of knownUnits(sentence, source, grammar)) {
      if (unit) {
        counted++;
        factorsOf(variant, parts, before, unit, (distribution, history, event, _, power) => {
          if (power > 0) ngrams.observe(distribution, history, event);
        });
      }
      before = unit ? [unit, ...before.slice(0, 1)] : [];
    }
    if ((at + 1) % 200 === 0 || at + 1 === sentences.length) progress?.(at + 1, sentences.length);
  });
  if (counted === 0) {
    const lacking = { gold: 'has a label', unambiguous: 'has just one parse', both: 'has a label or just one parse' };
    throw new InputError(`there is nothing to count: no token ${lacking[source]}; give it more text or a gold corpus`);
  }
  return new TrigramModel(variant, parts, ngrams, new Fingerprints().with(sentences));
}

export function readTrigram(contents: ModelContents): Model {
  return new TrigramModel(
    contents.oneOf('variant', TRIGRAM_VARIANTS),
    contents.oneOf('parts', TRIGRAM_PARTS),
    new Ngrams(CountTable.read(contents, 'ngram')),
    new Fingerprints(contents.array('fingerprints', 'u32')),
  );
}
