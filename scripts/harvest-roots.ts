// Writes rules/turkish/lexicon/corpus-roots.txt: how the roots of a corpus's candidate parses differ from the dictionary's.
//
//     node scripts/harvest-roots.ts ../shared/data/turkish/train.trmor ../shared/data/turkish/extra.trmor
import { readFileSync, writeFileSync } from 'node:fs';
import { createAnalyzer } from '../src-main/morphology/analyzer.ts';
import { dataLines } from '../src-main/morphology/data-file.ts';
import { inflect } from '../src-main/morphology/generator.ts';
import { CAPITALIZED, type LexiconEntry, PROPER, RARE } from '../src-main/morphology/lexicon/entry.ts';
import { entryKey } from '../src-main/morphology/lexicon/entry-table.ts';
import { compileLexicon, Lexicon } from '../src-main/morphology/lexicon/lexicon.ts';
import { applyAdditions, dictionaryTable } from '../src-main/morphology/lexicon/sources.ts';
import { type Parse, parseOf } from '../src-main/morphology/parse.ts';
import { spellingOf } from '../src-main/morphology/spelling.ts';
import { turkishNetwork } from '../src-main/morphology/two-level/turkish.ts';
import { capitalize, foldSpelling } from '../src-main/text/letter-case.ts';
import { resourcePath } from '../src-main/text/resources.ts';

const HEADER = `# Written by scripts/harvest-roots.ts; put corrections in additions.txt, which describes the format.
# Roots that Kemal Oflazer's analyzer offers in two corpora and the dictionary lacks, then adjectives that it does
# not inflect as nouns (+) and roots that it passes over (~).
# The corpora are erayyildiz/MorphNet and onurgu/joint-ner-and-md-tagger, both under the MIT licence.
`;
const OPEN_CLASSES = ['Noun', PROPER, 'Adj', 'Verb', 'Adverb', 'Interj', 'Dup'];
const NOMINAL_FLAGS = ['Voicing', 'FrontHarmony', 'VowelDrop', 'Doubling', 'NoBufferS', 'BufferY', 'Collective'];

/** A word, and one parse that the corpus offers for it. */
interface Sighting {
  readonly word: string;
  readonly parse: Parse;
  readonly isLabel: boolean;
}

const network = turkishNetwork();
const dictionary = dictionaryTable(network);

function categoryOf(parse: Parse): string {
  const { category, tags } = parse.inflection.groups[0];
  return tags.includes(PROPER) ? PROPER : category === 'Adv' ? 'Adverb' : category;
}

const isUpperCase = (form: string): boolean => !/\p{Ll}/u.test(form);
const keyOf = (parse: Parse): string => entryKey(parse.root, categoryOf(parse));

/** Whether the corpus's analyzer guessed: it offers only nouns, and the whole word or several others are unknown to us. */
function isGuess(form: string, parses: readonly Parse[]): boolean {
  if (parses.some((parse) => parse.inflection.groups[0].category !== 'Noun')) return false;
  const unknown = parses.filter(
    (parse) => categoryOf(parse) === 'Noun' && dictionary.get(parse.root, 'Noun').length === 0,
  );
  const roots = new Set(unknown.map((parse) => parse.root));
  return roots.size > 1 || roots.has(foldSpelling(form));
}

/** The candidates that say something about the lexicon. Words in capitals went through another version of it. */
function evidence(form: string, parses: readonly Parse[]): readonly Parse[] {
  const { head, apostrophe } = spellingOf(form);
  if (apostrophe > 0) {
    const isNewName = foldSpelling(parses[0].root) === foldSpelling(head) && dictionary.get(head, 'Noun').length === 0;
    return isNewName && categoryOf(parses[0]) === PROPER ? parses.slice(0, 1) : [];
  }
  return isGuess(form, parses) || isUpperCase(form) ? parses.filter((parse) => categoryOf(parse) === PROPER) : parses;
}

function explained(entries: readonly LexiconEntry[], sightings: readonly Sighting[]): number {
  const fits = ({ word, parse }: Sighting): boolean =>
    entries.some((entry) => inflect(entry, parse, network).includes(word));
  return sightings.filter(fits).length;
}

/** The flags to try for a root, the fewest first. */
function flagChoices(category: string): string[][] {
  if (category === 'Verb') return [[], ['Voicing', 'AoristAr'], ['AoristAr'], ['AoristHr'], ['PassiveVowelDrop']];
  const pairs = NOMINAL_FLAGS.flatMap((a, index) => NOMINAL_FLAGS.slice(index + 1).map((b) => [a, b]));
  return [[], ...NOMINAL_FLAGS.map((flag) => [flag]), ...pairs];
}

/** A root that starts with a noun, and has a possessive wherever it is inflected. */
function isCompound(root: string, sightings: readonly Sighting[]): boolean {
  const inflections = sightings.map(({ parse }) => parse.inflection.text).filter((text) => !text.includes('Pnon+Nom^'));
  return (
    inflections.length > 0 &&
    inflections.every((text) => !text.includes('Pnon')) &&
    [...root].some(
      (_, end) => end > 1 && end < root.length - 1 && dictionary.get(root.slice(0, end), 'Noun').length > 0,
    )
  );
}

