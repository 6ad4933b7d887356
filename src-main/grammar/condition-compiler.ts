import { LIMITS } from '../text/limits.ts';
import { suggestion } from '../text/suggestion.ts';
import { type Extent, Report, type Source } from './diagnostic.ts';
import type { Feature, FeaturePath } from './feature.ts';
import type { Lexeme } from './lexer.ts';
import { hashOf, type ParseTest, TestTable } from './parse-test.ts';
import { PhraseList } from './phrase-list.ts';
import type { ConditionSyntax, FileSyntax, SetSyntax } from './syntax.ts';
import { Vocabulary, type VocabularyOptions } from './vocabulary.ts';
import { LONGEST_AFFIX } from './word-features.ts';

export interface NameOptions extends VocabularyOptions {
  /** The data has tags that are not known yet, so an unknown feature or value is a warning and is taken as written. */
  readonly openTags?: boolean;
}

interface Value {
  readonly source: Source;
  readonly lexeme: Lexeme;
}

/** A phrase list, with the test that the last word of any of its phrases passes. */
export interface Phrases {
  readonly list: PhraseList;
  readonly lastWord: ParseTest;
  readonly hash: number;
}

const TOKEN_WORDS = ['sp', 'phrase', 'unambiguous', 'careful', 'none', 'has', 'barrier'];
const outOfPlace = (name: string): string => `${name} is about the token; put it directly in the term`;

/** Turns conditions on a parse into tests, looking up features, values and the sets of all files. */
export class ConditionCompiler {
  readonly report = new Report();
  readonly tests: TestTable;
  readonly vocabulary: Vocabulary;
  /** By name in lower case. */
  readonly sets = new Map<string, SetSyntax>();
  readonly #openTags: boolean;
  readonly #bySet = new Map<string, { result: unknown; faulty: boolean }>();
  readonly #entered = new Set<SetSyntax>();

  /** It shares the vocabulary and the tests of `earlier`, whose files must have the same declarations. */
  constructor(files: readonly FileSyntax[], options: NameOptions, earlier?: ConditionCompiler) {
    const declarations = files.flatMap((file) => file.declarations);
    this.#openTags = options.openTags === true;
    this.tests = earlier?.tests ?? new TestTable();
    this.vocabulary = earlier?.vocabulary ?? new Vocabulary(declarations, options);
    for (const set of files.flatMap((file) => file.sets)) {
      const earlier = this.sets.get(set.name.text.toLowerCase());
      const place = earlier && `${earlier.source.name}:${earlier.source.lineOf(earlier.start)}`;
      if (place) this.fail(set.source, set.name, `set "${set.name.text}" is already defined at ${place}; rename one`);
      else this.sets.set(set.name.text.toLowerCase(), set);
    }
  }

