/** Parses described as conditions of the rule language. */
import { quote } from '../../grammar/rule-text.ts';
import { type InflectionalGroup, lastGroup, type Parse } from '../../morphology/parse.ts';
import { featureOf, turkishTagset } from '../../morphology/tagset.ts';

export interface Condition {
  /** `Case = Dat` */
  readonly text: string;
  /** `Dat`, for a rule's name and reason. */
  readonly value: string;
}

/** The features of the tag set that a rule can name as they are. Any other tag is asked for as a `Tag`. */
const NAMED = ['Suffix', 'Type', 'Agr', 'Poss', 'Case', 'Sense', 'Subcat'];

const condition = (feature: string, value: string, written = value): Condition => ({
  text: `${feature} = ${written}`,
  value,
});

/** A tag of another tag set goes in quotes, which the rule language does not check. */
const spelled = (tag: string): string => (turkishTagset().find(tag)?.tag === tag ? tag : quote(tag));

function ofTag(tag: string, group: InflectionalGroup, prefix = ''): Condition {
  const feature = featureOf(tag, group) ?? '';
  return condition(prefix + (NAMED.includes(feature) ? feature : 'Tag'), tag, spelled(tag));
}

const ofCategory = (feature: string, { category }: InflectionalGroup): Condition =>
  condition(feature, category, turkishTagset().find(category)?.feature === 'Cat' ? category : quote(category));

export const categoryOf = (parse: Parse): Condition => ofCategory('Finalcat', lastGroup(parse));
export const rootOf = ({ root }: Parse): Condition => condition('Root', root, quote(root));
export const formOf = (form: string): Condition => condition('Lex', form, quote(form));
export const wholeOf = ({ text, inflection }: Parse): Condition => condition('Parse', inflection.text, quote(text));

/** The tags of the last group, the outermost first, as those say most about a word's place in its sentence. */
export function tagsOf(parse: Parse): Condition[] {
  const group = lastGroup(parse);
  return group.tags
    .slice(1)
    .map((tag) => ofTag(tag, group))
    .reverse();
}

/** All that the tags say, the most telling first. */
function traitsOf(parse: Parse): Condition[] {
  const { groups } = parse.inflection;
  return [
    categoryOf(parse),
    ...tagsOf(parse),
    ofCategory('Cat', groups[0]),
    groups.length === 1 ? { text: 'not Stem', value: 'underived' } : { text: 'Stem', value: 'derived' },
    ...(lastGroup(parse).tags.some((tag) => featureOf(tag, lastGroup(parse)) === 'Type')
      ? []
      : [{ text: 'not Type', value: 'plain' }]),
    ...(groups.length > 1 ? groups[0].tags.slice(1).map((tag) => ofTag(tag, groups[0], 'First.')) : []),
  ];
}

/** A few conditions on the tags that `parse` meets and that no rival meets together. Undefined if there are none. */
export function tellingApart(parse: Parse, rivals: readonly Parse[]): Condition[] | undefined {
  const found: Condition[] = [];
  let left = rivals.map((rival) => new Set(traitsOf(rival).map(({ text }) => text)));
  for (const trait of traitsOf(parse)) {
    const sharing = left.filter((traits) => traits.has(trait.text));
    if (sharing.length < left.length) found.push(trait);
    left = sharing;
  }
  return left.length === 0 ? found : undefined;
}
