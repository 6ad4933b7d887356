import { describe, expect, it } from 'vitest';
import { compileGrammar, type Firing } from '../../src-main/grammar/grammar.ts';
import { compilePattern } from '../../src-main/grammar/pattern.ts';
import { counts, fresh, grammarOf, left, tagged } from './tagged.ts';

const POSTPOSITION = 'LP = 0, Case = _C : Output;\nLP = 1, Cat = POSTP, Subcat = _C : Output.';
const FINAL_ADJECTIVE = 'Cat = V, Finalcat = ADJ, SP = END : Delete.';

describe('the constraints of the 1994 paper', () => {
  it('keep the case that a postposition asks for, and the postposition', () => {
    expect(tagged(POSTPOSITION, 'yaza doğru').cohorts.map(left)).toEqual([
      ['yaz+Noun+A3sg+Pnon+Dat'],
      ['doğru+Postp+PCDat'],
    ]);
  });

  it('do nothing when the cases do not unify', () => {
    expect(counts(POSTPOSITION, 'yaza sonra')).toEqual([2, 2]);
  });

  it('keep the parses of every binding that holds', () => {
    const text = 'a{a+Noun+Dat a+Noun+Abl a+Noun+Gen} b{b+Postp+PCDat b+Postp+PCAbl b+Postp+PCNom}';
    expect(tagged(POSTPOSITION, text).cohorts.map(left)).toEqual([
      ['a+Noun+Abl', 'a+Noun+Dat'],
      ['b+Postp+PCAbl', 'b+Postp+PCDat'],
    ]);
  });

  it.each([
    ['gelmez', [1]],
    ['gelmez .', [1, 1]],
    ['gelmez . "', [1, 1, 1]],
    ['gelmez eski .', [2, 1, 1]],
  ])('delete the adjective of the last word only: %s', (text, expected) => {
    expect(counts(FINAL_ADJECTIVE, text)).toEqual(expected);
  });
});

describe('a rule', () => {
  it('removes nothing when it would remove every parse', () => {
    expect(counts('Cat = Noun : Delete.', 'evin')).toEqual([3]);
  });

  it('sees what the rules before it left', () => {
    const [noun, verb] = ['Cat = Noun : Delete.', 'Cat = Verb : Delete.'];
    expect(left(tagged(noun + verb, 'yaz').cohorts[0])).toEqual(['yaz+Verb+Pos+Imp+A2sg']);
    expect(left(tagged(verb + noun, 'yaz').cohorts[0])).toEqual(['yaz+Noun+A3sg+Pnon+Nom']);
  });

  it('leaves its stage, name and line on what it removes', () => {
    const { cohorts } = tagged('stage delete.\n\nrule no-imp "why"\nMood = Imp : Delete.', 'yaz');
    expect(cohorts[0].removedBy(1)).toMatchObject({ stage: 'delete', rule: 'no-imp', file: 'test.rules', line: 3 });
  });

  it('takes a pick as context and never changes it', () => {
    const sentence = fresh('yaza doğru');
    sentence.cohorts[0].fix([1]);
    expect(counts(POSTPOSITION, sentence)).toEqual([1, 3]);
  });

  it('can be switched off by name', () => {
    const { cohorts } = tagged('rule a Mood = Imp : Delete.', 'yaz', { disabled: new Set(['a']) });
    expect(cohorts[0].open).toBe(2);
  });

  it('repeats in the learned stage only', () => {
    const rule = 'Cat = Noun : Output; Unambiguous, Cat = Noun.';
    expect(counts(rule, 'yaz yaz eve')).toEqual([2, 1, 1]);
    expect(counts(`stage learned. ${rule}`, 'yaz yaz eve')).toEqual([1, 1, 1]);
  });

  it('traces its neighbours and bindings', () => {
    const firings: Firing[] = [];
    grammarOf('Case = _C; Subcat = _C : Output.').apply(fresh('evden sonra'), 'choose', (f) => firings.push(f));
    expect(firings).toMatchObject([
      {
        bindings: [{ _C: 'Abl' }],
        matches: [
          { token: 0, action: 'Null', parses: [0], removed: [] },
          { token: 1, action: 'Output', parses: [1], removed: [0] },
        ],
      },
    ]);
  });

  it('has a signature that follows its meaning and not its layout', () => {
    const signature = (text: string) => grammarOf(text).rules[0].cause.signature;
    const original = signature('set S = ev. Cat = N, Root = @S : Delete.');
    expect(signature('set S = ev.\n# note\nrule x\nRoot=@S,Cat=Noun:delete.')).toBe(original);
    expect(signature('set S = ev yaz. Cat = N, Root = @S : Delete.')).not.toBe(original);
  });

  it('reads the same with a BOM, CRLF, no-break spaces, curly quotes and decomposed accents', () => {
    const text = '\ufeffLex\u00a0=\u00a0“dog\u0306ru”,\r\nCat = Post\u00adp : Output.';
    expect(left(tagged(text, 'doğru').cohorts[0])).toEqual(['doğru+Postp+PCDat']);
  });
});

