import { describe, expect, it } from 'vitest';
import { narrowUnits } from '../../src-main/grammar/units.ts';
import { Cohort, PICKED, type Sentence, sentenceOf } from '../../src-main/morphology/cohort.ts';
import { wordWithCandidates } from '../../src-main/morphology/word.ts';
import { fresh, left, tagged } from './tagged.ts';

const AS_SOON_AS = `Lex=_W1, Root=_R1, Cat=V, Aspect=AOR, Agr=3SG, Sense=POS : ;
Lex=_W2, Root=_R1, Cat=V, Aspect=AOR, Agr=3SG, Sense = NEG:
Compose=((*CAT* ADV) (*R* "_W1 _W2 (_R1) ") (*SUB* TEMP) ).`;
const HELP = 'Phrase = "yardım et-" : Compose.';

const units = ({ spans }: Sentence) => spans.map(({ start, end, unit }) => [start, end, ...left(unit)]);

describe('the multi-word rule of the 1994 paper', () => {
  it('makes a temporal adverb of an aorist and its negation, whose words keep their verbal parses', () => {
    const sentence = tagged(AS_SOON_AS, 'eve gelir gelmez');
    expect(units(sentence)).toEqual([[1, 3, 'gelir gelmez (gel)+Adverb+Temp']]);
    expect(sentence.cohorts.slice(1).map(left)).toEqual([['gel+Verb+Pos+Aor+A3sg'], ['gel+Verb+Neg+Aor+A3sg']]);
  });

  it('needs the same root twice', () => {
    expect(units(tagged(AS_SOON_AS, 'gelir bilmez'))).toEqual([]);
  });

  it('shows later rules one unit', () => {
    const { cohorts } = tagged(
      `${AS_SOON_AS} Case = Dat; Cat = ADV, Sub = TEMP; Cat = Verb : Output.`,
      'eve gelir gelmez yaz',
    );
    expect(left(cohorts[3])).toEqual(['yaz+Verb+Pos+Imp+A2sg']);
  });
});

