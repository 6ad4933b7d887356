/** Which tokens a search asks for. */
import type { Parse } from '../morphology/parse.ts';
import type { Word } from '../morphology/word.ts';
import { foldSpelling } from '../text/letter-case.ts';
import type { StoredToken } from './records.ts';

/** Every criterion that is given must hold. */
export interface Criteria {
  /** In `form`, `root`, `rule` and `annotator`, `*` stands for any letters. Case and circumflexes are ignored. */
  readonly form?: string;
  readonly root?: string;
  /** Tags that the parse has, separated by spaces or `+`; with `!` before one that it lacks. */
  readonly tags?: string;
  readonly rule?: string;
  readonly decidedBy?: string;
  readonly annotator?: string;
  readonly only?: 'toCheck' | 'flagged' | 'noted' | 'unsure' | 'guessed';
}

export interface Searchable extends Pick<StoredToken, 'decision' | 'flagged' | 'note'> {
  readonly word: Word;
  readonly parse: Parse | undefined;
  readonly decidedBy: string;
  readonly rules: readonly string[] | undefined;
  readonly toCheck: boolean;
}

type Test<T> = (value: T) => boolean;

const fold = (text: string): string => foldSpelling(text.normalize('NFC')).replace(/[’‘ʼ`´]/g, "'");

function remembered<T>(test: Test<T>): Test<T> {
  const known = new Map<T, boolean>();
  return (value) => {
    let verdict = known.get(value);
    if (verdict === undefined) {
      verdict = test(value);
      known.set(value, verdict);
    }
    return verdict;
  };
}

/** Takes each piece between stars at its first place, so that no pattern can make it backtrack. */
function wildcard(pattern: string): Test<string> {
  const [head, ...inner] = fold(pattern.trim()).split('*');
  const tail = inner.pop();
  return remembered((given) => {
    const text = fold(given);
    if (tail === undefined) return text === head;
    let at = text.startsWith(head) ? head.length : Number.POSITIVE_INFINITY;
    for (const piece of inner) {
      const found = text.indexOf(piece, at);
      if (found < 0) return false;
      at = Math.max(at, found + piece.length);
    }
    return text.length - tail.length >= at && text.endsWith(tail);
  });
}

function tagTest(tags: string): Test<Parse['inflection']> {
  const wanted = tags
    .toLowerCase()
    .split(/\^db|[\s+,]/)
    .filter((tag) => tag !== '');
  return remembered(({ groups }) => {
    const present = new Set(groups.flatMap((group) => group.tags.map((tag) => tag.toLowerCase())));
    return wanted.every((tag) => (tag.startsWith('!') ? !present.has(tag.slice(1)) : present.has(tag)));
  });
}

const KINDS: Readonly<Record<NonNullable<Criteria['only']>, Test<Searchable>>> = {
  toCheck: (token) => token.toCheck,
  flagged: (token) => token.flagged === true,
  noted: (token) => token.note !== undefined,
  unsure: (token) => (token.decision?.parses.length ?? 0) > 1,
  guessed: ({ word }) => word.guessed || word.parses.length === 0,
};

export function tokenTest({ form, root, tags, rule, decidedBy, annotator, only }: Criteria): Test<Searchable> {
  const tests: Test<Searchable>[] = only ? [KINDS[only]] : [];
  const add = <T>(
    given: string | undefined,
    make: (given: string) => Test<T>,
    values: (token: Searchable) => T | undefined,
  ) => {
    if (!given?.trim()) return;
    const test = make(given);
    tests.push((token) => {
      const value = values(token);
      return value !== undefined && test(value);
    });
  };
  const anyOf = (pattern: string): Test<readonly string[]> => {
    const test = wildcard(pattern);
    return (names) => names.some((name) => test(name));
  };
  add(form, wildcard, (token) => token.word.form);
  add(root, wildcard, (token) => token.parse?.root);
  add(tags, tagTest, (token) => token.parse?.inflection);
  add(rule, anyOf, (token) => token.rules);
  add(decidedBy, wildcard, (token) => token.decidedBy);
  add(annotator, wildcard, (token) => token.decision?.annotator);
  return (token) => tests.every((test) => test(token));
}
