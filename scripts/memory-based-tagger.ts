/**
 * The kind of baseline in the Morfette paper, written from its description. A memory-based tagger in the manner of MBT
 * goes from left to right, with a decision tree (IGTree) for known words and nearest neighbours (IB1) for unknown ones.
 * A word then gets its commonest lemma with that tag in training, or else itself.
 */
import { inflectionOf, makeParse, type Parse } from '../src-main/morphology/parse.ts';
import type { LabelledSentence } from '../src-main/morphology/word.ts';

interface Instance {
  readonly values: readonly number[];
  readonly tag: string;
}

/** Unknown words are tagged like the training words that occur at most this often. */
const RARE = 5;

function groupsOf<T, K>(items: readonly T[], key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const group = groups.get(key(item));
    if (group) group.push(item);
    else groups.set(key(item), [item]);
  }
  return groups;
}

function commonest<T>(items: readonly T[], key: (item: T) => string): string {
  return [...groupsOf(items, key)].reduce((best, group) => (group[1].length > best[1].length ? group : best))[0];
}

function entropy<T>(items: readonly T[], key: (item: T) => unknown): number {
  const shares = [...groupsOf(items, key).values()].map((group) => group.length / items.length);
  return shares.reduce((sum, share) => sum - share * Math.log2(share), 0);
}

const tagOf = ({ tag }: Instance): string => tag;

/** The features by falling gain ratio. */
function rankFeatures(instances: readonly Instance[]): { feature: number; weight: number }[] {
  const before = entropy(instances, tagOf);
  const ranked = instances[0].values.map((_, feature) => {
    const value = ({ values }: Instance): number => values[feature];
    const groups = [...groupsOf(instances, value).values()];
    const after = groups.reduce((sum, group) => sum + (group.length / instances.length) * entropy(group, tagOf), 0);
    return { feature, weight: (before - after) / (entropy(instances, value) || 1) };
  });
  return ranked.sort((a, b) => b.weight - a.weight);
}

type Classifier = (values: readonly number[]) => string;

function decisionTree(instances: readonly Instance[], features: readonly number[]): Classifier {
  const fallback = commonest(instances, tagOf);
  if (features.length === 0 || instances.every(({ tag }) => tag === fallback)) return () => fallback;
  const groups = groupsOf(instances, ({ values }) => values[features[0]]);
  const branches = new Map([...groups].map(([value, group]) => [value, decisionTree(group, features.slice(1))]));
  return (values) => branches.get(values[features[0]])?.(values) ?? fallback;
}

function nearestNeighbours(instances: readonly Instance[]): Classifier {
  const ranked = rankFeatures(instances);
  return (values) => {
    let nearest: Instance[] = [];
    let least = Infinity;
    for (const instance of instances) {
      let distance = 0;
      for (let rank = 0; rank < ranked.length && distance <= least; rank++) {
        if (instance.values[ranked[rank].feature] !== values[ranked[rank].feature]) distance += ranked[rank].weight;
      }
      if (distance < least) [nearest, least] = [[], distance];
      if (distance === least) nearest.push(instance);
    }
    return commonest(nearest, tagOf);
  };
}

export function memoryBasedTagger(sentences: readonly LabelledSentence[]): (forms: readonly string[]) => Parse[] {
  const tokens = sentences.flatMap(({ words, gold }) => {
    const forms = words.map(({ form }) => form);
    const tags = gold.map((parse) => parse?.inflection.text ?? '');
    return gold.flatMap((parse, at) => (parse ? { forms, tags, at, lemma: parse.root } : []));
  });
  const byForm = groupsOf(tokens, ({ forms, at }) => forms[at]);
  const ambitags = new Map(
    [...byForm].map(([form, group]) => [form, [...new Set(group.map(({ tags, at }) => tags[at]))].sort().join(' ')]),
  );
  const numbers = new Map<string | undefined, number>();
  const numberOf = (text: string | undefined): number => numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;

  function valuesOf(forms: readonly string[], tags: readonly string[], at: number, known: boolean): number[] {
    const form = forms[at];
    return [
      ...(known ? [ambitags.get(form), form] : [String(form !== form.toLowerCase()), String(/\d/.test(form))]),
      ...[tags[at - 1], tags[at - 2], forms[at - 1], forms[at - 2], forms[at + 1], ambitags.get(forms[at + 1])],
      ...[1, 2, 3, 4, 5, 6, 7].map((letter) => form.at(-letter)),
      ...[0, 1, 2, 3, 4].map((letter) => form.at(letter)),
    ].map(numberOf);
  }
  const instances = (among: typeof tokens, known: boolean): Instance[] =>
    among.map(({ forms, tags, at }) => ({ values: valuesOf(forms, tags, at, known), tag: tags[at] }));
  const all = instances(tokens, true);
  const order = rankFeatures(all).map(({ feature }) => feature);
  const tagKnown = decisionTree(all, order);
  const rare = [...byForm.values()].filter((group) => group.length <= RARE).flat();
  const tagUnknown = nearestNeighbours(instances(rare, false));

  return (forms) => {
    const tags: string[] = [];
    return forms.map((form, at) => {
      const seen = byForm.get(form);
      const tag = (seen ? tagKnown : tagUnknown)(valuesOf(forms, tags, at, seen !== undefined));
      tags.push(tag);
      const alike = seen?.filter((token) => token.tags[token.at] === tag) ?? [];
      return makeParse(alike.length > 0 ? commonest(alike, ({ lemma }) => lemma) : form, inflectionOf(tag));
    });
  };
}