describe('Compose', () => {
  it.each([
    ['Compose', 'eski ev+Noun+A3sg+Pnon+Dat'],
    ['Compose = "+Adverb"', 'eski eve+Adverb'],
    ['Compose = "_R"', 'ev+Noun+A3sg+Pnon+Dat'],
    ['Compose = "_R+Postp+_C"', 'ev+Postp+Dat'],
    ['Compose = "^DB+Adverb+Zero"', 'eski ev+Noun+A3sg+Pnon+Dat^DB+Adverb+Zero'],
    ['Compose = ((*CAT* N) (*SUB* PROP))', 'eski ev+Noun+Prop+A3sg+Pnon+Dat'],
    ['Compose = ((*AGR* 3PL))', 'eski ev+Noun+A3pl+Pnon+Dat'],
    ['Compose = ((*CAT* POSTP) (*SUBCAT* _C))', 'eski eve+Postp+PCDat'],
  ])('builds the parse of its template: %s', (action, parse) => {
    expect(units(tagged(`Cat = Adj; Root = _R, Case = _C : ${action}.`, 'eski eve'))).toEqual([[0, 2, parse]]);
  });

  it('keeps the capitals of a name, and its last word’s case', () => {
    const sentence = tagged('Type = Prop; Type = Prop : Compose.', "Deniz Kaya'ya");
    expect(units(sentence)).toEqual([[0, 2, 'Deniz Kaya+Noun+Prop+A3sg+Pnon+Dat']]);
  });

  it('leaves context outside the unit', () => {
    expect(units(tagged('Case : Context; Cat = Adj; Cat = Adj : Compose; Cat = V.', 'eve yavaş yavaş geldi'))).toEqual([
      [1, 3, 'yavaş yavaş+Adj'],
    ]);
  });

  it('uses no word twice', () => {
    const found = units(tagged('Lex = _W; Lex = _W : Compose = "+Adverb".', 'yavaş yavaş yavaş yavaş yavaş'));
    expect(found.map(([start, end]) => [start, end])).toEqual([
      [0, 2],
      [2, 4],
    ]);
  });

  it('takes the longest listed phrase, also over a unit that it has just made', () => {
    const rules = 'Phrase = "eski eve" | "senin eski eve doğru" | "eve doğru" : Compose = "+Adverb".';
    expect(units(tagged(rules, 'senin eski eve doğru'))).toEqual([[0, 4, 'senin eski eve doğru+Adverb']]);
  });

  it('keeps every inflection of a listed root, and lets the last word follow a later rule', () => {
    expect(tagged(HELP, 'yardım eder').spans[0].unit.open).toBe(2);
    const sentence = tagged(`${HELP} rule final Finalcat = Adj, SP = END : Delete.`, 'yardım eder .');
    expect(units(sentence)).toEqual([[0, 2, 'yardım et+Verb+Pos+Aor+A3sg']]);
    expect(left(sentence.cohorts[1])).toEqual(['et+Verb+Pos+Aor+A3sg']);
  });

  it('lets the unit follow its last word', () => {
    const sentence = tagged(HELP, 'yardım eder');
    sentence.cohorts[1].select(2, { stage: 'model', rule: 'ranker' });
    narrowUnits(sentence);
    expect(units(sentence)).toEqual([[0, 2, 'yardım et+Verb+Pos+Aor^DB+Adj+Zero']]);
  });

  it('yields to a pick of another parse', () => {
    const sentence = fresh('yardım eder');
    sentence.cohorts[1].fix([0]);
    expect(units(tagged(HELP, sentence))).toEqual([]);
  });

  it('yields to a person who keeps the words apart', () => {
    expect(units(tagged(HELP, { ...fresh('yardım eder'), apart: new Set([0]) }))).toEqual([]);
  });

  it('sees a span that a person made as one token, and never swallows it', () => {
    const sentence = fresh('eski eve yaz');
    const unit = new Cohort(wordWithCandidates('eski eve', ['eski eve+Adverb']));
    sentence.spans.push({ start: 0, end: 2, unit, cause: PICKED });
    tagged('Cat = Adverb; Cat = Noun : Compose. Cat = Adverb; Cat = Verb : Output.', sentence);
    expect(units(sentence)).toEqual([[0, 2, 'eski eve+Adverb']]);
    expect(left(sentence.cohorts[2])).toEqual(['yaz+Verb+Pos+Imp+A2sg']);
  });
});

describe('words that come again', () => {
  const given = (...tokens: string[][]) =>
    sentenceOf(tokens.map(([form, ...parses]) => wordWithCandidates(form, parses)));

  it('are a duplication where I is the capital of i, but not in Turkish', () => {
    const twice = (tag: string) => given(['Iki', `a+${tag}`], ['iki', `b+${tag}`]);
    const rule = 'Lex = _W; Lex = _W : Compose.';
    expect([units(tagged(rule, twice('NUM'))).length, units(tagged(rule, twice('Num'))).length]).toEqual([1, 0]);
  });

  it('make a unit with their own parses, whatever the same forms made before', () => {
    const unitOf = (tag: string) => units(tagged(HELP, given(['yardım', 'yardım+Noun'], ['etme', `et+${tag}`])));
    const tags = ['Verb', 'Noun', 'Verb'];
    expect(tags.map(unitOf)).toEqual(tags.map((tag) => [[0, 2, `yardım et+${tag}`]]));
  });

  it('are told apart by a whole parse, though they have one root and category', () => {
    const { cohorts } = tagged('Parse = "ev+Noun+Acc" : Delete.', given(['evi', 'ev+Noun+A3sg', 'ev+Noun+Acc']));
    expect(left(cohorts[0])).toEqual(['ev+Noun+A3sg']);
  });
});
