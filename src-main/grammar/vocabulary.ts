import type { InflectionalGroup, Parse } from '../morphology/parse.ts';
import { type TagInfo, turkishTagset } from '../morphology/tagset.ts';
import { suggestion } from '../text/suggestion.ts';
import { Feature, FeaturePath, type GroupChoice } from './feature.ts';
import type { DeclarationSyntax } from './syntax.ts';
import { UNIVERSAL_CATEGORIES, UNIVERSAL_FEATURES } from './universal-tags.ts';
import { wordFeatures } from './word-features.ts';

export interface VocabularyOptions {
  /** The lexicon's semantic markers and subcategorization. They depend only on a parse's root and its category. */
  readonly markers?: (parse: Parse) => readonly string[];
  /** Tags of the data at hand (`vblex`, `Gender=Fem`), which rules may then name without quotes. */
  readonly extraTags?: Iterable<string>;
}

/** Other names of features, in lower case. */
const SYNONYMS = new Map(
  Object.entries({
    polarity: 'sense',
    deriv: 'suffix',
    derivation: 'suffix',
    lemma: 'root',
    r: 'root',
    form: 'lex',
    upos: 'finalcat',
    agreement: 'agr',
  }),
);
/** Their values are keyed by the first alias in the tag set, which is what they have in common with another feature. */
const UNIFYING = ['Agr', 'Poss', 'Subcat'];
const CATEGORIES = ['Cat', 'Finalcat', 'Conv'];
const NONE: readonly string[] = [];
/** Keeps a file of many declarations and many mistakes quick to check. */
const MOST_SUGGESTIBLE = 100;
const LAYER = /\[\w+\]$/;

const lookupName = (name: string): string => SYNONYMS.get(name.toLowerCase()) ?? name.toLowerCase();

/** The features that one grammar can name, with their values: Turkish, universal and declared. */
export class Vocabulary {
  readonly #features = new Map<string, Feature>();
  readonly #paths = new Map<string, FeaturePath>();
  /** For each feature, the bare tags (in lower case) that a `feature` statement gave it. */
  readonly #declared = new Map<Feature, Set<string>>();
  readonly #tagFeatures = new WeakMap<InflectionalGroup, Map<Feature, string[]>>();

  constructor(declarations: readonly DeclarationSyntax[], options: VocabularyOptions) {
    for (const feature of wordFeatures()) this.#features.set(feature.name.toLowerCase(), feature);
    this.#addStructure();
    this.#addTurkish(options.markers);
    for (const tag of UNIVERSAL_CATEGORIES.split(' ')) this.#declareTag(tag);
    for (const [name, values] of Object.entries(UNIVERSAL_FEATURES)) {
      for (const value of values.split(' ')) this.#ensure(name).declare(value);
    }
    for (const tag of options.extraTags ?? []) this.#declareTag(tag);
    for (const { feature, values } of declarations) {
      for (const { text } of values) {
        this.#declareTag(text);
        if (feature) this.#declareValue(this.#ensure(feature.text), text);
      }
    }
  }

  get features(): Feature[] {
    return [...this.#features.values()];
  }

  feature(name: string): Feature | undefined {
    const known = this.#features.get(lookupName(name));
    const base = known ? undefined : this.#features.get(lookupName(name.replace(LAYER, '')));
    if (!base) return known;
    const layered = this.#ensure(name);
    for (const value of base.distinctValues()) layered.add(value);
    return layered;
  }

  /** Looks up `Case` or `Stem.Case`. Returns the reason as text when there is no such thing. */
  path(written: string): FeaturePath | string {
    const prefixes = written.split('.');
    let name = prefixes.pop() ?? '';
    if (name.toLowerCase() === 'stem') {
      prefixes.push(name);
      name = 'Cat';
    }
    const feature = this.feature(name);
    if (!feature) return `unknown feature "${name}"${suggestion(name, this.#suggestibleNames())}`;
    if (prefixes.length > 0 && !feature.ofGroup) return `${feature.name} belongs to the whole word; drop the prefix`;
    const lower = prefixes.map((prefix) => prefix.toLowerCase());
    let group: GroupChoice = lower.length;
    if (lower.length === 0 && feature.name === 'Cat') group = 'first';
    else if (lower.length === 1 && (lower[0] === 'first' || lower[0] === 'any')) group = lower[0];
    else if (lower.some((prefix) => prefix !== 'stem')) return 'only the prefix Stem can be repeated; keep one prefix';
    const key = `${group}.${feature.name}`;
    const path = this.#paths.get(key) ?? new FeaturePath(feature, group);
    this.#paths.set(key, path);
    return path;
  }

  /** Makes `name` a feature, read from tags of the form `name=value`. */
  admit(name: string): void {
    this.#ensure(name);
  }

  *#suggestibleNames(): Iterable<string> {
    let left = MOST_SUGGESTIBLE;
    for (const { name } of this.#features.values()) {
      if (left-- === 0) break;
      yield name;
    }
    yield* ['LP', 'SP', 'Stem', 'Phrase', 'Careful', 'None', 'Unambiguous'];
  }

