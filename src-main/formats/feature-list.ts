/** A parse as the 1994 paper prints it: `((*CAT* N)(*R* "ev")(*AGR* 3SG)(*POSS* NONE)(*CASE* GEN))`. */
import { type InflectionalGroup, inflectionFrom, makeParse, type Parse } from '../morphology/parse.ts';
import { featureOf, type TagInfo, turkishTagset } from '../morphology/tagset.ts';

/** A symbol stands for a tag of the tag set, and a string for any tag just as it is spelled. */
export interface Atom {
  readonly text: string;
  readonly quoted: boolean;
}

export const lispString = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The paper's name for each feature that the rule language calls otherwise. */
const paperFeature = (feature: string): string => (feature === 'Type' ? 'SUB' : feature.toUpperCase());

/** The values that the paper spells otherwise than by the tag in capitals. The tag set has them as aliases. */
const PAPER_VALUE = /^(N|V|PN|Adv|Punct|NONE|[123](SG|PL)|Nom|Acc|Dat|Loc|Abl|Gen|Ins)$/;

function writeValue(tag: string): string {
  const info = turkishTagset().find(tag);
  if (info?.tag !== tag) return lispString(tag);
  return (info.aliases.find((alias) => PAPER_VALUE.test(alias)) ?? tag).toUpperCase();
}

function writeFeature(tag: string, group: InflectionalGroup): string {
  const feature = featureOf(tag, group);
  // A category among the later tags must not look like the start of a parse.
  return feature && feature !== 'Cat'
    ? `(*${paperFeature(feature)}* ${writeValue(tag)})`
    : `(*TAG* ${lispString(tag)})`;
}

function writeCategory({ category }: InflectionalGroup): string {
  return turkishTagset().find(category)?.feature === 'Cat' ? writeValue(category) : lispString(category);
}

export function writeFeatureList({ root, inflection }: Parse): string {
  const groups = inflection.groups.map((group, at) => {
    const tags = group.tags.slice(1);
    const suffix = at > 0 && tags.length > 0 && featureOf(tags[0], group) === 'Suffix' ? tags.shift() : undefined;
    const opening =
      at === 0
        ? `(*CAT* ${writeCategory(group)})(*R* ${lispString(root)})`
        : `(*CONV* ${writeCategory(group)}${suffix ? ` ${writeValue(suffix)}` : ''})`;
    return opening + tags.map((tag) => writeFeature(tag, group)).join('');
  });
  return `(${groups.join('')})`;
}

let tagsByValue: Map<string, string> | undefined;

function indexTags(tags: readonly TagInfo[]): Map<string, string> {
  const index = new Map<string, string>();
  for (const spellings of [(info: TagInfo) => info.aliases, (info: TagInfo) => [info.tag]]) {
    for (const info of tags) {
      for (const { feature } of info.uses) {
        for (const name of spellings(info)) index.set(`${paperFeature(feature)} ${name.toUpperCase()}`, info.tag);
      }
    }
  }
  return index;
}

function readValue(feature: string, { text, quoted }: Atom): string {
  tagsByValue ??= indexTags(turkishTagset().tags);
  return quoted ? text : (tagsByValue.get(`${feature} ${text.toUpperCase()}`) ?? text);
}

/** The paper names a suffix by its spelling in quotes, "yarak", and a conversion that has none by NONE. */
function readSuffix(atom: Atom): string {
  if (!atom.quoted) return atom.text.toUpperCase() === 'NONE' ? 'Zero' : readValue('SUFFIX', atom);
  return /^[a-z]+$/.test(atom.text) ? readValue('SUFFIX', { ...atom, quoted: false }) : atom.text;
}

/** Undefined where the features name no root or no category. */
export function readFeatureList(features: readonly (readonly Atom[])[]): Parse | undefined {
  let root = '';
  let category = '';
  const groups: string[][] = [[]];
  for (const [name, value, ...rest] of features) {
    const feature = name.text.replaceAll('*', '').toUpperCase();
    if (feature === 'R' || feature === 'ROOT') root = value.text;
    else if (feature === 'CAT') category = readValue('CAT', value);
    else if (feature === 'CONV') groups.push([readValue('CAT', value), ...rest.map(readSuffix)]);
    else groups[groups.length - 1].push(...[value, ...rest].map((atom) => readValue(feature, atom)));
  }
  groups[0].unshift(category);
  return root && category ? makeParse(root, inflectionFrom(groups)) : undefined;
}
