import { InternTable } from '../../morphology/intern.ts';
import { makeParse, type Parse } from '../../morphology/parse.ts';
import { beamSearch, type LemmaProbability, type Slot } from './beam-search.ts';
import { neighbourEvidence } from './context-features.ts';
import { LemmaChoice } from './lemma-choice.ts';
import { softmax } from './maxent.ts';
import { TagChoice } from './tag-choice.ts';
import type { Tag } from './tags.ts';
import type { MorfetteParts } from './training.ts';
import { WordType } from './word-type.ts';

export interface ScoredPair {
  readonly parse: Parse;
  readonly probability: number;
}

/** A token to tag. With `allowed`, which must not be empty, its pair is one of those. */
export interface TokenToTag {
  readonly form: string;
  readonly allowed?: readonly Parse[];
}

interface FormSlot extends Slot {
  readonly word: WordType;
}

/** Tags less likely than this are not worth lemmatizing. */
const NEGLIGIBLE = 1e-4;
const FORMS_KEPT = 5_000;

/** Joint tagging and lemmatization with trained models. */
export class PairTagger {
  readonly #parts: MorfetteParts;
  readonly #slots = new InternTable<FormSlot>(FORMS_KEPT);

  constructor(parts: MorfetteParts) {
    this.#parts = parts;
  }

  /** For each token, a distribution over tag-lemma pairs, the likeliest first. Every allowed pair is in it. */
  distributions(tokens: readonly TokenToTag[]): ScoredPair[][] {
    const slots = tokens.map(({ form, allowed }) => (allowed ? this.#narrowSlot(form, allowed) : this.#slot(form)));
    const { tagger } = this.#parts;
    const choices = slots.map((slot) => slot.choice);
    const wordScores = choices.map((choice, position) =>
      tagger.scores(choice.classes, neighbourEvidence(choices, position), tagger.scores(choice.classes, choice)),
    );
    // Each search keeps the sequences that the one before it found likely from the other side.
    const fromLeft = beamSearch(slots, wordScores, tagger, 1, beamSearch(slots, wordScores, tagger, -1));
    const fromRight = beamSearch(slots, wordScores, tagger, -1, fromLeft);
    return slots.map((slot, position) => {
      // The geometric mean lets either direction veto a tag.
      const weights = fromLeft[position].map((left, index) => Math.sqrt(left * fromRight[position][index]));
      const least = slot.open ? 0 : NEGLIGIBLE * Math.max(...weights);
      const pairs = slot.choice.tags.flatMap(({ inflection }, index) =>
        weights[index] < least
          ? []
          : slot.lemmas(index).map(({ lemma, probability }) => ({
              parse: makeParse(lemma, inflection),
              probability: probability * weights[index],
            })),
      );
      return normalized(pairs);
    });
  }

  #slot(form: string): FormSlot {
    const known = this.#slots.get(form);
    if (known) return known;
    const word = new WordType(form, this.#parts.lexicon);
    const choice = new TagChoice(word);
    const lemmas: LemmaProbability[][] = [];
    return this.#slots.set(form, {
      word,
      choice,
      lemmas: (index) => {
        lemmas[index] ??= this.#lemmatize(word, choice.tags[index]);
        return lemmas[index];
      },
    });
  }

  /** The model's own choices stay as rivals, so a pair that it finds unlikely tells against the sequences before it. */
  #narrowSlot(form: string, allowed: readonly Parse[]): Slot {
    const free = this.#slot(form);
    const wanted = new Map<string, { tag: Tag; lemmas: string[] }>();
    for (const { inflection, root } of allowed) {
      const group = wanted.get(inflection.text) ?? { tag: this.#parts.inventory.tagOf(inflection), lemmas: [] };
      group.lemmas.push(root);
      wanted.set(inflection.text, group);
    }
    const tags = [...wanted.values()].map(({ tag }) => tag);
    const { word } = free;
    const choice = tags.every((tag) => free.choice.tags.includes(tag)) ? free.choice : new TagChoice(word, tags);
    const open = choice.tags.map(() => 0);
    const lemmas = choice.tags.map((tag, index) => {
      const roots = wanted.get(tag.inflection.text)?.lemmas;
      if (!roots) return [];
      const among = (options: readonly LemmaProbability[]) => options.filter(({ lemma }) => roots.includes(lemma));
      let options = index < free.choice.tags.length ? among(free.lemmas(index)) : [];
      if (options.length < roots.length) options = among(this.#lemmatize(word, tag, roots));
      open[index] = options.reduce((sum, { probability }) => sum + probability, 0);
      return normalized(options);
    });
    return { choice, open, lemmas: (index) => lemmas[index] };
  }

  #lemmatize(word: WordType, tag: Tag, required?: readonly string[]): LemmaProbability[] {
    const choice = new LemmaChoice(word, tag, required);
    const probabilities = softmax(this.#parts.lemmatizer.scores(choice.classes, choice));
    return normalized(choice.lemmas.map((lemma, index) => ({ lemma, probability: probabilities[index] })));
  }
}

/** Scaled to sum to 1, the likeliest first. */
function normalized<T extends { readonly probability: number }>(items: readonly T[]): T[] {
  const total = items.reduce((sum, { probability }) => sum + probability, 0);
  return items
    .map((item) => ({ ...item, probability: item.probability / total }))
    .sort((a, b) => b.probability - a.probability);
}
