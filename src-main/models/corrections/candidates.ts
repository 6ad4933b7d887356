/** The rules that would put one correction right, after the templates of transformation-based learning. */
import { type RuleDraft, ruleName, type TermDraft } from '../../grammar/rule-text.ts';
import type { Parse } from '../../morphology/parse.ts';
import type { Word } from '../../morphology/word.ts';
import { foldCase } from '../../text/letter-case.ts';
import { type Condition, categoryOf, formOf, rootOf, tagsOf, tellingApart, wholeOf } from './conditions.ts';

/** A token at which a person chose one parse over another. */
export interface Correction {
  readonly words: readonly Word[];
  /** For each word: its gold, or else the machine's choice. */
  readonly parses: readonly (Parse | undefined)[];
  readonly token: number;
  readonly rival: Parse;
}

export interface Candidate extends RuleDraft {
  readonly name: string;
  /** Equal for candidates with the same terms. */
  readonly key: string;
}

interface Target {
  readonly conditions: readonly string[];
  readonly name: string;
  readonly phrase: string;
}

interface Context {
  readonly terms: readonly TermDraft[];
  /** Conditions on the token itself. */
  readonly own?: readonly string[];
  readonly phrase: string;
}

const WORDLIKE = /[\p{L}\p{N}]/u;

const texts = (conditions: readonly Condition[]): string[] => conditions.map(({ text }) => text);
const values = (conditions: readonly Condition[]): string => conditions.map(({ value }) => value).join(' ');

/** For this word, for its root, and for any word that is ambiguous in the same way. */
function targetsOf({ words, parses, token, rival }: Correction): Target[] {
  const [word, gold] = [words[token], parses[token] as Parse];
  const others = word.parses.filter((parse) => parse !== gold);
  const sameRoot = others.filter(({ root }) => foldCase(root) === foldCase(gold.root));
  const byRoot = tellingApart(gold, sameRoot);
  const alone = tellingApart(gold, others) ?? (byRoot ? [rootOf(gold), ...byRoot] : [wholeOf(gold)]);
  const targets: Target[] = [
    {
      conditions: texts([formOf(word.folded), ...alone]),
      name: `${word.folded} ${values(alone.filter(({ value }) => value !== word.folded))}`,
      phrase: `Reads ${word.folded} as ${values(alone)}`,
    },
  ];
  const [wanted, unwanted] = [tellingApart(gold, [rival]), tellingApart(rival, [gold])];
  if (!wanted || !unwanted) return targets;
  const category = categoryOf(gold);
  const tags = wanted[0].text === category.text ? wanted : [category, ...wanted];
  const conditions = [...texts(tags), `Has(${texts(unwanted).join(', ')})`];
  const phrase = `Prefers ${values(tags)} to ${values(unwanted)}`;
  return [
    ...targets,
    { conditions, name: `${values(wanted)} not ${values(unwanted)}`, phrase },
    {
      conditions: [rootOf(gold).text, ...conditions],
      name: `${gold.root} ${values(wanted)}`,
      phrase: `${phrase} in forms of ${gold.root}`,
    },
  ];
}

function contextsOf({ words, parses, token }: Correction): Context[] {
  const beside = (position: number, conditions: readonly Condition[], careful = false): Context => ({
    terms: [{ position, conditions: [...(careful ? ['Careful'] : []), ...texts(conditions)] }],
    phrase: `${position > 0 ? 'before' : 'after'} ${careful ? 'sure ' : ''}${values(conditions)}`,
  });
  const [right, left] = [1, -1].map((position): Context[] => {
    const parse = parses[token + position];
    if (!parse) return [];
    const category = categoryOf(parse);
    return [
      beside(position, [category]),
      beside(position, [category], true),
      beside(position, [rootOf(parse)]),
      ...tagsOf(parse).map((tag) => beside(position, [category, tag])),
    ];
  });
  const wordless = (some: readonly Word[]): boolean => !some.some(({ form }) => WORDLIKE.test(form));
  const contexts = [...right.slice(0, 1), ...left.slice(0, 1), ...right.slice(1), ...left.slice(1)];
  if (left[0] && right[0])
    contexts.push({ terms: [...left[0].terms, ...right[0].terms], phrase: `${left[0].phrase} and ${right[0].phrase}` });
  if (wordless(words.slice(0, token))) contexts.push({ terms: [], own: ['SP = BEGIN'], phrase: 'at the start' });
  if (wordless(words.slice(token + 1))) contexts.push({ terms: [], own: ['SP = END'], phrase: 'at the end' });
  return [...contexts, { terms: [], phrase: 'anywhere' }];
}

/** The most cautious first, which is the order to prefer them in where gold cannot tell them apart. */
export function candidatesFor(correction: Correction): Candidate[] {
  const targets = targetsOf(correction);
  return contextsOf(correction).flatMap((context) =>
    targets.map((target) => {
      const own = { position: 0, conditions: [...target.conditions, ...(context.own ?? [])], action: 'Output' };
      const terms = [own, ...context.terms].sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
      return {
        name: ruleName(`${target.name} ${context.phrase}`.replace(/[A-Z]/g, (capital) => capital.toLowerCase())),
        reason: `${target.phrase} ${context.phrase}.`,
        terms,
        key: terms.map(({ position, conditions }) => `${position} ${conditions}`).join(';'),
      };
    }),
  );
}
