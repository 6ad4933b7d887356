/** From Oflazer's notation to Universal Dependencies, by the table in rules/turkish/ud-mapping.txt. */
import { turkishData } from '../morphology/data-file.ts';
import { InternTable } from '../morphology/intern.ts';
import type { Inflection, Parse } from '../morphology/parse.ts';
import { turkishTagset } from '../morphology/tagset.ts';
import type { TreebankColumns } from '../morphology/treebank-parse.ts';
import { InputError } from '../text/input-error.ts';

/** Holds when any of its facts does, or when none does if it is negated. */
interface Condition {
  readonly facts: readonly string[];
  readonly negated: boolean;
}

interface MappingRule {
  readonly conditions: readonly Condition[];
  readonly effects: readonly string[];
}

interface Mapping {
  readonly rules: readonly MappingRule[];
  /** The `root=…` facts that some rule asks about. Parses of all other roots are mapped once for each inflection. */
  readonly roots: ReadonlySet<string>;
}

function readMapping(): Mapping {
  const rules = turkishData('ud-mapping.txt').map(({ fields, place }): MappingRule => {
    const arrow = fields.indexOf('->');
    if (arrow < 1) throw new InputError('a mapping rule is conditions, ->, then effects', place);
    const conditions = fields
      .slice(0, arrow)
      .map((field) => ({ facts: field.replace(/^!/, '').split('/'), negated: field[0] === '!' }));
    return { conditions, effects: fields.slice(arrow + 1) };
  });
  const facts = rules.flatMap((rule) => rule.conditions.flatMap((condition) => condition.facts));
  return { rules, roots: new Set(facts.filter((fact) => fact.startsWith('root='))) };
}

function applyEffect(values: Map<string, string>, effect: string): void {
  const [name, value] = effect.split('=');
  if (effect === 'clear') values.clear();
  else if (value) values.set(name, value);
  else values.delete(name);
}

/** Features sort by name, whatever their letter case. */
const byName = ([a]: readonly string[], [b]: readonly string[]): number => (a.toLowerCase() < b.toLowerCase() ? -1 : 1);

function mapInflection({ groups }: Inflection, rootFact: string, { rules }: Mapping): Omit<TreebankColumns, 'lemma'> {
  const values = new Map<string, string>();
  for (const group of groups) {
    const tags = group.tags.map((tag) => turkishTagset().find(tag)?.tag ?? tag);
    const facts = new Set([rootFact, ...tags, ...[...values].map(([name, value]) => `${name}=${value}`)]);
    if (group !== groups[0]) facts.add('derived');
    for (const { conditions, effects } of rules) {
      if (conditions.every((condition) => condition.facts.some((fact) => facts.has(fact)) !== condition.negated)) {
        for (const effect of effects) applyEffect(values, effect);
      }
    }
  }
  const features = [...values].filter(([name]) => name !== 'UPOS' && name !== 'XPOS').sort(byName);
  return {
    upos: values.get('UPOS') ?? 'X',
    xpos: values.get('XPOS') ?? groups[0].category.replaceAll(' ', '_'),
    feats: features.map(([name, value]) => `${name}=${value}`).join('|') || '_',
  };
}

let mapping: Mapping | undefined;
const mapped = new InternTable<Omit<TreebankColumns, 'lemma'>>(10_000);

/** The lemma is the root. A parse whose tags the table does not know is an `X`. */
export function universalColumns({ root, inflection }: Parse): TreebankColumns {
  mapping ??= readMapping();
  const rootFact = mapping.roots.has(`root=${root}`) ? `root=${root}` : '';
  const key = `${rootFact}\t${inflection.text}`;
  return { lemma: root, ...(mapped.get(key) ?? mapped.set(key, mapInflection(inflection, rootFact, mapping))) };
}