describe('a condition', () => {
  const markers = ({ root }: { root: string }) => ({ yaz: ['Temporal'], gel: ['TakesDat'] })[root] ?? [];
  const finds = (pattern: string, text: string) => {
    const compiled = compilePattern(pattern, { markers });
    expect(compiled.diagnostics).toEqual([]);
    return compiled.find(fresh(text)).map(({ tokens }) => tokens.join('+'));
  };

  it.each([
    ['Cat = V, Finalcat = ADJ, Suffix = Rel, Conv = Adj', 'okuduğumdaki', ['0']],
    ['Case = Loc', 'okuduğumdaki', []],
    ['Stem.Case = Loc, Stem.Poss = 1SG, Stem.Stem.Cat = Verb', 'okuduğumdaki', ['0']],
    ['First.Sense = Pos, Any.Suffix = PastPart', 'okuduğumdaki', ['0']],
    ['Stem', 'geldi gelmez', ['1']],
    ['Case = None, Cat != Punc', 'eve eski .', ['1']],
    ['Poss = NONE', 'eve eski', ['0']],
    ['Case = Gen, Poss = P2sg', 'evin', []],
    ['Case = Gen, Has(Poss = P2sg)', 'evin senin', ['0']],
    ['Case = Abl | Cat = Adj', 'evden eve eski', ['0', '2']],
    ['not (Cat = Noun, Case = Dat)', 'eve evden', ['1']],
    ['Careful, Case = Dat', 'koyuna yaza', ['0']],
    ['Careful, Root = _R', 'evi evin', ['0']],
    ['Case = Dat, Unambiguous', 'koyuna eve', ['1']],
    ['Cat = Noun; None, Cat = Noun', 'eve evi eski eve', ['1', '3']],
    ['SP = BEGIN', '" eve geldi', ['1']],
    ['SP = 2', 'eve , geldi', ['2']],
    ['Agr = _A, Case = Gen; Poss = _A', 'senin evin senin evi', ['0+1']],
    ['Case = _C; Case, Case != _C', 'eve eve evden', ['1+2']],
    ['Sem = Temporal, Sub = TEMP', 'eve yaza', ['1']],
    ['Case = _C; Cat = V, Subcat = _C', 'eve geldi evden geldi', ['0+1']],
    ['Shape = Capitalized, Shape = Apostrophe', "Deniz Kaya'ya", ['1']],
    ['Lex = "IŞIK"', 'ışık işik', ['0']],
    ['Beginning = "ev", Ending = den', 'eve evden', ['1']],
    ['Cat = Unknown', 'eve xqz', ['1']],
    ['Group = "Postp+PCAbl" | Parse = "eski+Adj"', 'sonra eski doğru', ['0', '1']],
    ['Voice = Reflex', 'a{a+Pron+Reflex} b{b+Verb+Reflex}', ['1']],
    ['Tam1 = Narr, Tam2 = Past', 'a{a+Verb+Narr+Past} b{b+Verb+Past}', ['0']],
    ['Type = Pers', 'o{o+Pron+PersP}', ['0']],
    ['Lex = senin; LP = 1.., Poss = P2sg', 'senin eski , evin evin', ['0+3']],
    ['Lex = senin; LP = 1..2, Poss = P2sg', 'senin eski , evin', []],
    ['Lex = senin; LP = 1.., Poss = P2sg, Barrier(Cat = Verb)', 'senin yaz evin', []],
    ['Lex = senin; LP = 1.., Poss = P2sg, Barrier(Careful, Cat = Verb)', 'senin yaz evin', ['0+2']],
    ['Lex = geldi; LP = -1.., Cat = Adj; Case', 'eski eve , geldi', ['0+1+3']],
    ['Cat = Adj; LP = ..-1, None, Cat = Verb', 'eski geldi , eski', ['0']],
    ['Cat = DET, Gender = _G; Gender = _G', 'la{el+DET+Gender=Fem} a{a+NOUN+Gender=Fem,Masc}', ['0+1']],
    [
      'Case = Acc, Number[psor] = Sing',
      'a{a+NOUN+Case=Acc+Number\\[psor\\]=Sing} b{b+NOUN+Case=Acc+Number=Sing}',
      ['0'],
    ],
    ['Cat = "vblex", Tag = "pri", Lex = it', 'It{it+vblex+pri} it{it+n+sg}', ['0']],
    ['feature Number = sg pl. tags n. Cat = n, Number = _N; Number = _N', 'a{a+n+sg} b{b+n+pl} c{c+v+pl}', ['1+2']],
  ])('%s in “%s”', (pattern, text, expected) => {
    expect(finds(pattern, text)).toEqual(expected);
  });

  it('may use sets that a later file defines', () => {
    const grammar = compileGrammar([
      { name: 'a', text: '@Goal, Root = @Times : Output.' },
      { name: 'b', text: 'set Times = @Seasons gün. set Seasons = yaz | kış. set Goal = (Case = Dat) | (Case = Loc).' },
    ]);
    const sentence = fresh('yaza');
    grammar.apply(sentence, 'choose');
    expect(left(sentence.cohorts[0])).toEqual(['yaz+Noun+A3sg+Pnon+Dat']);
  });
});

describe('votes', () => {
  it('let two light votes outweigh a heavier one', () => {
    const { cohorts } = tagged(
      'Cat = Adj : Vote = 3. Cat = Postp : Vote = 2. Case = Dat; Subcat = Dat : Vote = 1.5.',
      'eve doğru',
    );
    expect(left(cohorts[1])).toEqual(['doğru+Postp+PCDat']);
    expect(cohorts[1].votes).toEqual([3, 0, 3.5]);
  });

  it('keep all the parses that tie, with no rounding error', () => {
    expect(counts('Cat = Adj : Vote = 0.1. Cat = Adj : Vote = 0.2. Cat = Noun : Vote = 0.3.', 'doğru')).toEqual([2]);
  });

  it('remove only the parse voted against', () => {
    expect(counts('Cat = Noun : Vote = -1.', 'doğru')).toEqual([2]);
  });
});
