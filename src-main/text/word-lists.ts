import { readFileSync } from 'node:fs';
import { foldCase, upperCase } from './letter-case.ts';
import { resourcePath } from './resources.ts';

/** The lists of rules/turkish/abbreviations.txt, each entry in every letter case that it matches. */
export interface WordLists {
  readonly leading: ReadonlySet<string>;
  readonly trailing: ReadonlySet<string>;
  readonly openers: ReadonlySet<string>;
  readonly prefixes: ReadonlySet<string>;
}

function spellings(entry: string): string[] {
  const capitals = upperCase(entry);
  return entry === foldCase(entry) ? [entry, capitals[0] + entry.slice(1), capitals] : [entry, capitals];
}

function readLists(): WordLists {
  const text = readFileSync(resourcePath('rules', 'turkish', 'abbreviations.txt'), 'utf8').replace(/^#.*/gm, '');
  const list = (name: string): Set<string> => {
    const body = text.split(`[${name}]`)[1]?.split('[')[0] ?? '';
    return new Set(body.match(/\S+/g)?.flatMap(spellings));
  };
  return { leading: list('leading'), trailing: list('trailing'), openers: list('openers'), prefixes: list('prefixes') };
}

let lists: WordLists | undefined;

export function wordLists(): WordLists {
  lists ??= readLists();
  return lists;
}
