import { inflectionFrom, lastGroup, makeParse, type Parse } from './parse.ts';

/** The morphological columns of a CoNLL-U word, each as the file spells it, with `_` for an empty one. */
export interface TreebankColumns {
  readonly lemma: string;
  readonly upos: string;
  readonly xpos: string;
  readonly feats: string;
}

const XPOS = 'XPOS=';
const UPOS = /^(_|ADJ|ADP|ADV|AUX|CC?ONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SCONJ|SYM|VERB|X)$/;

/** One group: `casa+NOUN+XPOS=ncfs000+Gender=Fem+Number=Sing`. */
export function treebankParse({ lemma, upos, xpos, feats }: TreebankColumns): Parse {
  const tags = [upos, ...(xpos === '_' ? [] : [XPOS + xpos]), ...(feats === '_' ? [] : feats.split('|'))];
  return makeParse(lemma || '_', inflectionFrom([tags]));
}

export function isTreebankParse(parse: Parse): boolean {
  const { groups } = parse.inflection;
  const { category, tags } = groups[0];
  return groups.length === 1 && (UPOS.test(category) || tags[1]?.includes('=') === true);
}

/** The inverse of `treebankParse`. */
export function treebankColumns(parse: Parse): TreebankColumns {
  const [upos, ...rest] = lastGroup(parse).tags;
  const xpos = rest[0]?.startsWith(XPOS) ? rest.shift()?.slice(XPOS.length) : undefined;
  return { lemma: parse.root, upos, xpos: xpos || '_', feats: rest.join('|') || '_' };
}
