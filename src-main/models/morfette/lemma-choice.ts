import { hashText, mix } from '../hashing.ts';
import { type EditScript, editScript } from './edit-script.ts';
import { NO_LEMMA } from './lexicon.ts';
import { Classes, type Evidence } from './maxent.ts';
import { lemmaFit } from './tag-choice.ts';
import type { Tag } from './tags.ts';
import { type Derivation, magnitude, type WordType } from './word-type.ts';

/** How many lemma classes a form is tried with: so many of its own, and so many more. */
const GUESSES = 10;
/** A form seen this often with a tag is tried with no other lemma than it had. */
const SETTLED = 5;

interface Option {
  readonly script: EditScript;
  /** Training entries with this lemma class: those with this tag, and those with its part of speech. */
  readonly withTag: number;
  readonly withCategory: number;
}

function optionOf({ lemmaClass: { script, tags } }: Derivation, tag: Tag): Option {
  return { script, withTag: tags.counts.get(tag) ?? 0, withCategory: tags.withCategory(tag.category) };
}

function optionsOf(word: WordType, tag: Tag, required: readonly string[]): Map<string, Option> {
  const { form, lower, lexicon, entries } = word;
  const derived = new Map<string, Option & { promise: number }>();
  for (const derivation of word.derivations) {
    const option = optionOf(derivation, tag);
    const known = derivation.known.length > 0;
    if (!known && option.withTag === 0 && option.withCategory < 2) continue;
    // A rough rank, for the cut only: the model does the weighing.
    const promise = (option.withTag + option.withCategory / 20 + 0.01) * (known ? 30 : 1);
    if (promise > (derived.get(derivation.lemma)?.promise ?? 0)) derived.set(derivation.lemma, { ...option, promise });
  }
  const settled = (word.seen.counts.get(tag) ?? 0) >= SETTLED;
  const lemmas = entries
    .filter((entry) => !settled || entry.tag === tag)
    .sort((a, b) => b.count - a.count)
    .slice(0, GUESSES)
    .map((entry) => entry.lemma);
  if (lexicon.lacksLemmas) lemmas.push(NO_LEMMA);
  if (!settled) {
    const promising = [...derived].sort((a, b) => b[1].promise - a[1].promise).slice(0, GUESSES);
    // A known lemma that the form begins with needs no class of its own in training, nor does the form itself.
    lemmas.push(...promising.map(([lemma]) => lemma), ...word.stems.slice(0, 3), ...word.nearStems, lower, form);
    const mark = Math.max(...["'", '’', '-'].map((separator) => form.lastIndexOf(separator)));
    if (mark > 0) lemmas.push(form.slice(0, mark), lower.slice(0, mark));
  }
  const options = new Map<string, Option>();
  for (const lemma of new Set([...lemmas, ...required])) {
    const option = derived.get(lemma);
    options.set(lemma, option ?? { script: editScript(form, lemma, lexicon.spelling), withTag: 0, withCategory: 0 });
  }
  return options;
}

const ending = (lemma: string, length: number): number => hashText(lemma, Math.max(0, lemma.length - length));

function traitsOf(word: WordType, tag: Tag, lemma: string, { script, withTag, withCategory }: Option): number[] {
  const { lexicon, entries, lower, pattern } = word;
  const known = lexicon.ofLemma(lemma);
  const fit = lemmaFit(tag, known);
  const standing = fit !== 0 ? 2 : Math.min(1, known.length);
  let [tokens, tokensWithTag, withThisCategory] = [0, 0, 0];
  for (const entry of entries) {
    if (entry.lemma !== lemma) continue;
    tokens += entry.count;
    if (entry.tag === tag) tokensWithTag += entry.count;
    if (entry.tag.rootCategory === tag.rootCategory) withThisCategory = 1;
  }
  const lowerLemma = lexicon.spelling.lower(lemma);
  const asForm = lexicon.ofForm(lowerLemma);
  // A string that training has only as an inflected form of another lemma is an unlikely lemma.
  const inflected = asForm.length === 0 ? 0 : asForm.some((entry) => entry.lemma === lemma) ? 1 : 2;
  const { rootCategory } = tag;
  const edits = hashText(script.key, script.key.indexOf('\n'));
  let shared = 0;
  while (shared < lower.length && lower[shared] === lowerLemma[shared]) shared++;
  const endsLike = (length: number): number => magnitude(lexicon.lemmasEndingLike(lowerLemma, length, tag), 6);
  return [
    mix(mix(mix(56, endsLike(1)), endsLike(2)), standing),
    mix(mix(57, endsLike(3)), standing),
    // A known lemma is less to be believed where no word of training has come to its lemma in this way.
    mix(
      mix(mix(mix(39, standing), Math.min(1, withCategory)), Math.min(2, lemma.length - shared)),
      Math.min(8, lower.length - shared),
    ),
    // Where the form and the lemma part: the letters that each goes on with.
    mix(mix(58, hashText(lower, shared, Math.min(lower.length, shared + 1))), hashText(lowerLemma, shared)),
    mix(mix(59, rootCategory), hashText(lower, shared, Math.min(lower.length, shared + 3))),
    mix(mix(mix(40, magnitude(tokensWithTag, 5)), magnitude(tokens, 3)), withThisCategory),
    mix(mix(mix(41, standing), magnitude(known.length, 4)), Math.min(lemma.length, 5)),
    mix(mix(42, tag.category), fit),
    mix(mix(43, magnitude(withTag, 8)), standing),
    mix(mix(44, magnitude(withCategory, 8)), Math.min(1, withTag)),
    mix(mix(45, inflected), standing),
    mix(mix(46, tag.hash), lower.length - lemma.length),
    mix(mix(47, rootCategory), Math.min(lemma.length, 10)),
    mix(mix(mix(48, tag.category), pattern), hashText(script.letterCase)),
    mix(mix(49, rootCategory), ending(lowerLemma, 1)),
    mix(mix(50, rootCategory), ending(lowerLemma, 2)),
    mix(mix(51, rootCategory), ending(lowerLemma, 3)),
    mix(mix(52, rootCategory), ending(lowerLemma, 4)),
    mix(mix(53, tag.hash), hashText(script.removePrefix)),
    mix(mix(54, tag.hash), edits),
    mix(mix(55, word.suffix(3)), edits),
  ];
}

/** The lemmas that the lemmatization model chooses between, for a form with a tag. */
export class LemmaChoice implements Evidence {
  readonly lemmas: readonly string[];
  /** A lemma's class is its edit script, which has no parts. */
  readonly classes: Classes;
  readonly features: readonly number[] = [];
  readonly forWholes: number = 0;
  readonly traits: number[] = [];

  /** The `required` lemmas are among the choices whatever the lexicon says. */
  constructor(word: WordType, tag: Tag, required: readonly string[] = []) {
    const options = [...optionsOf(word, tag, required)];
    this.lemmas = options.map(([lemma]) => lemma);
    this.classes = new Classes(options.map(([, { script }]) => ({ whole: hashText(script.key) >>> 8, parts: [] })));
    if (options.length === 1) return;
    const { endings, beginnings } = word.spellingFeatures();
    this.features = [
      ...endings,
      ...beginnings,
      mix(30, tag.hash),
      mix(31, tag.category),
      ...[1, 2, 3, 4].map((length) => mix(mix(32, tag.hash), word.suffix(length))),
    ];
    this.forWholes = this.features.length;
    for (const [lemma, option] of options) this.traits.push(...traitsOf(word, tag, lemma, option));
  }
}
