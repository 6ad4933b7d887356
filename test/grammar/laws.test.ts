import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { complete } from '../../src-main/grammar/editor/completion.ts';
import { highlight } from '../../src-main/grammar/editor/highlight.ts';
import { hover } from '../../src-main/grammar/editor/hover.ts';
import { runExamples } from '../../src-main/grammar/examples.ts';
import { compileGrammar, type Firing } from '../../src-main/grammar/grammar.ts';
import { compilePattern } from '../../src-main/grammar/pattern.ts';
import { whyNot } from '../../src-main/grammar/why-not.ts';
import { seededRandom, shuffled } from '../../src-main/models/random.ts';
import { type Sentence, STAGES, sentenceOf } from '../../src-main/morphology/cohort.ts';
import { parseOf } from '../../src-main/morphology/parse.ts';
import { forms, plainRules } from './arbitraries.ts';
import { applyPlainly, type PlainRule, textOf } from './reference.ts';
import { fresh, grammarOf, left, rulesFile, tagged, wordsOf } from './tagged.ts';
import { cgStream, hasVislcg3, runVislcg3, survivorsOf, windowRules } from './window-rules.ts';

const seed = 1994;
const written = (rules: PlainRule[]) => rules.map(textOf).join('');
const stateOf = ({ cohorts, spans }: Sentence) => [cohorts.map(left), spans.map((s) => [s.start, s.end, left(s.unit)])];
const votes = (rule: PlainRule) => rule.some(({ action }) => typeof action === 'number');

const COMPOSING = [
  'Lex = _W; Lex = _W : Compose = "+Adverb".',
  'Root = _R; Root = _R, Cat = Verb : Compose.',
  'Case = Gen; Poss : Compose.',
  'Cat = Verb : Context; Cat = Noun; Cat = Noun : Compose; None, Cat = Punc.',
  'Phrase = "evin ev-" | "yaz gel-" : Compose.',
];
/** Constraints with composing rules among them. */
const mixedRules = fc
  .tuple(plainRules, fc.subarray(COMPOSING), plainRules)
  .map(([before, composing, after]) => `${written(before)}${composing.join('\n')}\n${written(after)}`);