  /** Takes over the work on sets from a compiler with the same sets and tests. Faults are found, and told, anew. */
  takeSetsOf(earlier: ConditionCompiler): void {
    for (const [key, known] of earlier.#bySet) if (!known.faulty) this.#bySet.set(key, known);
  }

  /** Reports the faults of sets that no rule uses, too. */
  checkSets(): void {
    for (const set of this.sets.values()) {
      if (set.conditions) this.#setTest(set.source, set.name, 0);
      else for (const value of set.values ?? []) if (value.kind === 'set') this.#findSet(set.source, value);
    }
  }

  /** Reports an error, and returns a test to go on with. The rule will be dropped. */
  fail(source: Source, extent: Extent, message: string): ParseTest {
    this.report.error(source, extent, message);
    return this.tests.all([]);
  }

  path(source: Source, name: Lexeme): FeaturePath | undefined {
    if (TOKEN_WORDS.includes(name.text.toLowerCase())) return void this.fail(source, name, outOfPlace(name.text));
    const path = this.vocabulary.path(name.text);
    if (typeof path !== 'string') return path;
    if (!this.#openTags || name.text.includes('.')) return void this.fail(source, name, path);
    this.report.warn(source, name, path);
    this.vocabulary.admit(name.text);
    return this.path(source, name);
  }

  /** Reports a value that the feature does not have. One in quotes is taken on trust. */
  checkValue(source: Source, feature: Feature, lexeme: Lexeme): void {
    if (lexeme.text.length > LONGEST_AFFIX && (feature.name === 'Beginning' || feature.name === 'Ending')) {
      this.fail(source, lexeme, `${feature.name} takes at most ${LONGEST_AFFIX} letters; use Lex for a whole word`);
    }
    if (lexeme.kind === 'string' || feature.knows(lexeme.text)) return;
    const advice = this.report.full ? '' : this.#adviceOn(feature, lexeme.text);
    const message = `unknown ${feature.name.toLowerCase()} "${lexeme.text}"${advice}`;
    if (this.#openTags) this.report.warn(source, lexeme, message);
    else this.fail(source, lexeme, message);
  }

  #adviceOn(feature: Feature, text: string): string {
    const values = feature.distinctValues();
    const owner = this.vocabulary.feature('Tag')?.values.get(text.toLowerCase())?.info;
    if (owner) return `; it is a value of ${owner.feature}`;
    if (this.sets.has(text.toLowerCase())) return `; did you mean "@${text}"?`;
    const names = [...values.map((value) => value.tag), ...values.flatMap((value) => value.info?.aliases ?? [])];
    return suggestion(text, names, '; a tag of another language needs quotes or a "tags" statement');
  }

  all(source: Source, conditions: readonly ConditionSyntax[], depth = 0): ParseTest {
    return this.join(
      'all',
      source,
      conditions[0],
      conditions.map((part) => this.test(source, part, depth + 1)),
    );
  }

  join(kind: 'all' | 'any', source: Source, extent: Extent, parts: readonly ParseTest[]): ParseTest {
    if (parts.reduce((sum, part) => sum + part.size, 0) <= LIMITS.conditionsPerTerm) return this.tests[kind](parts);
    return this.fail(source, extent, `more than ${LIMITS.conditionsPerTerm} conditions in one term; split the rule`);
  }

  test(source: Source, condition: ConditionSyntax, depth = 0): ParseTest {
    if (depth > 2 * LIMITS.ruleNesting) return this.fail(source, condition, 'sets nest too deep here; flatten them');
    switch (condition.kind) {
      case 'all':
        return this.all(source, condition.conditions, depth);
      case 'any': {
        const options = condition.conditions.map((option) => this.test(source, option, depth + 1));
        return this.join('any', source, condition, options);
      }
      case 'not':
        return this.tests.not(this.test(source, condition.condition, depth + 1));
      case 'set':
        return this.#setTest(source, condition.name, depth);
      case 'position':
        return this.fail(source, condition, outOfPlace('LP'));
      case 'call': {
        const { name } = condition;
        if (TOKEN_WORDS.includes(name.text.toLowerCase())) return this.fail(source, name, outOfPlace(name.text));
        const advice = suggestion(name.text, ['Has', 'Barrier', 'not'], '; only Has and Barrier take parentheses');
        return this.fail(source, name, `unknown condition "${name.text}"${advice}`);
      }
      default: {
        const path = this.path(source, condition.name);
        if (!path) return this.tests.all([]);
        if (condition.kind === 'name') return this.tests.is(path);
        const options = this.#overValues(source, condition.values, path.key, (values) => this.#is(path, values));
        const test = this.join('any', source, condition, options);
        return condition.negated ? this.tests.not(test) : test;
      }
    }
  }

  phrases(source: Source, lexemes: readonly Lexeme[]): Phrases[] {
    return this.#overValues(source, lexemes, 'Phrase', (values) => {
      const texts = values.map(({ lexeme }) => lexeme.text);
      const list = new PhraseList(texts);
      const ends = Object.entries({ Lex: list.byForm, Root: list.byRoot }).flatMap(([name, table]) => {
        const path = this.vocabulary.path(name);
        return typeof path === 'string' || table.size === 0 ? [] : [this.tests.is(path, table.keys())];
      });
      return { list, lastWord: this.tests.any(ends), hash: hashOf(texts.join('|')) };
    });
  }

