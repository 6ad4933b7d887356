import { hashText, mix } from '../hashing.ts';
import type { Entry } from './lexicon.ts';
import { Classes, type Evidence } from './maxent.ts';
import { agreement, disagreement, type Tag } from './tags.ts';
import { magnitude, type WordType } from './word-type.ts';

/** How many tags a form is tried with beyond its own, by the magnitude of its count in training. */
const GUESSES = [60, 20, 10, 6, 4, 3, 2];
/** Only so many of an ending's or a lemma class's commonest tags count towards a guess. */
const TAGS_READ = 60;
/** A tag that the form's ending makes less likely than this is not tried. */
const LEAST_GUESS = 5e-5;
/** A word seen this often is known well enough without the letters inside it. */
const FAMILIAR = 3;
const LONGEST_INSIDE = 16;

/** How a known lemma supports a tag of the form. */
interface Support {
  readonly strength: number;
  readonly fit: number;
}

/** What a token shows its neighbours, as hashes. It holds no lexicon, so training can let go of each fold's. */
interface Cues {
  readonly hash: number;
  readonly pattern: number;
  readonly lastTwo: number;
  readonly lastThree: number;
  readonly seen: boolean;
}

/** 0 for a likelihood of 1, and one more for each halving, down to `most`. */
const halvings = (likelihood: number, most: number): number => Math.min(most, Math.floor(-Math.log2(likelihood)));

/**
 * How a tag fits the other forms of a lemma: 0 if none has its part of speech, and otherwise a hash of the attributes
 * in which it differs from all that do. Training learns that a new `Case` is no surprise and a new `Gender` is.
 */
export function lemmaFit(tag: Tag, known: readonly Entry[]): number {
  let differing = -1;
  let same = 0;
  for (const entry of known) {
    if (entry.tag.rootCategory !== tag.rootCategory) continue;
    differing &= disagreement(tag, entry.tag);
    if (entry.tag === tag) same = 1;
  }
  return differing === -1 ? 0 : mix(differing, 1 + same);
}

let likelihoods = new Float64Array(0);

/** p(tag | ending) by tag id, interpolated from the longest known ending down. The next call overwrites it. */
function guessByEnding({ form, lower, lexicon }: WordType): Float64Array {
  if (likelihoods.length === lexicon.tags.length) likelihoods.fill(0);
  else likelihoods = new Float64Array(lexicon.tags.length);
  const add = (capitalized: boolean, share: number): void => {
    let left = share;
    for (const { tags } of lexicon.endings(lower, capitalized).reverse()) {
      const each = left / (tags.total + 2 * tags.counts.size);
      const { commonest } = tags;
      for (let rank = 0; rank < Math.min(TAGS_READ, commonest.length); rank++) {
        likelihoods[commonest[rank].tag.id] += each * commonest[rank].count;
      }
      left -= each * tags.total;
      if (left < 0.002) break;
    }
  };
  add(false, form === lower ? 1 : 0.5);
  if (form !== lower) add(true, 0.5);
  return likelihoods;
}

/** The tags with which some lemma class leads from the form to a known lemma of the same part of speech. */
function guessByLemma({ derivations, lower }: WordType): Map<Tag, Support> {
  const supports = new Map<Tag, Support>();
  for (const { lemmaClass, known } of derivations) {
    const others = known.filter((entry) => entry.lower !== lower);
    if (others.length === 0) continue;
    const { commonest, total } = lemmaClass.tags;
    for (let rank = 0; rank < Math.min(TAGS_READ, commonest.length); rank++) {
      const { tag, count } = commonest[rank];
      const strength = count / (total + 1);
      if (strength <= (supports.get(tag)?.strength ?? 0)) continue;
      const fit = lemmaFit(tag, others);
      if (fit !== 0) supports.set(tag, { strength, fit });
    }
  }
  return supports;
}

/** The most promising tags that the form does not have in training, the best first. */
function bestGuesses({ seen, lexicon }: WordType, byEnding: Float64Array, byLemma: Map<Tag, Support>): Tag[] {
  const wanted = GUESSES[magnitude(seen.total, GUESSES.length - 1)];
  const tags: Tag[] = [];
  const promises: number[] = [];
  const offer = (tag: Tag, promise: number): void => {
    if ((tags.length === wanted && promise <= promises[wanted - 1]) || seen.counts.has(tag)) return;
    let at = Math.min(tags.length, wanted - 1);
    for (; at > 0 && promises[at - 1] < promise; at--) {
      tags[at] = tags[at - 1];
      promises[at] = promises[at - 1];
    }
    tags[at] = tag;
    promises[at] = promise;
  };
  for (const [tag, { strength }] of byLemma) offer(tag, 4 * byEnding[tag.id] + strength / 5);
  for (let id = 0; id < byEnding.length; id++) {
    if (byEnding[id] > LEAST_GUESS && !byLemma.has(lexicon.tags[id])) offer(lexicon.tags[id], byEnding[id]);
  }
  return tags;
}

