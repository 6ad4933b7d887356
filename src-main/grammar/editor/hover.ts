import type { Location, RuleFile } from '../diagnostic.ts';
import type { Feature } from '../feature.ts';
import { parseRuleFile } from '../parser.ts';
import type { SetSyntax } from '../syntax.ts';
import { Vocabulary, type VocabularyOptions } from '../vocabulary.ts';
import { DELETE_STAGE, FOREIGN_FEATURE, type Help, helpOn } from './glossary.ts';
import { findSet, roleAt } from './outline.ts';
import type { Role } from './roles.ts';

/** Plain text, which may quote the user's own: it is not Markdown. */
export interface Hover extends Help {
  readonly location: Location;
}

const LONGEST_EXCERPT = 300;

export function vocabularyOf(files: readonly RuleFile[], options: VocabularyOptions): Vocabulary {
  return new Vocabulary(
    files.flatMap((file) => parseRuleFile(file).declarations),
    options,
  );
}

/** `written` may have prefixes. A set's bare values belong to no feature, and are looked up as tags. */
export function featureNamed(vocabulary: Vocabulary, written: string): Feature | undefined {
  const path = vocabulary.path(written || 'Tag');
  return typeof path === 'string' ? undefined : path.feature;
}

export const helpOnStage = (stage: string): Help | undefined => (stage === 'delete' ? DELETE_STAGE : helpOn(stage));

export function helpOnSet(set: SetSyntax): Help {
  const text = set.source.excerpt({ start: set.start, end: Math.min(set.end, set.start + LONGEST_EXCERPT) });
  const shown = set.end - set.start > LONGEST_EXCERPT ? `${text} …` : text;
  return { en: shown, tr: shown };
}

function helpOnFeature(vocabulary: Vocabulary, written: string): Help | undefined {
  const parts = written.replaceAll('*', '').split('.');
  const feature = /stem$/i.test(written) ? undefined : featureNamed(vocabulary, parts.join('.'));
  const own = feature ? (helpOn(feature.name) ?? FOREIGN_FEATURE) : helpOn(parts[parts.length - 1]);
  if (!own) return undefined;
  const prefix = parts.length > 1 ? helpOn(parts[0]) : undefined;
  const values = feature?.distinctValues() ?? [];
  const turkish = values.filter(({ info }) => info);
  const shown = (turkish.length > 0 ? turkish : values).slice(0, 40).map(({ tag }) => tag);
  const lines = (language: keyof Help): string =>
    [own[language], prefix && `${parts[0]}: ${prefix[language]}`, shown.join(' ')].filter((line) => line).join('\n');
  return { en: lines('en'), tr: lines('tr') };
}

function helpOnVariable(name: string, statement: readonly Role[]): Help {
  const uses = statement.filter(({ kind, lexeme }) => kind === 'variable' && lexeme.text === name);
  const features = uses.map(({ feature }) => feature).join(', ');
  return { en: `${name} has one value in: ${features}`, tr: `${name} şunlarda aynı değeri alır: ${features}` };
}

function helpOnValue(vocabulary: Vocabulary, { feature: written, lexeme }: Role): Help | undefined {
  const feature = featureNamed(vocabulary, written);
  const info = feature?.values.get(lexeme.text.toLowerCase())?.info;
  if (info) return { en: `${info.tag}: ${info.en}`, tr: `${info.tag}: ${info.tr}` };
  return /^(shape|sp)$/i.test(written) ? helpOn(lexeme.text) : undefined;
}

/** Explains what stands under the cursor. `file` is the name of one of `files`. */
export function hover(
  files: readonly RuleFile[],
  file: string,
  line: number,
  column: number,
  options: VocabularyOptions = {},
): Hover | undefined {
  const current = files.find(({ name }) => name === file);
  const found = current && roleAt(current, line, column);
  if (!found) return undefined;
  const { kind, lexeme } = found.role;
  let help: Help | undefined;
  if (kind === 'keyword' || kind === 'action') help = helpOn(lexeme.text);
  else if (kind === 'stage') help = helpOnStage(lexeme.text);
  else if (kind === 'variable') help = helpOnVariable(lexeme.text, found.statement);
  else if (kind === 'feature') help = helpOnFeature(vocabularyOf(files, options), lexeme.text);
  else if (kind === 'value') help = helpOnValue(vocabularyOf(files, options), found.role);
  else if (kind === 'set') {
    const set = findSet(files, lexeme.text);
    help = set && helpOnSet(set);
  }
  return help && { en: help.en, tr: help.tr, location: parseRuleFile(current).source.locate(lexeme) };
}