  #is(path: FeaturePath, values: readonly Value[]): ParseTest {
    const { feature } = path;
    const keys: string[] = [];
    let orAbsent = false;
    for (const { source, lexeme } of values) {
      if (lexeme.kind === 'word' && lexeme.text.toLowerCase() === 'none' && !feature.knows('none')) orAbsent = true;
      else {
        this.checkValue(source, feature, lexeme);
        keys.push(feature.keyOf(lexeme.text));
      }
    }
    const tests = keys.length > 0 ? [this.tests.is(path, keys)] : [];
    return this.tests.any(orAbsent ? [...tests, this.tests.not(this.tests.is(path))] : tests);
  }

  /** Builds one result for the plain values and one for each set, so that a long set is worked through only once. */
  #overValues<T>(source: Source, lexemes: readonly Lexeme[], use: string, build: (values: Value[]) => T): T[] {
    const plain = lexemes.filter((lexeme) => lexeme.kind !== 'set');
    const results = plain.length > 0 ? [build(this.#flatten(source, plain))] : [];
    for (const name of lexemes) {
      if (name.kind !== 'set' || !this.#findSet(source, name)) continue;
      results.push(this.#once(`${use} ${name.text}`, () => build(this.#flatten(source, [name]))));
    }
    return results;
  }

  #flatten(from: Source, lexemes: readonly Lexeme[]): Value[] {
    const values: Value[] = [];
    const visited = new Set<SetSyntax>();
    const visit = (source: Source, lexeme: Lexeme): void => {
      if (lexeme.kind === 'variable') {
        this.fail(source, lexeme, 'a variable stands alone, directly in a term: Case = _C');
      } else if (lexeme.kind !== 'set') values.push({ source, lexeme });
      else {
        this.#enter(source, lexeme, (set) => {
          if (set.conditions) this.fail(source, lexeme, `@${lexeme.text} holds conditions; write it with no feature`);
          if (!visited.has(set)) for (const value of set.values ?? []) visit(set.source, value);
          visited.add(set);
        });
      }
    };
    for (const lexeme of lexemes) visit(from, lexeme);
    return values;
  }

  #setTest(source: Source, name: Lexeme, depth: number): ParseTest {
    const build = (set: SetSyntax): ParseTest => {
      if (set.conditions) return this.all(set.source, set.conditions, depth);
      if (set.values?.some((value) => value.kind !== 'set')) {
        return this.fail(source, name, `@${name.text} holds values; compare a feature with it: Root = @${name.text}`);
      }
      const options = (set.values ?? []).map((value) => this.#setTest(set.source, value, depth + 1));
      return this.join('any', set.source, set.name, options);
    };
    return this.#enter(source, name, (set) => this.#once(name.text, () => build(set))) ?? this.tests.all([]);
  }

  #findSet(source: Source, name: Lexeme): SetSyntax | undefined {
    const set = this.sets.get(name.text.toLowerCase());
    if (set) return set;
    const known = this.report.full ? [] : [...this.sets.values()].map((other) => other.name.text);
    const advice = suggestion(name.text, known, `; define it: set ${name.text} = … .`);
    return void this.fail(source, name, `unknown set "${name.text}"${advice}`);
  }

  #enter<T>(source: Source, name: Lexeme, work: (set: SetSyntax) => T): T | undefined {
    const set = this.#findSet(source, name);
    if (!set) return undefined;
    if (this.#entered.has(set)) return void this.fail(source, name, `set "${name.text}" contains itself; remove this`);
    if (this.#entered.size >= LIMITS.ruleNesting) {
      return void this.fail(source, name, `sets nest more than ${LIMITS.ruleNesting} deep; flatten them`);
    }
    // The parser has reported why its definition could not be read.
    if (!set.values && !set.conditions) this.report.errors++;
    this.#entered.add(set);
    const result = work(set);
    this.#entered.delete(set);
    return result;
  }

  /** A fault in a set is reported once, but counts against every rule that uses it. */
  #once<T>(key: string, build: () => T): T {
    const known = this.#bySet.get(key);
    if (known?.faulty) this.report.errors++;
    if (known) return known.result as T;
    const before = this.report.errors;
    const result = build();
    this.#bySet.set(key, { result, faulty: this.report.errors > before });
    return result;
  }
}
