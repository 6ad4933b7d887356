import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { slotOf } from '../../src-main/morphology/lexicon/entry.ts';
import { Lexicon } from '../../src-main/morphology/lexicon/lexicon.ts';
import { loadLexicon } from '../../src-main/morphology/lexicon/lexicon-file.ts';
import { parseOf } from '../../src-main/morphology/parse.ts';
import { checkParse } from '../../src-main/morphology/tagset.ts';
import { turkishNetwork } from '../../src-main/morphology/two-level/turkish.ts';
import { analyzer, parsesOf, rows } from './parses-of.ts';

describe('the generator', () => {
  it.each(
    rows(`
    kitabımızdan  kitap+Noun+A3sg+P1pl+Abl
    burnuna       burun+Noun+A3sg+P3sg+Dat
    saatlerde     saat+Noun+A3pl+Pnon+Loc
    gideceğim     git+Verb+Pos+Fut+A1sg
    oynamıyorduk  oyna+Verb+Neg+Prog1+Past+A1pl
    diyor         de+Verb+Pos+Prog1+A3sg
    pişirdi       piş+Verb^DB+Verb+Caus+Pos+Past+A3sg
    bana          ben+Pron+Pers+A1sg+Pnon+Dat
    Sinop'a       Sinop+Noun+Prop+A3sg+Pnon+Dat
    Tbmm'nin      Tbmm+Noun+Prop+A3sg+Pnon+Gen
    40'ta         40+Num+Card^DB+Noun+Zero+A3sg+Pnon+Loc
    %6'sı         6+Num+Percent^DB+Noun+Zero+A3sg+P3sg+Nom`),
  )('makes %s, and nothing else, of %s', (word, parse) => expect(analyzer.generate(parseOf(parse))).toEqual([word]));

  it('makes nothing of tags in an impossible order', () => {
    expect(analyzer.generate(parseOf('ev+Noun+Loc+A3pl'))).toEqual([]);
  });

  const network = turkishNetwork();
  const lexicon = new Lexicon(loadLexicon(network), network);
  const roots = `ev kitap renk burun vakit hak saat su cami cezaev gün güzel küçük dört ikinci gel git oku bekle de ye
    çevir kork bak giy affet ben biz o kendi birbiri ne gibi sonra mı değil İzmir Zonguldak`.split(/\s+/);
  const entries = roots.flatMap((root) => lexicon.entries(root)).filter(({ flags }) => !flags.includes('Rare'));

  /** The parse at the end of a walk through the morphotactics, if the choices reach the end of a word. */
  function walk(entry, choices) {
    let slot = slotOf(entry, network);
    let text = entry.root;
    for (const choice of choices) {
      const steps = network.morphotactics.steps(slot);
      const step = steps[choice % steps.length];
      if (!step) return undefined;
      text += step.tags;
      if (!step.suffix) return parseOf(text);
      slot = step.next;
    }
    return undefined;
  }

  it('makes words whose analysis gives the parse back, and only parses that the tag set allows', () => {
    const law = (entry, choices) => {
      const parse = walk(entry, choices);
      const words = parse ? analyzer.generate(parse) : [];
      fc.pre(words.length > 0);
      expect(checkParse(parse), parse.text).toBeUndefined();
      for (const word of words) expect(parsesOf(word), word).toContain(parse.text);
    };
    const choices = fc.array(fc.noBias(fc.nat(9999)), { minLength: 8, maxLength: 8 });
    fc.assert(fc.property(fc.noBias(fc.constantFrom(...entries)), choices, law), { seed: 1994, numRuns: 3000 });
  });
});