/** The entries that explain the most sightings of one root: the dictionary's, unless other flags do better. */
function bestEntries(sightings: readonly Sighting[]): LexiconEntry[] {
  const category = categoryOf(sightings[0].parse);
  const root = foldSpelling(sightings[0].parse.root);
  const listed = dictionary.get(root, category);
  let best = listed.map((entry) => ({ ...entry, flags: entry.flags.filter((flag) => flag !== RARE) }));
  // A guess that went unnoticed leaves roots behind that only ever take the second-person n.
  if (sightings.every(({ parse }) => parse.inflection.text.includes('P2sg'))) return best;
  if (category === PROPER) return best.length > 0 ? best : [{ root: capitalize(root), category, flags: [] }];
  const compound = category === 'Noun' && listed.length === 0 && isCompound(root, sightings) ? ['Compound'] : [];
  const usual = /..[aeıioöuü]k$/.test(root) && category !== 'Verb' ? [['Voicing']] : [];
  const choices = [...usual, ...flagChoices(category)].map((flags) => ({
    root,
    category,
    flags: [...compound, ...flags],
  }));
  // The dictionary's flags stand, but a second entry may join them if two labels call for it.
  const isFlagged = best.some(({ flags }) => flags.length > 0);
  const [kept, witnesses] = isFlagged ? [best, sightings.filter(({ isLabel }) => isLabel)] : [[], sightings];
  let score = explained(best, witnesses) + Number(isFlagged);
  for (const entry of choices) {
    if (score >= witnesses.length) break;
    const own = explained([...kept, entry], witnesses);
    if (own > score) [best, score] = [[...kept, entry], own];
  }
  return best;
}

const lines = new Set(process.argv.slice(2).flatMap((path) => readFileSync(path, 'utf8').split(/\r?\n/)));
const tokens = [...lines]
  .map((line) => line.split('\t'))
  .filter(([form, label]) => label && /^\p{L}+(?:'\p{L}+)?$/u.test(form) && !label.startsWith('*'))
  .map(([form, ...candidates]) => ({ form, parses: candidates.map(parseOf) }));

const sightings = new Map<string, Sighting[]>();
for (const { form, parses } of tokens) {
  for (const parse of evidence(form, parses)) {
    if (!OPEN_CLASSES.includes(categoryOf(parse)) || !/^\p{L}+$/u.test(parse.root)) continue;
    sightings.set(keyOf(parse), [
      ...(sightings.get(keyOf(parse)) ?? []),
      { word: foldSpelling(form), parse, isLabel: parse === parses[0] },
    ]);
  }
}

const spelled = ({ root, category, flags }: LexiconEntry): string => [root, category, ...flags].join(' ');
const added = [...sightings.values()].map(bestEntries).flatMap((entries) => {
  const listed = entries.length > 0 ? dictionary.get(entries[0].root, entries[0].category) : [];
  return `${entries.map(spelled)}` === `${listed.map(spelled)}` ? [] : entries;
});

// The corpus labels a name that its analyzer does not know as a common noun.
const names = new Set(
  [...dictionary.all(), ...added].filter(({ category }) => category === PROPER).map(({ root }) => root),
);
for (const root of new Set(
  tokens.filter(({ form, parses }) => isGuess(form, parses)).map(({ form }) => foldSpelling(form)),
)) {
  if (
    names.has(capitalize(root)) &&
    !sightings.has(entryKey(root, 'Noun')) &&
    dictionary.get(root, 'Noun').length === 0
  ) {
    added.push({ root, category: 'Noun', flags: [CAPITALIZED] });
  }
}

const amended = dictionaryTable(network);
amended.amend(dataLines(added.map(spelled).join('\n'), 'the harvest'), network.morphotactics);
applyAdditions(amended, network);
const analyzer = createAnalyzer(network, [new Lexicon(compileLexicon(amended.all(), network), network)]);

/** For each correction that could be made: the words that speak for it, and those that speak against it. */
const votes = new Map<string, { pro: Set<string>; contra: Set<string>; labels: Set<string> }>();

function vote(correction: string, word: string, parses: readonly Parse[], wouldLose: (parse: Parse) => boolean): void {
  const tally = votes.get(correction) ?? { pro: new Set(), contra: new Set(), labels: new Set() };
  votes.set(correction, tally);
  (parses.some(wouldLose) ? tally.contra : tally.pro).add(word);
  if (wouldLose(parses[0])) tally.labels.add(word);
}

const isAdjectiveAsNoun = (parse: Parse): boolean => parse.inflection.text.startsWith('Adj^DB+Noun+Zero');
for (const { form, parses } of tokens) {
  const word = analyzer.analyze(form);
  if (word.guessed || form.includes("'") || isUpperCase(form) || isGuess(form, parses)) continue;
  for (const parse of word.parses) {
    const category = categoryOf(parse);
    const entries = amended.get(parse.root, category).filter(({ flags }) => !flags.includes(RARE));
    if (entries.length === 0 || !OPEN_CLASSES.includes(category)) continue;
    const sameRoot = (other: Parse): boolean => keyOf(other) === keyOf(parse);
    const isNominalized = isAdjectiveAsNoun(parse);
    if (isNominalized && sightings.has(keyOf(parse)))
      vote(`+${parse.root} Adj NoNoun`, word.folded, parses, (p) => sameRoot(p) && isAdjectiveAsNoun(p));
    else vote(`~${parse.root} ${category}`, word.folded, parses, sameRoot);
  }
}

const corrections = [...votes]
  .filter(([, { pro, contra, labels }]) => pro.size > 3 * contra.size && pro.size > 30 * labels.size)
  .map(([correction]) => correction);
const body = [...added.map(spelled).sort(), ...corrections.sort()];
writeFileSync(resourcePath('rules', 'turkish', 'lexicon', 'corpus-roots.txt'), `${HEADER}\n${body.join('\n')}\n`);
console.error(`${added.length} entries added, ${corrections.length} corrections`);
