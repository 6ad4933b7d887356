import { readFileSync } from 'node:fs';
import { resourcePath } from '../text/resources.ts';
import { suggestion } from '../text/suggestion.ts';
import type { InflectionalGroup, Parse } from './parse.ts';

/** A feature that a tag is a value of, in groups of any category or of one. */
export interface TagUse {
  readonly feature: string;
  readonly category?: string;
}

export interface TagInfo {
  readonly tag: string;
  /** The main feature, by its name in the rule language. `Cat` for a category. */
  readonly feature: string;
  readonly uses: readonly TagUse[];
  /** The categories that the tag may follow. */
  readonly categories: readonly string[];
  /** The papers' names and older corpus spellings. They name the tag within its features only. */
  readonly aliases: readonly string[];
  readonly en: string;
  readonly tr: string;
}

export interface Tagset {
  readonly tags: readonly TagInfo[];
  /** What the lexicon may say of a root. */
  readonly markers: readonly TagInfo[];
  /** Looks up a tag as a parse spells it, older spellings (`PersP`, `Adv`) included. */
  find(tag: string): TagInfo | undefined;
}

const wordsOf = (field: string): string[] => field.split(' ').filter((word) => word !== '');

function readRow(line: string): TagInfo {
  const [tag, features, categories, aliases, en, tr] = line.split('\t');
  const uses = wordsOf(features).map((use): TagUse => {
    const [feature, category] = use.split(':');
    return { feature, category };
  });
  return { tag, feature: uses[0].feature, uses, categories: wordsOf(categories), aliases: wordsOf(aliases), en, tr };
}

function readTagset(): Tagset {
  const rows = readFileSync(resourcePath('rules', 'turkish', 'tagset.tsv'), 'utf8')
    .split(/\r?\n/)
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map(readRow);
  const tags = rows.filter((row) => row.feature !== 'Sem');
  const bySpelling = new Map(tags.map((info) => [info.tag, info]));
  for (const info of tags) for (const alias of info.aliases) if (!bySpelling.has(alias)) bySpelling.set(alias, info);
  return { tags, markers: rows.filter((row) => row.feature === 'Sem'), find: (tag) => bySpelling.get(tag) };
}

let shipped: Tagset | undefined;

export function turkishTagset(): Tagset {
  shipped ??= readTagset();
  return shipped;
}

/** The feature that a tag fills in this group: `Reflex` is a `Voice` of a verb and a `Type` of a pronoun. */
export function featureOf(tag: string, group: InflectionalGroup): string | undefined {
  const info = turkishTagset().find(tag);
  return (info?.uses.find((use) => use.category === group.category) ?? info)?.feature;
}

const SINGLE_VALUED = new Set(['Agr', 'Poss', 'Case', 'Sense', 'Subcat']);
const REQUIRED: Readonly<Record<string, readonly string[]>> = {
  Noun: ['Agr', 'Poss', 'Case'],
  Pron: ['Agr', 'Poss', 'Case'],
  Postp: ['Subcat'],
};

function checkGroup(group: InflectionalGroup, derived: boolean, last: boolean): string | undefined {
  const { tags, find } = turkishTagset();
  const hint = (tag: string, among: readonly TagInfo[]): string =>
    suggestion(
      tag,
      among.map((info) => info.tag),
    );
  const category = find(group.category);
  if (category?.feature !== 'Cat') {
    const categories = tags.filter((info) => info.feature === 'Cat');
    return `unknown category "${group.category}"${hint(group.category, categories)}`;
  }
  const filled = new Map<string, string>();
  for (const tag of group.tags.slice(1)) {
    const info = find(tag);
    if (!info) return `unknown tag "${tag}"${hint(tag, tags)}`;
    if (!info.categories.includes(category.tag)) return `"${tag}" cannot follow ${category.tag}`;
    const rival = SINGLE_VALUED.has(info.feature) ? filled.get(info.feature) : undefined;
    if (rival) return `"${rival}" and "${tag}" are both values of ${info.feature}; keep one`;
    for (const use of info.uses) filled.set(use.feature, tag);
  }
  if (derived && !filled.has('Suffix')) return `the derived group "${group.text}" names no suffix; add one, or Zero`;
  // Some suffixes go on an uninflected stem: çocuk+Noun^DB+Adj+Almost.
  if (!last && ![...filled.keys()].some((feature) => SINGLE_VALUED.has(feature))) return undefined;
  const missing = REQUIRED[category.tag]?.find((feature) => !filled.has(feature));
  if (!missing) return undefined;
  const example = tags.find((info) => info.feature === missing)?.tag;
  return `"${group.text}" has no ${missing}; add a tag such as ${example}`;
}

/** Why a Turkish parse is not well formed, if it is not. */
export function checkParse(parse: Parse): string | undefined {
  const { groups } = parse.inflection;
  return groups.map((group, index) => checkGroup(group, index > 0, index === groups.length - 1)).find((fault) => fault);
}
