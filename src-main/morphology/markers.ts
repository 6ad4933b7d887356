import { foldSpelling } from '../text/letter-case.ts';
import { WordMap } from '../text/word-map.ts';
import { turkishData } from './data-file.ts';
import type { Parse } from './parse.ts';

type MarkersByCategory = Map<string, readonly string[]>;

const NONE: readonly string[] = [];
let marked: { readonly all: Map<string, MarkersByCategory>; readonly byRoot: WordMap<MarkersByCategory> } | undefined;

function markedRoots(): NonNullable<typeof marked> {
  if (!marked) {
    const all = new Map<string, MarkersByCategory>();
    for (const { fields } of turkishData('markers.txt')) {
      const [category, markers, ...roots] = fields;
      for (const root of roots) {
        const own: MarkersByCategory = all.get(root) ?? new Map();
        all.set(root, own.set(category, [...new Set([...(own.get(category) ?? []), ...markers.split(',')])]));
      }
    }
    marked = { all, byRoot: new WordMap(all) };
  }
  return marked;
}

/** The semantic markers and subcategorization of a parse's root, from rules/turkish/markers.txt. */
export function markersOf(parse: Parse): readonly string[] {
  return markedRoots().byRoot.get(foldSpelling(parse.root))?.get(parse.inflection.groups[0].category) ?? NONE;
}

export function rootsMarked(category: string, marker: string): string[] {
  return [...markedRoots().all].filter(([, own]) => own.get(category)?.includes(marker)).map(([root]) => root);
}