/** The tags that the tagging model chooses between for a form, with all that is known of them out of context. */
export class TagChoice implements Evidence {
  readonly cues: Cues;
  /** The likeliest first. */
  readonly tags: readonly Tag[];
  readonly classes: Classes;
  readonly features: readonly number[];
  readonly forWholes: number;
  readonly traits: number[] = [];
  /** Hash of the set of tags that the form has in training, or of its likeliest tag if it has none. */
  readonly ambiguity: number;
  /** The same for its parts of speech. */
  readonly categories: number;

  /** The `required` tags are among the choices whatever the lexicon says. */
  constructor(word: WordType, required: readonly Tag[] = []) {
    const { seen } = word;
    const byEnding = guessByEnding(word);
    const byLemma = guessByLemma(word);
    const own = seen.commonest.map(({ tag }) => tag);
    const guessed = bestGuesses(word, byEnding, byLemma);
    const { hash, pattern, lexicon } = word;
    this.cues = { hash, pattern, lastTwo: word.suffix(2), lastThree: word.suffix(3), seen: seen.total > 0 };
    if (own.length + guessed.length === 0) guessed.push(lexicon.tags[0]);
    this.tags = [...new Set([...own, ...guessed, ...required])];
    this.classes = new Classes(this.tags);
    const likely = own.length > 0 ? own : guessed.slice(0, 1);
    this.ambiguity = likely.reduce((sum, tag) => (sum + tag.hash) | 0, Math.min(1, own.length));
    this.categories = [...new Set(likely.map((tag) => tag.category))].reduce((sum, hash) => (sum + hash) | 0, 0);
    const spelling = word.spellingFeatures();
    const telling = [mix(10, magnitude(seen.total, 3)), mix(11, this.ambiguity), ...spelling.endings];
    this.features = [...telling, ...spelling.beginnings, ...this.#insideFeatures(word)];
    this.forWholes = telling.length;
    for (const tag of this.tags) this.#addTraits(word, tag, byEnding[tag.id] ?? 0, byLemma.get(tag));
  }

  #insideFeatures({ lower, seen, stems, lexicon }: WordType): number[] {
    if (seen.total >= FAMILIAR) return [];
    const features = [mix(12, Math.min(lower.length, 12))];
    for (const stem of stems.slice(0, 2)) {
      const { rootCategory } = lexicon.ofLemma(stem)[0].tag;
      features.push(mix(13, mix(rootCategory, hashText(lower, stem.length))));
      features.push(mix(14, mix(rootCategory, hashText(lower, stem.length, Math.min(lower.length, stem.length + 2)))));
    }
    // An agglutinative word marks most of its features short of its end.
    for (let end = lower.length - 1; end >= Math.max(5, lower.length - LONGEST_INSIDE); end--) {
      features.push(mix(15, hashText(lower, end - 3, end)));
    }
    return features;
  }

  #addTraits(word: WordType, tag: Tag, byEnding: number, support: Support | undefined): void {
    const { seen, entries, form, pattern } = word;
    const count = seen.counts.get(tag) ?? 0;
    const familiarity = magnitude(seen.total, 6);
    const share = count === 0 ? -1 : halvings(count / seen.total, 5);
    const standing = count > 0 ? 2 : Math.min(1, seen.total);
    const spelledSo = count > 0 && entries.some((entry) => entry.tag === tag && entry.form === form);
    this.traits.push(
      mix(mix(20, share), familiarity),
      mix(mix(mix(21, standing + (spelledSo ? 1 : 0)), tag.category), pattern),
      mix(mix(22, standing), halvings(byEnding, 12)),
      mix(mix(23, standing), support ? halvings(support.strength, 8) : -1),
      mix(mix(24, tag.category), support?.fit ?? 0),
      mix(mix(25, standing), seen.total > 0 ? agreement(tag, seen.commonest[0].tag) : tag.category),
    );
  }
}
