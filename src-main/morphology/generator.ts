import { capitalize, foldSpelling } from '../text/letter-case.ts';
import { figuresOf, romanFigures } from './figures.ts';
import { type LexiconEntry, PROPER, slotOf, stemsOf } from './lexicon/entry.ts';
import { stateAfter } from './open-roots.ts';
import type { Parse } from './parse.ts';
import { readingsOf } from './pronunciation.ts';
import type { Network, State } from './two-level/network.ts';

/** Every string of suffixes that leads from `state` to the end of a word through exactly these tags. */
function suffixStrings(network: Network, state: State, tags: string): string[] {
  return network.arcsSpelling(state, tags).flatMap((arc) => {
    const rest = tags.slice(network.tags[arc.tags].length);
    if (!arc.surface) return rest ? [] : [''];
    return suffixStrings(network, arc.target, rest).map((suffixes) => arc.surface + suffixes);
  });
}

const withApostrophe = (stem: string, suffixes: string): string => (suffixes ? `${stem}'${suffixes}` : stem);

/** The words of one lexicon entry that have the tags of `parse`. */
export function inflect(entry: LexiconEntry, parse: Parse, network: Network): string[] {
  const slot = slotOf(entry, network);
  const isName = entry.category === PROPER;
  return stemsOf(entry, network).flatMap(({ surface, tail, onsets }) =>
    suffixStrings(network, network.state(slot, tail, onsets), `+${parse.inflection.text}`).map((suffixes) => {
      if (!isName) return surface + suffixes;
      return withApostrophe(capitalize(surface === foldSpelling(entry.root) ? entry.root : surface), suffixes);
    }),
  );
}

/** The words of a root that no lexicon lists: a number, a name or an unknown noun. */
function inflectOpenRoot(parse: Parse, network: Network): string[] {
  const { root, inflection } = parse;
  const after = (category: string, sound: string): string[] =>
    suffixStrings(network, stateAfter(network, category, sound), `+${inflection.text}`);
  const figures = [root, `${root}.`, `%${root}`].flatMap((written) =>
    [...figuresOf(written), ...romanFigures(written)].flatMap(({ category, sound }) =>
      after(category, sound).map((suffixes) => withApostrophe(written, suffixes)),
    ),
  );
  if (figures.length > 0) return figures;
  const [sound] = readingsOf(foldSpelling(root));
  return [
    ...after('NameGuess', sound).map((suffixes) => withApostrophe(capitalize(root), suffixes)),
    ...after('Guess', sound).map((suffixes) => root + suffixes),
  ];
}

/** The words that have this parse, given the lexicon's entries for its root. Empty if the description allows none. */
export function generate(parse: Parse, entries: readonly LexiconEntry[], network: Network): string[] {
  if (parse.inflection.text === 'Punc') return [parse.root];
  const words = entries.flatMap((entry) => inflect(entry, parse, network));
  return [...new Set(words.length > 0 ? words : inflectOpenRoot(parse, network))];
}
