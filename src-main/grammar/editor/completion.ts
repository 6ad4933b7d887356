import { type Location, type RuleFile, Source } from '../diagnostic.ts';
import { lex } from '../lexer.ts';
import { ACTIONS } from '../rule.ts';
import { RULE_STAGES, type SetSyntax, STATEMENTS } from '../syntax.ts';
import type { Vocabulary, VocabularyOptions } from '../vocabulary.ts';
import { FOREIGN_FEATURE, type Help, helpOn } from './glossary.ts';
import { featureNamed, helpOnSet, helpOnStage, vocabularyOf } from './hover.ts';
import { setsOf } from './outline.ts';
import { CONDITION_WORDS, type HighlightKind, type Role, rolesOf } from './roles.ts';

export interface Completion extends Help {
  readonly label: string;
  readonly kind: HighlightKind;
  /** The text that the label replaces: the word typed so far. */
  readonly location: Location;
}

type Item = Omit<Completion, 'location'>;

const item = (label: string, kind: HighlightKind, help = helpOn(label)): Item => ({
  label,
  kind,
  en: help?.en ?? '',
  tr: help?.tr ?? '',
});

const setItem = (set: SetSyntax): Item => item(`@${set.name.text}`, 'set', helpOnSet(set));

function valueItems(vocabulary: Vocabulary, sets: readonly SetSyntax[], role: Role, roles: readonly Role[]): Item[] {
  if (/^sp$/i.test(role.feature)) return ['BEGIN', 'END'].map((place) => item(place, 'value'));
  if (/^lp$/i.test(role.feature)) return [];
  const feature = featureNamed(vocabulary, role.feature);
  const values = (feature?.distinctValues() ?? []).sort((a, b) => Number(!a.info) - Number(!b.info));
  const variables = roles
    .filter((other) => other !== role && other.statement === role.statement && other.kind === 'variable')
    .map(({ lexeme }) => lexeme.text);
  const fitting = sets.filter(
    (set) =>
      set.values && (!role.feature || !feature || set.values.some((v) => v.kind === 'set' || feature.knows(v.text))),
  );
  return [
    ...[...new Set(variables)].map((name) => item(name, 'variable')),
    ...values.map(({ tag, info }) => item(tag, 'value', info)),
    ...fitting.map(setItem),
  ];
}

function conditionItems(vocabulary: Vocabulary, sets: readonly SetSyntax[], role: Role, prefixed: boolean): Item[] {
  const features = vocabulary.features
    .filter((feature) => !prefixed || feature.ofGroup)
    .map(({ name }) => item(name, 'feature', helpOn(name) ?? FOREIGN_FEATURE));
  if (prefixed) return [...features, item('Stem', 'feature')];
  return [
    ...(role.opens ? STATEMENTS.map((word) => item(word, 'keyword')) : []),
    ...['LP', 'SP', 'Phrase', 'Stem', 'First', 'Any'].map((word) => item(word, 'feature')),
    ...features,
    ...CONDITION_WORDS.map((word) => item(word, 'keyword')),
    ...sets.filter((set) => !set.values?.some((value) => value.kind !== 'set')).map(setItem),
  ];
}

/** All that may stand at the cursor, best first; the editor filters by what is typed. `file` names one of `files`. */
export function complete(
  files: readonly RuleFile[],
  file: string,
  line: number,
  column: number,
  options: VocabularyOptions = {},
): Completion[] {
  const current = files.find(({ name }) => name === file);
  if (!current) return [];
  const source = new Source(current);
  const end = source.offsetOf(line, column);
  const typed = /[@\p{L}\p{N}_-]*$/u.exec(source.text.slice(Math.max(0, end - 64), end))?.[0] ?? '';
  const start = end - typed.length;
  // With a plain word in the place of what is typed, that word's role says what belongs there.
  const roles = rolesOf(lex(`${source.text.slice(0, start)}x${source.text.slice(end)}`));
  const role = roles.find(({ lexeme }) => lexeme.start <= start && start < lexeme.end);
  const [vocabulary, sets] = [vocabularyOf(files, options), setsOf(files)];
  let items: Item[] = [];
  if (role?.kind === 'stage') items = RULE_STAGES.map((stage) => item(stage, 'stage', helpOnStage(stage)));
  else if (role?.kind === 'action') items = ACTIONS.map((action) => item(action, 'action'));
  else if (role?.kind === 'value') items = valueItems(vocabulary, sets, role, roles);
  else if (role?.kind === 'feature') items = conditionItems(vocabulary, sets, role, role.lexeme.start < start);
  const location = source.locate({ start, end });
  return items.map((found) => ({ ...found, location }));
}
