import fc from 'fast-check';
import type { Comparison, PlainRule, PlainTerm } from './reference.ts';
import { LEXICON } from './tagged.ts';

const VALUES: Record<string, string[]> = {
  Cat: ['Noun', 'Verb', 'Adj', 'Pron'],
  Finalcat: ['Noun', 'Verb', 'Adj', 'Postp', 'Punc'],
  'Stem.Cat': ['Verb', 'Noun'],
  'Any.Cat': ['Verb', 'Adj'],
  Case: ['Nom', 'Dat', 'Gen', 'Acc'],
  Poss: ['non', '3sg', '2sg'],
  Root: ['ev', 'gel', 'yaz', 'deniz'],
  Lex: ['evin', 'gelir', 'doğru'],
  Shape: ['Capitalized'],
};
const LINKS = [
  ['Case', '_C'],
  ['Subcat', '_C'],
  ['Agr', '_A'],
  ['Poss', '_A'],
  ['Root', '_R'],
  ['Lex', '_W'],
  ['Finalcat', '_K'],
  ['Any.Cat', '_K'],
];

const mostly = <T>(usual: T, ...others: T[]) =>
  fc.constantFrom(usual, usual, usual, ...others.flatMap((x) => [usual, x]));
const rarely = <T>(arbitrary: fc.Arbitrary<T>) => fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, arbitrary);

const comparison: fc.Arbitrary<Comparison> = fc.constantFrom(...Object.keys(VALUES)).chain((feature) =>
  fc.record({
    feature: fc.constant(feature),
    negated: mostly(false, true),
    values: fc.subarray(VALUES[feature], { minLength: 1 }),
  }),
);

const term: fc.Arbitrary<PlainTerm> = fc.record({
  offsets: fc.constantFrom([], [], [], [0], [1], [-1], [2], [-2], [3], [1, 2, 3], [-1, -2, -3, -4]),
  mode: mostly<PlainTerm['mode']>('', 'Careful', 'None'),
  conditions: fc.array(comparison, { maxLength: 1 }),
  links: fc.array(
    fc
      .tuple(fc.constantFrom(...LINKS), mostly(false, true))
      .map(([[feature, name], negated]) => ({ feature, negated, values: [name] })),
    { maxLength: 2 },
  ),
  token: mostly<PlainTerm['token']>('', 'Unambiguous', 'SP = END', 'SP != BEGIN'),
  has: rarely(comparison),
  barrier: rarely(comparison),
  action: fc.constantFrom('Null', 'Output', 'Delete'),
});

/** Drops from random terms what the language forbids. */
function legal(terms: PlainTerm[], weight: number | undefined): PlainRule {
  const bound = new Set<string>();
  return terms.map((given, index) => {
    const none = given.mode === 'None';
    const links = given.links.filter(({ negated, values }) => (negated || none ? bound.has(values[0]) : true));
    for (const { values } of links) bound.add(values[0]);
    const afterEmptyScan = terms[index - 1]?.mode === 'None' && terms[index - 1].offsets.length > 1;
    return {
      ...given,
      links,
      offsets: afterEmptyScan && given.offsets.length === 0 ? [0] : given.offsets,
      barrier: given.offsets.length > 1 ? given.barrier : undefined,
      action: none || given.action === 'Null' ? 'Null' : (weight ?? given.action),
    };
  });
}

const rule = fc
  .tuple(fc.array(term, { minLength: 1, maxLength: 4 }), rarely(fc.integer({ min: -3, max: 3 })))
  .map(([terms, weight]) => legal(terms, weight));

export const plainRules = fc.array(rule, { minLength: 1, maxLength: 8 });

export const forms = fc.array(fc.constantFrom(...Object.keys(LEXICON).filter((form) => LEXICON[form].length > 0)), {
  minLength: 3,
  maxLength: 12,
});
