import { describe, expect, it } from 'vitest';
import { createAnalyzer } from '../../src-main/morphology/analyzer.ts';
import { dataLines } from '../../src-main/morphology/data-file.ts';
import { EntryTable } from '../../src-main/morphology/lexicon/entry-table.ts';
import { compileLexicon, completeLexicon, Lexicon } from '../../src-main/morphology/lexicon/lexicon.ts';
import { decodeLexicon, encodeLexicon } from '../../src-main/morphology/lexicon/lexicon-file.ts';
import { parseOf } from '../../src-main/morphology/parse.ts';
import { Morphotactics } from '../../src-main/morphology/two-level/morphotactics.ts';
import { Network } from '../../src-main/morphology/two-level/network.ts';
import { Phonology } from '../../src-main/morphology/two-level/phonology.ts';

// A corner of Finnish, to show that the engine knows no Turkish.
const CLASSES = `
class Noun
  -    Noun+Nom  End
  ssA  Noun+Ine  End
  n    Noun+Gen  End`;
const RULES = `
set Vowel = a e i o u y ä ö
set Back  = a o u
set Any   = Vowel k l m n s t +
A:a <=> Back Any* _
A:ä
K:0 <=> _ Vowel + n
K:0 <=> _ Vowel + s s
K:k
flag Gradation kk kK`;

const morphotactics = new Morphotactics(dataLines(CLASSES, 'classes.txt'));
const network = new Network(morphotactics, new Phonology(dataLines(RULES, 'rules.txt'), morphotactics.suffixes));
const tables = compileLexicon(
  [
    { root: 'kylä', category: 'Noun', flags: [] },
    { root: 'kukka', category: 'Noun', flags: ['Gradation'] },
  ],
  network,
);

describe('a two-level description', () => {
  it('drives analysis and generation, also from a compiled file', () => {
    const loaded = decodeLexicon(encodeLexicon(completeLexicon(tables, network)));
    const fresh = new Network(morphotactics, new Phonology(dataLines(RULES, 'p.txt'), morphotactics.suffixes));
    fresh.resume(loaded.network);
    const analyzer = createAnalyzer(fresh, [new Lexicon(loaded, fresh)]);
    expect(analyzer.analyze('kukassa').parses.map(({ text }) => text)).toEqual(['kukka+Noun+Ine']);
    expect(analyzer.generate(parseOf('kylä+Noun+Ine'))).toEqual(['kylässä']);
    expect(analyzer.generate(parseOf('kukka+Noun+Gen'))).toEqual(['kukan']);
    expect(analyzer.generate(parseOf('kukka+Noun+Nom'))).toEqual(['kukka']);
  });

  it('refuses a compiled file that is cut short', () => {
    const file = encodeLexicon(completeLexicon(tables, network));
    for (const length of [0, 8, file.length - 4]) expect(decodeLexicon(file.subarray(0, length))).toBeUndefined();
  });

  it('names the line of a fault', () => {
    expect(() => new Morphotactics(dataLines('class A\n- - B', 'm.txt'))).toThrow('m.txt:2: there is no class "B"');
    expect(() => new Phonology(dataLines('A:a <=> Bak _', 'p.txt'), [])).toThrow('p.txt:1: unknown set "Bak"');
    expect(() => new EntryTable().amend(dataLines('ev Nuon', 'a.txt'), morphotactics)).toThrow('a.txt:1: "Nuon"');
  });
});

describe('a file of lexicon additions', () => {
  it('replaces, flags, demotes and removes earlier entries', () => {
    const table = new EntryTable();
    table.amend(dataLines('a,b,c,d Noun Old', 'first.txt'), morphotactics);
    table.amend(dataLines('a Noun X\na Noun Y\n+b Noun X\n~c Noun\n-d Noun', 'second.txt'), morphotactics);
    expect(
      table
        .all()
        .map(({ root, flags }) => `${root} ${flags}`)
        .sort(),
    ).toEqual(['a X', 'a Y', 'b Old,X', 'c Old,Rare']);
  });
});
