import { hashText, mix } from '../hashing.ts';
import { applyScript } from './edit-script.ts';
import { type Entry, type LemmaClass, type Lexicon, TagCounts } from './lexicon.ts';
import { spellingPattern } from './spelling.ts';

/** A lemma that some lemma class of the training data gives a form. */
export interface Derivation {
  readonly lemmaClass: LemmaClass;
  readonly lemma: string;
  /** The training entries of that lemma. */
  readonly known: readonly Entry[];
}

const LONGEST_SUFFIX = 7;
const LONGEST_PREFIX = 5;
/** No lemma class is sought that deletes more. */
const LONGEST_REMOVAL = 30;

/** A small whole number that grows with the logarithm of a count: 0, 1, 2 for 2 and 3, 3 for 4 to 7, up to `most`. */
export const magnitude = (count: number, most: number): number => Math.min(most, 32 - Math.clz32(count));

/** What a lexicon knows of one form. */
export class WordType {
  readonly form: string;
  readonly lower: string;
  readonly lexicon: Lexicon;
  readonly entries: readonly Entry[];
  /** Its tokens in training, under any letter case. */
  readonly seen = new TagCounts();
  readonly derivations: Derivation[] = [];
  /** The known lemmas that the form begins with, the longest first. */
  readonly stems: string[] = [];
  /** The known lemmas that it begins with but for their last letter, as where a stem alternates. */
  readonly nearStems: string[] = [];
  readonly hash: number;
  readonly pattern: number;

  constructor(form: string, lexicon: Lexicon) {
    const lower = lexicon.spelling.lower(form);
    this.form = form;
    this.lower = lower;
    this.lexicon = lexicon;
    this.entries = lexicon.ofForm(lower);
    this.hash = hashText(lower);
    this.pattern = hashText(spellingPattern(form));
    for (const { tag, count } of this.entries) this.seen.add(tag, count);
    for (let end = lower.length; end >= Math.max(0, lower.length - LONGEST_REMOVAL); end--) {
      for (const lemmaClass of lexicon.classesEndingIn(lower.slice(end))) {
        const lemma = applyScript(lemmaClass.script, form, lower, lexicon.spelling);
        if (lemma !== undefined) this.derivations.push({ lemmaClass, lemma, known: lexicon.ofLemma(lemma) });
      }
      if (end < 2) continue;
      if (end < lower.length && this.stems.length + this.nearStems.length < 2) {
        this.nearStems.push(
          ...lexicon
            .lemmasAfter(lower.slice(0, end))
            .filter((lemma) => !lower.startsWith(lemma))
            .slice(0, 2),
        );
      }
      for (const source of form === lower ? [form] : [form, lower]) {
        if (lexicon.ofLemma(source.slice(0, end)).length > 0) this.stems.push(source.slice(0, end));
      }
    }
  }

  suffix(length: number): number {
    return hashText(this.lower, Math.max(0, this.lower.length - length));
  }

  /** What both models of the paper's Table 1 share: the form, its suffixes and prefixes, and its spelling pattern. */
  spellingFeatures(): { endings: number[]; beginnings: number[] } {
    const { lower } = this;
    const endings = [mix(1, this.pattern)];
    const beginnings: number[] = [];
    // A feature that only this one unseen form has would learn it by heart, at the cost of those that generalize.
    const known = this.seen.total > 0;
    if (known) endings.push(mix(2, this.hash));
    const suffixes = Math.min(LONGEST_SUFFIX, known ? lower.length : lower.length - 1);
    for (let length = 1; length <= suffixes; length++) endings.push(mix(3, this.suffix(length)));
    const prefixes = Math.min(LONGEST_PREFIX, known ? lower.length : lower.length - 1);
    for (let length = 1; length <= prefixes; length++) beginnings.push(mix(4, hashText(lower, 0, length)));
    return { endings, beginnings };
  }
}
