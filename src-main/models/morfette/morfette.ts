import type { Cause, Sentence } from '../../morphology/cohort.ts';
import { inflectionOf } from '../../morphology/parse.ts';
import { type LabelledSentence, makeWord, type Word } from '../../morphology/word.ts';
import { type ModelContents, packModel } from '../container.ts';
import { Fingerprints } from '../fingerprints.ts';
import type { Model, Training } from '../model.ts';
import { settle, settleSpans } from '../settle.ts';
import { Lexicon, makeEntry } from './lexicon.ts';
import { Maxent } from './maxent.ts';
import { Spelling } from './spelling.ts';
import { PairTagger } from './tagging.ts';
import { TagInventory } from './tags.ts';
import { type MorfetteParts, trainParts } from './training.ts';

const CAUSE: Cause = { stage: 'model', rule: 'morfette' };
/** The weights belong to these features. A release that changes a feature adds a version, and keeps reading this. */
const FEATURES_VERSION = 1;
const CLASSIFIERS = ['tagger', 'lemmatizer'] as const;
/** A token's candidates are its likeliest pairs, as long as they are not far behind the first. */
const MOST_CANDIDATES = 8;
const LEAST_SHARE = 0.002;

class Morfette implements Model {
  readonly method = 'morfette';
  readonly #parts: MorfetteParts;
  readonly #fingerprints: Fingerprints;
  readonly #tagger: PairTagger;

  constructor(parts: MorfetteParts, fingerprints: Fingerprints) {
    this.#parts = parts;
    this.#fingerprints = fingerprints;
    this.#tagger = new PairTagger(parts);
  }

  candidates(forms: readonly string[]): Word[] {
    return this.#tagger.distributions(forms.map((form) => ({ form }))).map((pairs, position) => {
      const likely = pairs.filter(({ probability }) => probability >= LEAST_SHARE * pairs[0].probability);
      const parses = likely.slice(0, MOST_CANDIDATES).map(({ parse }) => parse);
      return makeWord(forms[position], parses);
    });
  }

  /** Chooses among the surviving parses only: one that a rule or a person removed has probability 0. */
  apply(sentence: Sentence): void {
    const { cohorts } = sentence;
    const tokens = cohorts.map((cohort) => ({
      form: cohort.word.form,
      allowed: cohort.open > 0 ? cohort.survivors() : undefined,
    }));
    this.#tagger.distributions(tokens).forEach((pairs, position) => {
      const cohort = cohorts[position];
      if (cohort.open === 0) return;
      const byText = new Map(pairs.map(({ parse, probability }) => [parse.text, probability]));
      settle(
        cohort,
        cohort.parses.map(({ text }) => byText.get(text) ?? 0),
        CAUSE,
      );
    });
    settleSpans(sentence, CAUSE);
  }

  trainedOn(forms: readonly string[]): boolean {
    return this.#fingerprints.has(forms);
  }

  save(): Uint8Array {
    const { inventory, lexicon } = this.#parts;
    return packModel('morfette', {
      featuresVersion: FEATURES_VERSION,
      dotless: Number(lexicon.spelling.dotless),
      tags: inventory.tags.map((tag) => tag.inflection.text),
      forms: lexicon.entries.map((entry) => entry.form),
      lemmas: lexicon.entries.map((entry) => entry.lemma),
      entryTags: Uint32Array.from(lexicon.entries, (entry) => entry.tag.id),
      entryCounts: Uint32Array.from(lexicon.entries, (entry) => entry.count),
      fingerprints: this.#fingerprints.hashes,
      ...Object.fromEntries(CLASSIFIERS.map((name) => [name, this.#parts[name].weights])),
    });
  }
}

/** Learns to tag and lemmatize from the labels alone. The words' candidates, if they have any, play no part. */
export function trainMorfette(sentences: readonly LabelledSentence[], training: Training = {}): Model {
  return new Morfette(trainParts(sentences, training), new Fingerprints().with(sentences));
}

export function readMorfette(contents: ModelContents): Model {
  contents.expect(contents.number('featuresVersion') === FEATURES_VERSION, 'it has features that this Tezgah lacks');
  const spelling = new Spelling(contents.number('dotless') === 1);
  const inventory = new TagInventory(contents.strings('tags').map(inflectionOf));
  const [forms, lemmas] = [contents.strings('forms'), contents.strings('lemmas')];
  const [tags, counts] = [contents.array('entryTags', 'u32'), contents.array('entryCounts', 'u32')];
  contents.expect(
    forms.length > 0 &&
      [lemmas, tags, counts].every(({ length }) => length === forms.length) &&
      tags.every((tag, at) => tag < inventory.tags.length && counts[at] > 0 && lemmas[at] !== ''),
    'its lexicon does not fit together',
  );
  const entries = forms.map((form, at) => makeEntry(form, lemmas[at], inventory.tags[tags[at]], counts[at], spelling));
  const [tagger, lemmatizer] = CLASSIFIERS.map((name) => {
    const weights = contents.array(name, 'i16');
    contents.expect(Number.isInteger(Math.log2(weights.length)), `its ${name} weights are cut short`);
    return new Maxent(weights);
  });
  const parts = { inventory, lexicon: new Lexicon(entries, inventory.tags, spelling), tagger, lemmatizer };
  return new Morfette(parts, new Fingerprints(contents.array('fingerprints', 'u32')));
}
