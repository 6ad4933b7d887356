import { foldSpelling } from '../text/letter-case.ts';
import { turkishData } from './data-file.ts';
import type { Parse } from './parse.ts';

type MarkersByRoot = Map<string, string[]>;

const NONE: readonly string[] = [];
let byCategory: Map<string, MarkersByRoot> | undefined;

function markedRoots(category: string): MarkersByRoot | undefined {
  if (!byCategory) {
    byCategory = new Map();
    for (const { fields } of turkishData('markers.txt')) {
      const [name, markers, ...roots] = fields;
      const marked: MarkersByRoot = byCategory.get(name) ?? new Map();
      byCategory.set(name, marked);
      for (const root of roots) marked.set(root, [...new Set([...(marked.get(root) ?? []), ...markers.split(',')])]);
    }
  }
  return byCategory.get(category);
}

/** The semantic markers and subcategorization of a parse's root, from rules/turkish/markers.txt. */
export function markersOf(parse: Parse): readonly string[] {
  return markedRoots(parse.inflection.groups[0].category)?.get(foldSpelling(parse.root)) ?? NONE;
}

export function rootsMarked(category: string, marker: string): string[] {
  return [...(markedRoots(category) ?? [])].filter(([, markers]) => markers.includes(marker)).map(([root]) => root);
}