describe('the compiled engine', () => {
  it('agrees with a plain reference matcher, traced or not, with picks and with repeated rules', () => {
    let removed = 0;
    fc.assert(
      fc.property(
        plainRules,
        fc.array(forms, { minLength: 3, maxLength: 3 }),
        fc.boolean(),
        (rules, texts, repeats) => {
          const stage = repeats ? 'learned' : 'choose';
          const grammar = grammarOf(
            `stage ${stage}.\n${written([...rules.filter((r) => !votes(r)), ...rules.filter(votes)])}`,
          );
          for (const text of texts) {
            const [plain, quick, traced] = [0, 1, 2].map(() => sentenceOf(wordsOf(text.join(' '))));
            if (text.length % 3 === 0) for (const { cohorts } of [plain, quick, traced]) cohorts[1].fix([0]);
            applyPlainly(rules, plain.cohorts, repeats);
            grammar.apply(quick, stage);
            grammar.apply(traced, stage, () => removed++);
            expect(stateOf(quick)).toEqual(stateOf(plain));
            expect(stateOf(traced)).toEqual(stateOf(plain));
          }
        },
      ),
      { seed, numRuns: 700 },
    );
    expect(removed).toBeGreaterThan(1000);
  });

  it('gives the same through its index as by trying every rule everywhere, units included', () => {
    fc.assert(
      fc.property(mixedRules, forms, (rules, text) => {
        const grammar = grammarOf(rules);
        const swept = sentenceOf(wordsOf(text.join(' ')));
        Array.from(grammar.program('choose').runInTurn(grammar.view(swept)));
        expect(stateOf(tagged(rules, sentenceOf(wordsOf(text.join(' ')))))).toEqual(stateOf(swept));
      }),
      { seed, numRuns: 250 },
    );
  });

  it('gives the same in one run of several stages as stage by stage, and to a brief tracer the same causes', () => {
    fc.assert(
      fc.property(mixedRules, mixedRules, forms, (first, second, text) => {
        const grammar = grammarOf(`stage multiword.\n${first}\nstage delete.\n${second}`);
        const [inTurn, atOnce] = [0, 1].map(() => sentenceOf(wordsOf(text.join(' '))));
        const [full, brief] = [[], []];
        for (const stage of STAGES) grammar.apply(inTurn, stage, ({ cause }) => full.push(cause));
        grammar.applyAll(
          atOnce,
          STAGES,
          Object.assign(({ cause }) => brief.push(cause), { brief: true }),
        );
        expect(stateOf(atOnce)).toEqual(stateOf(inTurn));
        expect(brief).toEqual(full);
      }),
      { seed, numRuns: 200 },
    );
  });

  it('gives the same whatever the order of the candidates, and never removes a last parse', () => {
    fc.assert(
      fc.property(mixedRules, forms, fc.nat(), (rules, text, shuffle) => {
        const random = seededRandom(shuffle);
        // Built by hand, as makeWord would sort the parses and so hide any dependence on their order.
        const words = wordsOf(text.join(' '));
        const mixed = tagged(
          rules,
          sentenceOf(words.map((word) => ({ ...word, parses: shuffled(word.parses, random) }))),
        );
        const sorted = tagged(rules, sentenceOf(words));
        expect(mixed.cohorts.map((cohort) => left(cohort).sort())).toEqual(sorted.cohorts.map(left));
        expect(stateOf(mixed)[1]).toEqual(stateOf(sorted)[1]);
        expect(mixed.cohorts.every(({ open }) => open > 0)).toBe(true);
      }),
      { seed, numRuns: 150 },
    );
  });

  it('gives the same when a condition is a long set, which is compiled apart, and in a long sentence', () => {
    const idle = Array.from({ length: 20 }, (_, at) => `(Root = yok${at}, Case = Gen)`).join(' | ');
    const wanted = '(Root = ev, Case = Gen) | (Finalcat = Verb, not Lex = gelir)';
    const rules = 'Cat = Noun : Output; LP = 2, not @S : Delete. @S, Has(not @S) : Delete; not @S.';
    let removed = 0;
    fc.assert(
      fc.property(forms, (text) => {
        const [short, long] = [wanted, `${idle} | ${wanted}`].map((set) => grammarOf(`set S = ${set}.\n${rules}`));
        const [indexed, swept] = [0, 1].map(() => sentenceOf(wordsOf(Array(150).fill(text.join(' ')).join(' '))));
        long.apply(indexed, 'choose');
        Array.from(short.program('choose').runInTurn(short.view(swept)));
        expect(stateOf(indexed)).toEqual(stateOf(swept));
        removed += indexed.cohorts.filter((cohort) => cohort.narrowedBy).length;
      }),
      { seed, numRuns: 20 },
    );
    expect(removed).toBeGreaterThan(1000);
  });

  it('tallies votes alike in any order of the rules', () => {
    fc.assert(
      fc.property(plainRules, forms, (rules, text) => {
        const voting = rules.map((rule, at) =>
          rule.map((term) => ({ ...term, action: term.action === 'Null' ? term.action : at / 10 - 0.3 })),
        );
        const [forwards, backwards] = [voting, voting.toReversed()].map((order) =>
          tagged(written(order), sentenceOf(wordsOf(text.join(' ')))),
        );
        expect(stateOf(forwards)).toEqual(stateOf(backwards));
      }),
      { seed, numRuns: 100 },
    );
  });

  it('traces every removal, and explains a rule as acting on just the tokens that it narrowed', () => {
    fc.assert(
      fc.property(plainRules, forms, (rules, text) => {
        const grammar = grammarOf(written(rules));
        const words = wordsOf(text.join(' '));
        const sentence = sentenceOf(words);
        const firings: Firing[] = [];
        grammar.apply(sentence, 'choose', (firing) => firings.push(firing));
        sentence.cohorts.forEach((cohort, token) => {
          const causes = cohort.parses.map((_, index) => cohort.removedBy(index));
          const traced = cohort.parses.map((_, index) =>
            firings.find(({ matches }) => matches.some((m) => m.token === token && m.removed.includes(index))),
          );
          expect(traced.map((firing) => firing?.cause)).toEqual(causes);
          for (const rule of grammar.rules.filter(({ kind }) => kind === 'constraint')) {
            const { outcome } = whyNot(grammar, rule, sentenceOf(words), token);
            expect(outcome === 'acts').toBe(causes.includes(rule.cause));
          }
        });
      }),
      { seed, numRuns: 100 },
    );
  });

  it.skipIf(!hasVislcg3())('leaves the same parses as vislcg3 under window rules', () => {
    const text = fc.sample(forms, { seed, numRuns: 300 }).map((sample) => wordsOf(sample.join(' ')));
    const { ours, theirs } = windowRules(text, 60, seededRandom(seed));
    const grammar = grammarOf(ours);
    const sentences = text.map(sentenceOf);
    const before = survivorsOf(sentences);
    for (const sentence of sentences) grammar.apply(sentence, 'choose');
    expect(survivorsOf(sentences)).not.toEqual(before);
    expect(survivorsOf(sentences)).toEqual(runVislcg3(theirs, cgStream(text)).survivors);
  });
});

