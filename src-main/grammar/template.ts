import { type Inflection, inflectionFrom, inflectionOf, inflectionOfGroups, type Parse } from '../morphology/parse.ts';
import { LIMITS } from '../text/limits.ts';
import type { ConditionCompiler } from './condition-compiler.ts';
import type { Source } from './diagnostic.ts';
import type { Feature } from './feature.ts';
import type { ActionSyntax } from './syntax.ts';

/** How `Compose` builds a unit's parse. Its texts may hold variables. */
export interface Template {
  /** Empty for the default root. */
  readonly root: string;
  /** Tags in Oflazer's notation that replace the last word's inflection, or with `derives`, follow it. */
  readonly tags: string;
  readonly derives: boolean;
  /** From a 1994 feature list. */
  readonly category: { readonly feature: Feature; readonly value: string } | undefined;
  readonly features: readonly { readonly feature: Feature; readonly value: string }[];
}

export const VARIABLE = /_[\p{L}\p{N}]+/gu;
const TAGS_BEGIN = /\^DB\+|\+/;
const PLAIN: Template = { root: '', tags: '', derives: false, category: undefined, features: [] };

/** Every text of the template, in which variables may stand. */
export function templateTexts({ root, tags, category, features }: Template): string[] {
  return [root, tags, category?.value ?? '', ...features.map(({ value }) => value)];
}

export function compileTemplate(action: ActionSyntax, source: Source, compiler: ConditionCompiler): Template {
  const { argument, list } = action;
  if (action.end - action.start > LIMITS.tokenLength) {
    compiler.fail(source, action.name, `a template has at most ${LIMITS.tokenLength} characters; shorten it`);
    return PLAIN;
  }
  if (argument) {
    if (argument.kind !== 'string') compiler.fail(source, argument, 'a template is in quotes: Compose = "+Adverb"');
    const cut = TAGS_BEGIN.exec(argument.text);
    const tags = cut ? argument.text.slice(cut.index + cut[0].length) : '';
    const anyTag = compiler.vocabulary.feature('Tag');
    for (const tag of tags === '' ? [] : inflectionOf(tags).groups.flatMap((group) => group.tags)) {
      if (anyTag && !/[_=]/.test(tag)) compiler.checkValue(source, anyTag, { ...argument, kind: 'word', text: tag });
    }
    return { ...PLAIN, root: argument.text.slice(0, cut?.index).trim(), tags, derives: cut?.[0] === '^DB+' };
  }
  let template = PLAIN;
  for (const [name, value] of list ?? []) {
    const feature = compiler.path(source, { ...name, text: name.text.replaceAll('*', '') })?.feature;
    if (!feature) continue;
    if (value.kind !== 'variable') compiler.checkValue(source, feature, value);
    const setting = { feature, value: value.text };
    if (feature.name === 'Root') template = { ...template, root: value.text.trim() };
    else if (feature.name === 'Cat' || feature.name === 'Finalcat') template = { ...template, category: setting };
    else if (feature.ofGroup) template = { ...template, features: [...template.features, setting] };
    else compiler.fail(source, name, `a template cannot set ${feature.name}; set *R*, *CAT* or a tag's feature`);
  }
  return template;
}

/** The unit's inflection, and whether it carries on that of its last word. `fill` puts values for variables. */
export function composedInflection(
  template: Template,
  last: Parse,
  fill: (text: string) => string,
): { inflection: Inflection; kept: boolean } {
  const own = last.inflection.groups;
  if (template.tags !== '') {
    const given = inflectionOf(fill(template.tags)).groups;
    const groups = template.derives ? [...own, ...given] : given;
    return { inflection: inflectionOfGroups(groups), kept: template.derives };
  }
  const { category } = template;
  const wanted = category?.feature.tagOf(fill(category.value)) ?? own[0].category;
  const kept = !category || category.feature.keyOf(wanted) === category.feature.keyOf(own[0].category);
  if (kept && template.features.length === 0) return { inflection: last.inflection, kept };
  const groups = kept ? own.map((group) => [...group.tags]) : [[wanted]];
  let added = 0;
  for (const { feature, value } of template.features) {
    const tag = feature.tagOf(fill(value));
    const isRival = (other: string, index: number): boolean =>
      index > 0 && feature.tagOf(other) === other && feature.knows(other);
    const group = feature.name === 'Tag' ? undefined : groups.findLast((tags) => tags.some(isRival));
    if (group) group[group.findIndex(isRival)] = tag;
    else if (!groups[0].includes(tag)) groups[0].splice(++added, 0, tag);
  }
  return { inflection: inflectionFrom(groups), kept };
}
