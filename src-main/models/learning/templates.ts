import { readFileSync } from 'node:fs';
import { resourcePath } from '../../text/resources.ts';

/** The places of a rule's context: left-left, left, right and right-right. */
export type Position = 'llc' | 'lc' | 'rc' | 'rrc';

/** What a projection keeps of an inflectional group of one category. */
export interface Template {
  /** Feature names of the tag set. */
  readonly features: readonly string[];
  /** Keep the root, as for a closed class. Only a group that is not derived has one. */
  readonly root?: boolean;
  /** Keep the stem of a derived group, itself projected by the template of its own category. */
  readonly stem?: boolean;
}

export interface TemplateSet {
  /** A category that is not named keeps all its tags. */
  readonly categories: Readonly<Record<string, Template>>;
  /** How many stems below the last group are kept at most. */
  readonly stems: number;
  /** Features that say nothing about a token from this place in its context. */
  readonly ignore: Readonly<Record<Position, readonly string[]>>;
}

export interface Templates {
  /** For learning choose rules. */
  readonly choose: TemplateSet;
  /** The more specific set, for learning delete rules and for context statistics. */
  readonly delete: TemplateSet;
}

let shipped: Templates | undefined;

export function turkishTemplates(): Templates {
  shipped ??= JSON.parse(readFileSync(resourcePath('rules', 'turkish', 'projections.json'), 'utf8')) as Templates;
  return shipped;
}
