import type { Extent, Location, RuleFile } from '../diagnostic.ts';
import { parseRuleFile } from '../parser.ts';
import type { SetSyntax } from '../syntax.ts';
import { type Role, rolesOf } from './roles.ts';

export interface OutlineEntry {
  readonly kind: 'stage' | 'set' | 'rule';
  readonly name: string;
  /** A rule's reason, or a set's size. */
  readonly detail: string;
  readonly location: Location;
}

/** The stages, sets and rules of a file, in order. */
export function outline(file: RuleFile): OutlineEntry[] {
  const { source, stages, sets, rules } = parseRuleFile(file);
  const entry = (kind: OutlineEntry['kind'], name: string, detail: string, extent: Extent): OutlineEntry => ({
    kind,
    name,
    detail,
    location: source.locate(extent),
  });
  return [
    ...stages.map((stage) => entry('stage', stage.text, '', stage)),
    ...sets.map((set) => entry('set', set.name.text, set.values ? `${set.values.length} values` : '', set)),
    ...rules.map((rule) =>
      entry('rule', rule.name?.text ?? `${file.name}:${source.lineOf(rule.start)}`, rule.reason ?? '', rule),
    ),
  ].sort((a, b) => a.location.line - b.location.line || a.location.column - b.location.column);
}

/** What stands under the cursor, with the other lexemes of its statement. */
export function roleAt(file: RuleFile, line: number, column: number): { role: Role; statement: Role[] } | undefined {
  const { source, lexemes } = parseRuleFile(file);
  const offset = source.offsetOf(line, column);
  const roles = rolesOf(lexemes);
  const role = roles.find(({ lexeme, kind }) => kind !== 'operator' && lexeme.start <= offset && offset <= lexeme.end);
  return role && { role, statement: roles.filter(({ statement }) => statement === role.statement) };
}

export const setsOf = (files: readonly RuleFile[]): SetSyntax[] => files.flatMap((file) => parseRuleFile(file).sets);

export const findSet = (files: readonly RuleFile[], name: string): SetSyntax | undefined =>
  setsOf(files).find((set) => set.name.text.toLowerCase() === name.toLowerCase());

/** Where the set under the cursor is defined, or the variable first stands. `file` is the name of one of `files`. */
export function definition(
  files: readonly RuleFile[],
  file: string,
  line: number,
  column: number,
): Location | undefined {
  const current = files.find(({ name }) => name === file);
  const found = current && roleAt(current, line, column);
  if (!found) return undefined;
  const { kind, lexeme } = found.role;
  const set = kind === 'set' ? findSet(files, lexeme.text) : undefined;
  if (set) return set.source.locate(set.name);
  const first = found.statement.find((other) => other.kind === 'variable' && other.lexeme.text === lexeme.text);
  return first && parseRuleFile(current).source.locate(first.lexeme);
}
