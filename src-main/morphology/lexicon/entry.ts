import { foldSpelling } from '../../text/letter-case.ts';
import { lastLetterNames } from '../pronunciation.ts';
import type { Slot } from '../two-level/morphotactics.ts';
import type { Network } from '../two-level/network.ts';
import type { Allomorph } from '../two-level/phonology.ts';

/** A root. Its category is the class of rules/turkish/morphotactics.txt in which its suffixes start. */
export interface LexiconEntry {
  readonly root: string;
  readonly category: string;
  readonly flags: readonly string[];
}

export const PROPER = 'Prop';
/** The flag of an entry that is offered only for words with no other parse. */
export const RARE = 'Rare';
/** The flag of a common noun that is only ever written with a capital. */
export const CAPITALIZED = 'Capitalized';
/** The flag of a name that is no common word as well. The build gives it. */
export const ONLY_NAME = 'OnlyName';

/** The categories that a user's entry may have. */
export const LEXICON_CATEGORIES: readonly string[] =
  'Noun Prop Adj Verb Adverb Pron Num Postp Conj Det Interj Dup'.split(' ');

export interface LexiconFlag {
  readonly name: string;
  readonly en: string;
  readonly tr: string;
  readonly example: string;
  /** The categories whose entries may have it. */
  readonly categories: readonly string[];
}

type Flag = Omit<LexiconFlag, 'categories'>;

const flag = (name: string, en: string, tr: string, example: string): Flag => ({ name, en, tr, example });
const flagsOf = (categories: string, flags: readonly Flag[]): LexiconFlag[] =>
  flags.map((given) => ({ ...given, categories: categories.split(' ') }));

/** The flags that a user's entry may have. */
export const LEXICON_FLAGS: readonly LexiconFlag[] = [
  ...flagsOf('Noun Prop Adj Num Verb', [
    flag('Voicing', 'The last consonant is voiced before a vowel', 'Ünsüz yumuşaması', 'kitap, kitabı'),
  ]),
  ...flagsOf('Noun Prop Adj', [
    flag('VowelDrop', 'The last vowel drops before a vowel', 'Ünlü düşmesi', 'burun, burnu'),
    flag('Doubling', 'The last consonant doubles before a vowel', 'Ünsüz ikizleşmesi', 'hak, hakkı'),
    flag('FrontHarmony', 'Takes front suffixes after a back vowel', 'İnce ünlülü ek alır', 'saat, saatler'),
    flag('BufferY', 'Takes y before every vowel', 'Her ünlüden önce y alır', 'su, suyun'),
    flag('NoBufferS', 'The possessive may lack its s', 'İyelik eki s almayabilir', 'cami, camii'),
    flag(
      'Compound',
      'A compound, entered without its marker',
      'İyelik eki atılarak girilen birleşik ad',
      'cezaev, cezaevi',
    ),
    flag('Temporal', 'A noun of time, which takes -ki', '-ki alan zaman adı', 'hafta, haftaki'),
  ]),
  ...flagsOf('Verb', [
    flag('AoristAr', 'The aorist is -ar or -er', 'Geniş zaman eki -ar, -er', 'affet, affeder'),
    flag('AoristHr', 'The aorist is -ır, -ir, -ur or -ür', 'Geniş zaman eki -ır, -ir, -ur, -ür', 'gel, gelir'),
    flag('CausHr', 'The causative is -ır, -ir, -ur or -ür', 'Ettirgen eki -ır, -ir, -ur, -ür', 'piş, pişir'),
    flag('PassiveVowelDrop', 'The last vowel drops in the passive', 'Edilgende ünlü düşmesi', 'çevir, çevril'),
    flag('Reciprocal', 'Has a reciprocal in -ş', 'İşteş çatısı vardır', 'bak, bakış'),
    flag('Reflexive', 'Has a reflexive in -n', 'Dönüşlü çatısı vardır', 'giy, giyin'),
  ]),
  ...flagsOf('Postp', [
    flag('PCNom', 'A postposition after the bare form', 'Yalın durum isteyen ilgeç', 'ev için'),
    flag('PCAcc', 'A postposition after the accusative', 'Belirtme durumu isteyen ilgeç', 'yüzü aşkın'),
    flag('PCDat', 'A postposition after the dative', 'Yönelme durumu isteyen ilgeç', 'eve doğru'),
    flag('PCAbl', 'A postposition after the ablative', 'Çıkma durumu isteyen ilgeç', 'evden sonra'),
    flag('PCGen', 'A postposition after the genitive', 'Tamlayan durumu isteyen ilgeç', 'bunun yanısıra'),
    flag('PCIns', 'A postposition after the instrumental', 'Araç durumu isteyen ilgeç', 'seninle birlikte'),
  ]),
];

const VOWEL = /[aeıioöuü]/;
/** An acronym is read letter by letter if it has only two, or two consonants at either end: AB, ABD, but NATO. */
const UNPRONOUNCEABLE = /^.?.$|^[^aeıioöuü]{2}|[^aeıioöuü]{2}$/;

function flagValue(entry: LexiconEntry, name: string): string | undefined {
  return entry.flags.find((given) => given.startsWith(`${name}=`))?.slice(name.length + 1);
}

/** Where an entry's suffixes start. */
export function slotOf(entry: LexiconEntry, network: Network): Slot {
  return network.morphotactics.rootSlot(entry.category, foldSpelling(entry.root), entry.flags);
}

/** The shapes that an entry takes in words, in lower case and without circumflexes. */
export function stemsOf(entry: LexiconEntry, { phonology }: Network): Allomorph[] {
  const lexical = flagValue(entry, 'stem') ?? phonology.lexicalRoot(foldSpelling(entry.root), entry.flags);
  const stems = phonology.allomorphs(lexical, '');
  const isSpelledOut = entry.flags.includes('Acronym') ? UNPRONOUNCEABLE.test(lexical) : !VOWEL.test(lexical);
  const sound = flagValue(entry, 'say') ?? (isSpelledOut && entry.category === PROPER && lastLetterNames(lexical)[0]);
  return sound ? stems.map((stem) => ({ ...stem, tail: phonology.tail(sound) })) : stems;
}
