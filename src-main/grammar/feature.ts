import type { Inflection, InflectionalGroup, Parse } from '../morphology/parse.ts';
import type { TagInfo } from '../morphology/tagset.ts';
import type { Word } from '../morphology/word.ts';
import { LIMITS } from '../text/limits.ts';

/** One parse of one word: what a condition is asked about. */
export interface Reading {
  readonly word: Word;
  readonly parse: Parse;
  /** The word is a multi-word unit. */
  readonly composed: boolean;
}

export interface FeatureValue {
  /** What tests and variables compare. Values that unify share it: `A1sg` and `P1sg` are both `1SG`. */
  readonly key: string;
  /** As a parse spells it. */
  readonly tag: string;
  readonly info?: TagInfo;
}

type Keys = readonly string[];

/** Something that a rule can ask of a parse. Its values come from a group's tags, from the word, or from both. */
export class Feature {
  readonly name: string;
  /** By each of their names, in lower case. */
  readonly values = new Map<string, FeatureValue>();
  /** Set where any text is a value: it gives the spelling under which values are compared. */
  fold: ((text: string) => string) | undefined;
  ofGroup: ((group: InflectionalGroup, derived: boolean) => Keys) | undefined;
  /** It may leave out values longer than `longest`. */
  ofWord: ((reading: Reading, longest: number) => Keys) | undefined;
  /** `ofWord` gives the same for all of a word's parses, unless the word `foldsByLanguage`. */
  ofFormAlone = false;
  /** `ofWord` reads more of a parse than its root and the root's category. */
  ofWholeParse = false;
  /** Set where the values are pieces of the folded form: whether it has this one. */
  hasAffix: ((form: string, value: string) => boolean) | undefined;

  constructor(name: string) {
    this.name = name;
  }

  /** Adds a value under these names. A name that is taken keeps its meaning. */
  add(value: FeatureValue, names: Keys = [value.tag]): void {
    for (const name of names) if (!this.values.has(name.toLowerCase())) this.values.set(name.toLowerCase(), value);
  }

  declare(tag: string): void {
    this.add({ key: tag.toLowerCase(), tag });
  }

  knows(text: string): boolean {
    return this.fold !== undefined || this.values.has(text.toLowerCase());
  }

  keyOf(text: string): string {
    if (this.fold) return this.fold(text);
    const lower = text.toLowerCase();
    return this.values.get(lower)?.key ?? lower;
  }

  /** The tag that a value's name or key stands for. */
  tagOf(text: string): string {
    return this.values.get(text.toLowerCase())?.tag ?? text;
  }

  distinctValues(): FeatureValue[] {
    return [...new Set(this.values.values())];
  }
}

/** Which groups of a parse a feature is read from. A number counts back from the last. */
export type GroupChoice = number | 'first' | 'any';

const NO_KEYS: Keys = [];

const distinct = (keys: Keys): Keys => (keys.length < 2 ? keys : keys.filter((key, at) => keys.indexOf(key) === at));

/** A feature at a place in the parse: `Case`, `Stem.Case`, `Any.Case`. */
export class FeaturePath {
  readonly feature: Feature;
  readonly group: GroupChoice;
  readonly key: string;
  /** It depends on more than the tags, so parses with one inflection can differ in it. */
  readonly lexical: boolean;

  constructor(feature: Feature, group: GroupChoice) {
    this.feature = feature;
    this.group = group;
    this.key = `${group}.${feature.name}`;
    this.lexical = feature.ofWord !== undefined;
  }

  /** Its values, each once. */
  read(reading: Reading): Keys {
    const [ofTags, ofWord] = [this.readTags(reading.parse.inflection), this.readWord(reading)];
    return distinct(ofWord.length === 0 ? ofTags : ofTags.length === 0 ? ofWord : [...ofTags, ...ofWord]);
  }

  readWord(reading: Reading, longest = LIMITS.tokenLength as number): Keys {
    return this.feature.ofWord?.(reading, longest) ?? NO_KEYS;
  }

  readTags({ groups }: Inflection): Keys {
    const { ofGroup } = this.feature;
    if (!ofGroup) return NO_KEYS;
    if (this.group === 'any') return groups.flatMap((group, index) => ofGroup(group, index > 0));
    const index = this.group === 'first' ? 0 : groups.length - 1 - this.group;
    return index < 0 ? NO_KEYS : ofGroup(groups[index], index > 0);
  }
}
