/** Editing one inflectional group by switching tags on and off. */
import type { TagInfo } from '../../src-main/workbench/api.ts';

/** The order of features within a group. */
const ORDER = [
  'Cat',
  'Voice',
  'Modality',
  'Aspect',
  'Suffix',
  'Type',
  'Subcat',
  'Sense',
  'Tense',
  'Mood',
  'Agr',
  'Poss',
  'Case',
  'Tam',
];
const REPEATABLE = new Set(['Tense', 'Mood']);
const OPENING: Readonly<Record<string, readonly string[]>> = {
  Noun: ['A3sg', 'Pnon', 'Nom'],
  Pron: ['A3sg', 'Pnon', 'Nom'],
  Verb: ['Pos'],
};

export const readGroups = (text: string): string[][] =>
  text.split(/\^DB/).map((group) => group.split(/[+\s]/).filter((tag) => tag !== ''));

export const writeGroups = (groups: readonly (readonly string[])[]): string =>
  groups.map((tags) => tags.join('+')).join('^DB+');

function featureIn(category: string, info: TagInfo | undefined): string {
  return (info?.uses.find((use) => use.category === category) ?? info)?.feature ?? '';
}

/** The tags that may stand in a group of this category, by feature. Only a derived group names a suffix. */
export function choicesFor(
  tags: readonly TagInfo[],
  category: string | undefined,
  derived: boolean,
): [string, TagInfo[]][] {
  const allowed = tags.filter(
    (info) => info.tag !== 'Unknown' && (info.feature === 'Cat' || info.categories.includes(category ?? '')),
  );
  return ORDER.slice(0, 1)
    .concat(derived ? ORDER.slice(1) : ORDER.slice(ORDER.indexOf('Type')))
    .map((feature): [string, TagInfo[]] => [
      feature,
      allowed.filter(
        (info) => featureIn(category ?? '', info) === feature || (feature === 'Cat' && info.feature === 'Cat'),
      ),
    ])
    .filter(([, infos]) => infos.length > 0);
}

/** A new category starts the group afresh. Another tag goes into its place, where it ousts its rival. */
export function switchTag(tags: readonly TagInfo[], group: readonly string[], feature: string, tag: string): string[] {
  if (feature === 'Cat') return [tag, ...(OPENING[tag] ?? [])];
  const [category, ...rest] = group;
  if (rest.includes(tag)) return [category, ...rest.filter((other) => other !== tag)];
  const featureOf = (other: string): string =>
    featureIn(
      category,
      tags.find((info) => info.tag === other),
    );
  const kept = rest.filter((other) => REPEATABLE.has(feature) || featureOf(other) !== feature);
  const rank = (name: string): number => ORDER.indexOf(name === 'Mood' ? 'Tense' : name);
  const after = kept.findIndex((other) => rank(featureOf(other)) > rank(feature));
  kept.splice(after < 0 ? kept.length : after, 0, tag);
  return [category, ...kept];
}
