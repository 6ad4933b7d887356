/** Compiling a set of rule files, with as little work as an earlier compilation of much the same files allows. */
import { ConditionCompiler, type NameOptions } from './condition-compiler.ts';
import type { Report } from './diagnostic.ts';
import { Profiler } from './profile.ts';
import type { Rule } from './rule.ts';
import { compileRule } from './rule-compiler.ts';
import type { FileSyntax } from './syntax.ts';

/** Tests that no rule uses any more stay in a shared table. These bound what that costs before a fresh start. */
const MOST_HEIRS = 100;
const MOST_NEW_MASKS = 128;

/** What all compilations that share a table of tests have in common. A mask means the same to each of them. */
interface Lineage {
  heirs: number;
  readonly firstMasks: number;
  /** It serves every compilation whose masks it has. */
  profiler: Profiler | undefined;
}

/** Declarations can change what a rule does and leave its text and its signature alone. */
export const declarationsOf = (files: readonly FileSyntax[]): string =>
  JSON.stringify(
    files
      .flatMap((file) => file.declarations)
      .map(({ feature, values }) => [feature?.text, values.map(({ text }) => text)]),
  );

/** The text of each set; null for one that could not be read. */
const definitionsOf = (files: readonly FileSyntax[]): string =>
  JSON.stringify(
    files
      .flatMap((file) => file.sets)
      .map(({ name, source, start, end, values, conditions }) => [
        name.text,
        values || conditions ? source.text.slice(start, end) : null,
      ]),
  );

export class Compilation {
  /** In file order. A rule with an error is left out. */
  readonly rules: readonly Rule[];
  readonly #files: readonly FileSyntax[];
  readonly #options: NameOptions;
  readonly #compiler: ConditionCompiler;
  readonly #lineage: Lineage;
  readonly #masks: number;
  /** The rules of each file in which nothing was wrong. */
  readonly #sound = new Map<FileSyntax, readonly Rule[]>();

  /** `earlier` is of no use unless it had the very same options. */
  constructor(files: readonly FileSyntax[], options: NameOptions, earlier?: Compilation) {
    const parent = earlier ? earlier.#asParentOf(files, options) : undefined;
    const twin = parent && definitionsOf(parent.#files) === definitionsOf(files) ? parent : undefined;
    const compiler = new ConditionCompiler(files, options, parent ? parent.#compiler : undefined);
    if (twin) compiler.takeSetsOf(twin.#compiler);
    const { report } = compiler;
    for (const file of files) for (const diagnostic of file.diagnostics) report.add(diagnostic);
    compiler.checkSets();
    this.rules = files.flatMap((file) => {
      const errors = report.errors;
      const rules =
        (twin ? twin.#sound.get(file) : undefined) ??
        file.rules.flatMap((syntax) => compileRule(syntax, file.source, compiler) ?? []);
      if (report.errors === errors) this.#sound.set(file, rules);
      return rules;
    });
    this.#files = files;
    this.#options = options;
    this.#compiler = compiler;
    this.#masks = compiler.tests.masks.length;
    this.#lineage = parent ? parent.#lineage : { heirs: 0, firstMasks: this.#masks, profiler: undefined };
    if (parent) this.#lineage.heirs++;
  }

  get report(): Report {
    return this.#compiler.report;
  }

  profiler(): Profiler {
    const lineage = this.#lineage;
    const known = lineage.profiler;
    const { masks } = this.#compiler.tests;
    if (!known) lineage.profiler = new Profiler(masks.slice());
    else lineage.profiler = known.masks.length >= this.#masks ? known.renewed() : known.extended(masks.slice());
    return lineage.profiler;
  }

  /** This, if its tests can be shared. With open tags, compiling adds to the vocabulary, so they cannot. */
  #asParentOf(files: readonly FileSyntax[], options: NameOptions): Compilation | undefined {
    const { heirs, firstMasks } = this.#lineage;
    const { markers, extraTags, openTags } = this.#options;
    const serves =
      heirs < MOST_HEIRS &&
      this.#compiler.tests.masks.length - firstMasks <= MOST_NEW_MASKS &&
      !openTags &&
      !options.openTags &&
      markers === options.markers &&
      extraTags === options.extraTags &&
      declarationsOf(this.#files) === declarationsOf(files);
    return serves ? this : undefined;
  }
}
