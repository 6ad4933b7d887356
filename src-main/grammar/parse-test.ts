import type { FeaturePath, Reading } from './feature.ts';

interface TestShape {
  /** `is`: the feature has one of `values`, or with none given, any value. */
  readonly kind: 'is' | 'not' | 'all' | 'any';
  readonly path: FeaturePath | undefined;
  readonly values: ReadonlySet<string> | undefined;
  readonly parts: readonly ParseTest[];
}

/** A condition on one parse, free of variables. Within a grammar, equal tests are one object. */
export interface ParseTest extends TestShape {
  readonly id: number;
  /** Of its content: the same in every grammar. */
  readonly hash: number;
  /** It reads more than the tags. */
  readonly lexical: boolean;
  /** How many conditions evaluating it may visit. */
  readonly size: number;
}

/** FNV-1a. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

export function passes(test: ParseTest, reading: Reading): boolean {
  const { kind, path, values, parts } = test;
  if (path) {
    const keys = path.read(reading);
    if (!values) return keys.length > 0;
    for (let index = 0; index < keys.length; index++) if (values.has(keys[index])) return true;
    return false;
  }
  if (kind === 'not') return !passes(parts[0], reading);
  const decisive = kind === 'any';
  for (let index = 0; index < parts.length; index++) if (passes(parts[index], reading) === decisive) return decisive;
  return !decisive;
}

/** The tests that must all pass for this one to. */
export const conjunctsOf = (test: ParseTest): readonly ParseTest[] => (test.kind === 'all' ? test.parts : [test]);

/** A test whose answer is kept as a bit for each parse of each word type: `bit` of element `slot` in the parse's row. */
export interface Mask {
  readonly test: ParseTest;
  readonly index: number;
  readonly slot: number;
  readonly bit: number;
}

/** Builds the tests of one grammar, and numbers those that become masks. */
export class TestTable {
  readonly masks: Mask[] = [];
  readonly #tests = new Map<string, ParseTest>();
  readonly #maskOf = new Map<ParseTest, Mask>();

  is(path: FeaturePath, values?: Iterable<string>): ParseTest {
    const set = values && new Set(values);
    const key = set ? `${path.key}=${JSON.stringify([...set].sort())}` : path.key;
    return this.#intern(key, { kind: 'is', path, values: set, parts: [] });
  }

  not(test: ParseTest): ParseTest {
    return test.kind === 'not' ? test.parts[0] : this.#combine('not', [test]);
  }

  all(tests: readonly ParseTest[]): ParseTest {
    return this.#combine('all', tests.flatMap(conjunctsOf));
  }

  any(tests: readonly ParseTest[]): ParseTest {
    return this.#combine('any', tests);
  }

  mask(test: ParseTest): Mask {
    const known = this.#maskOf.get(test);
    if (known) return known;
    const index = this.masks.length;
    const mask = { test, index, slot: index >> 5, bit: 1 << (index & 31) };
    this.masks.push(mask);
    this.#maskOf.set(test, mask);
    return mask;
  }

  #combine(kind: TestShape['kind'], tests: readonly ParseTest[]): ParseTest {
    const parts = [...new Set(tests)].sort((a, b) => a.hash - b.hash);
    if (kind !== 'not' && parts.length === 1) return parts[0];
    const key = `${kind}(${parts.map((part) => part.id)})`;
    return this.#intern(key, { kind, path: undefined, values: undefined, parts });
  }

  #intern(key: string, { kind, path, values, parts }: TestShape): ParseTest {
    const known = this.#tests.get(key);
    if (known) return known;
    const hash = hashOf(path ? key : `${kind}(${parts.map((part) => part.hash)})`);
    const lexical = path?.lexical ?? parts.some((part) => part.lexical);
    const size = parts.reduce((sum, part) => sum + part.size, 1);
    const test = { kind, path, values, parts, id: this.#tests.size, hash, lexical, size };
    this.#tests.set(key, test);
    return test;
  }
}