  #ensure(name: string): Feature {
    const known = this.#features.get(lookupName(name));
    if (known) return known;
    const feature = new Feature(name);
    feature.ofGroup = (group) => this.#sortTags(group).get(feature) ?? NONE;
    this.#features.set(lookupName(name), feature);
    return feature;
  }

  #declareValue(feature: Feature, tag: string): void {
    feature.declare(tag);
    this.#declared.set(feature, (this.#declared.get(feature) ?? new Set<string>()).add(tag.toLowerCase()));
  }

  #declareTag(tag: string): void {
    const equals = tag.indexOf('=');
    if (equals < 1) for (const name of [...CATEGORIES, 'Tag']) this.#ensure(name).declare(tag);
    else for (const value of tag.slice(equals + 1).split(',')) this.#ensure(tag.slice(0, equals)).declare(value);
  }

  /** Sorts the tags after a group's category under the features that they are values of. */
  #sortTags(group: InflectionalGroup): Map<Feature, string[]> {
    const known = this.#tagFeatures.get(group);
    if (known) return known;
    const sorted = new Map<Feature, string[]>();
    const put = (feature: Feature | undefined, text: string): void => {
      if (feature) sorted.set(feature, [...(sorted.get(feature) ?? []), feature.keyOf(text)]);
    };
    const anyTag = this.#ensure('Tag');
    for (const tag of group.tags.slice(1)) {
      const equals = tag.indexOf('=');
      if (equals > 0) {
        for (const value of tag.slice(equals + 1).split(',')) put(this.feature(tag.slice(0, equals)), value);
        continue;
      }
      const info = anyTag.values.get(tag.toLowerCase())?.info;
      for (const { feature, category } of info?.uses ?? []) {
        if (info && (category === undefined || category === group.category)) put(this.#ensure(feature), info.tag);
      }
      for (const [feature, tags] of this.#declared) if (tags.has(tag.toLowerCase())) put(feature, tag);
    }
    this.#tagFeatures.set(group, sorted);
    return sorted;
  }

  #addStructure(): void {
    const [cat, finalcat, conv] = CATEGORIES.map((name) => this.#ensure(name));
    cat.ofGroup = finalcat.ofGroup = (group) => [cat.keyOf(group.category)];
    conv.ofGroup = (group, derived) => (derived ? [cat.keyOf(group.category)] : []);
    const tag = this.#ensure('Tag');
    tag.ofGroup = (group) => group.tags.map((text) => tag.keyOf(text));
    const whole = this.#ensure('Group');
    whole.fold = (text) => text.toLowerCase();
    whole.ofGroup = (group) => [group.text.toLowerCase()];
    this.#ensure('XPOS').fold = (text) => text;
  }

  #addTurkish(markersOf: VocabularyOptions['markers']): void {
    const { tags, markers } = turkishTagset();
    const add = (name: string, info: TagInfo, names = [info.tag, ...info.aliases]): void =>
      this.#ensure(name).add({ key: UNIFYING.includes(name) ? info.aliases[0] : info.tag, tag: info.tag, info }, names);
    const alsoIn: Readonly<Record<string, readonly string[]>> = {
      Cat: ['Finalcat', 'Conv'],
      Tam: ['Tam1', 'Tam2'],
      Type: ['Sub'],
      Sem: ['Sub'],
    };
    for (const info of [...tags, ...markers]) {
      for (const { feature } of info.uses) for (const name of [feature, ...(alsoIn[feature] ?? [])]) add(name, info);
    }
    // A tag's own name comes before any alias: as a Tag, Abl is the case and not PCAbl.
    const anyTag = this.#ensure('Tag');
    const values = tags.map((info) => ({ key: info.tag, tag: info.tag, info }));
    for (const value of values) anyTag.add(value);
    for (const value of values) anyTag.add(value, value.info.aliases);

    const [tam, type, sub] = ['Tam', 'Type', 'Sub'].map((name) => this.#ensure(name));
    this.#ensure('Tam1').ofGroup = (group) => this.#sortTags(group).get(tam)?.slice(0, 1) ?? [];
    this.#ensure('Tam2').ofGroup = (group) => this.#sortTags(group).get(tam)?.slice(1, 2) ?? [];
    sub.ofGroup = type.ofGroup;
    const [sem, subcat] = [this.#ensure('Sem'), this.#ensure('Subcat')];
    sem.ofGroup = undefined;
    // Three features read the markers of each parse, one after another.
    let asked: Parse | undefined;
    let given = NONE;
    const marked = (keys: (marked: readonly string[]) => readonly string[]): Feature['ofWord'] => {
      const known = new WeakMap<readonly string[], readonly string[]>();
      return ({ parse }) => {
        if (parse !== asked) given = markersOf?.(parse) ?? NONE;
        asked = parse;
        if (given.length === 0) return NONE;
        return known.get(given) ?? known.set(given, keys(given)).get(given) ?? NONE;
      };
    };
    for (const feature of [sem, sub]) feature.ofWord = marked((found) => found.map((marker) => feature.keyOf(marker)));
    subcat.ofWord = marked((found) => found.flatMap((marker) => subcat.values.get(marker.toLowerCase())?.key ?? []));
  }
}