describe('odd rule text', () => {
  const PIECES = String.raw`rule set stage learned example score tags feature version LP SP = = != , , ; : . . .. | ( ) ( )
    not Has Barrier Careful None Phrase Cat Case Lex Root Stem.Cat Any.Tag Output Delete Compose Vote Context Noun Dat
    END _X _Y @A A 0 1 -1 2.5 99999999999 "a" "_X+Adj" "^DB+" "" " *CAT* *R* # [ ] { } \ ev[Noun] __proto__ constructor`;
  const piece = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...PIECES.split(/\s+/), '\n') },
    fc.string({ unit: 'binary' }),
  );
  const soup = fc.array(piece, { maxLength: 30 }).map((pieces) => pieces.join(' '));
  const damaged = fc.tuple(mixedRules, fc.array(fc.tuple(fc.nat(), piece), { maxLength: 4 })).map(([text, edits]) => {
    const parts = text.split(' ');
    for (const [at, replacement] of edits) parts[at % parts.length] = replacement;
    return parts.join(' ');
  });

  it('never crashes the parser, the engine or the editor support, and every diagnostic lies in the file', () => {
    fc.assert(
      fc.property(fc.oneof(soup, damaged), forms, fc.nat(60), (text, sample, column) => {
        const files = [rulesFile(text)];
        const grammar = compileGrammar(files);
        const lines = text.split(/\r\n?|\n/);
        for (const { line, column } of grammar.diagnostics)
          expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1);
        const sentence = sentenceOf(wordsOf([...sample, 'xqz'].join(' ')));
        for (const stage of STAGES) grammar.apply(sentence, stage, () => {});
        expect(sentence.cohorts.slice(0, -1).every(({ open }) => open > 0)).toBe(true);
        runExamples(grammar, wordsOf);
        compilePattern(text).find(sentence);
        highlight(text);
        complete(files, 'test.rules', 1, column + 1);
        hover(files, 'test.rules', 1, column + 1);
      }),
      { seed, numRuns: 500 },
    );
  });

  const doubling = Array.from({ length: 60 }, (_, n) => `set S${n} = (@S${n + 1}, Case) | (@S${n + 1}, Agr).`).join(
    '\n',
  );
  it.each([
    ['parentheses 100,000 deep', `${'('.repeat(100_000)}Case`, /nest more than 24 deep/],
    ['100,000 negations', `${'not '.repeat(100_000)}Case.`, /nest more than 24 deep/],
    ['sets that double 60 times', `${doubling}\nset S60 = (Poss).\n@S0 : Delete.`, /nest|more than 2000 conditions/],
    ['a set that contains itself', 'set A = x @B.\nset B = @A.\nRoot = @A : Delete.', /contains itself/],
    ['a rule of 1,000 terms', `${'Case;'.repeat(1000)}Case.`, /at most 32 terms/],
    ['a file past the limit', 'Case : Delete.\n'.repeat(200_000), /holds at most 2097152 characters/],
  ])('is refused with a reason: %s', (_, text, reason) => {
    const { rules, diagnostics } = compileGrammar([rulesFile(text)]);
    expect(rules).toEqual([]);
    expect(diagnostics[0].message).toMatch(reason);
  });
});

it('templates that double a root stop at the length of a token', () => {
  const { spans } = tagged('Root = _R : Compose = "_R_R".\n'.repeat(60), 'eve');
  expect(spans[0].unit.parses[0].root).toBe('ev'.repeat(512));
});

describe('many variables on very ambiguous tokens', () => {
  const parses = ['1sg', '2sg', '3sg', '1pl', '2pl', '3pl'].flatMap((agr) =>
    ['Nom', 'Acc', 'Dat', 'Loc', 'Abl'].flatMap((c) =>
      ['a', 'b', 'c', 'd'].map((root) => `${root}+Noun+A${agr}+P${agr}+${c}`),
    ),
  );
  const crowd = (length: number) => fresh(Array.from({ length }, () => `x{${parses.join(' ')}}`).join(' '));

  it('are matched exactly when each links near neighbours, though the combinations number 120¹⁶', () => {
    const terms = Array.from({ length: 15 }, (_, n) => `Case = _C${n}, Agr = _A${n >> 1}, Case = _C${n + 1}`);
    const sentence = tagged(`Case = _C0 : Output; ${terms.join('; ')}, Case = Dat.`, crowd(16));
    expect(sentence.cohorts[0].survivors()).toEqual(
      parses
        .filter((p) => p.endsWith('Dat'))
        .sort()
        .map(parseOf),
    );
  });

  it('are given up with one warning when all must be remembered at once, and the other rules still run', () => {
    const half = Array.from({ length: 8 }, (_, n) => `Case = _C${n}, Agr = _A${n}, Root = _R${n}`).join('; ');
    const warnings: string[] = [];
    const onWarning = ({ message }: { message: string }) => warnings.push(message);
    const sentence = tagged(`rule huge ${half}; ${half} : Output.\nCase = Dat : Output.`, crowd(40), { onWarning });
    expect(warnings).toEqual([expect.stringMatching(/rule "huge" tried more than 200000 bindings/)]);
    expect(sentence.cohorts[0].open).toBe(parses.length / 5);
  });
});
