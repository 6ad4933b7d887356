import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { runExamples } from '../../src-main/grammar/examples.ts';
import { compileGrammar } from '../../src-main/grammar/grammar.ts';
import { sentenceOf } from '../../src-main/morphology/cohort.ts';
import { forms, plainRules } from './arbitraries.ts';
import { textOf } from './reference.ts';
import { wordsOf } from './tagged.ts';

/** Sets and declarations with their rivals, their users and their faults. */
const PIECES = [
  'set Heads = Finalcat = Noun.',
  'set Heads = Finalcat = Verb.',
  'set Heads = Finalcat = Nuon.',
  'set Heads = ((.',
  'set Outer = @Heads, Case != Gen.',
  'set Roots = ev gel.',
  'set Roots = yaz deniz.',
  'feature Owner = P2sg | P3sg.',
  'feature Owner = Pnon.',
  'rule heads @Heads : Output.',
  'rule outer @Outer : Delete.',
  'rule roots Root = @Roots, Cat = Verb : Delete.',
  'rule misused Case = @Roots : Delete.',
  'rule owner Owner : Delete.',
  'rule faulty Case = : Delete.',
  'stage delete.',
];

const piece = fc.oneof(
  { weight: 4, arbitrary: fc.noBias(fc.constantFrom(...PIECES)) },
  plainRules.map(([rule]) => textOf(rule)),
);
const edit = fc.record({ file: fc.nat(2), piece, off: fc.subarray(['heads', 'roots']) });

function outcomeOf(grammar, texts) {
  const tagged = texts.map((text) => {
    const sentence = sentenceOf(wordsOf(text.join(' ')));
    grammar.applyAll(sentence, ['choose', 'delete']);
    return sentence.cohorts.map((cohort) => cohort.parses.map((_, index) => cohort.removedBy(index)));
  });
  const rules = grammar.rules.map(({ cause, location, disabled }) => ({ cause, location, disabled }));
  return { rules, diagnostics: grammar.diagnostics, tagged };
}

describe('a grammar compiled from an earlier one', () => {
  it('is the same as one compiled from nothing, and leaves the earlier one as it was', () => {
    let reused = 0;
    const law = (edits, texts) => {
      const lines = [[], [], []];
      let earlier: ReturnType<typeof compileGrammar> | undefined;
      let expected: unknown;
      for (const { file, piece, off } of edits) {
        const own = lines[file];
        lines[file] = own.includes(piece) ? own.filter((line) => line !== piece) : [...own, piece];
        const files = lines.map((text, at) => ({ name: `${at}.rules`, text: text.join('\n') }));
        const grammar = compileGrammar(files, { earlier, disabled: new Set(off) });
        const fresh = outcomeOf(compileGrammar(files, { disabled: new Set(off) }), texts);
        expect(outcomeOf(grammar, texts)).toEqual(fresh);
        if (earlier) expect(outcomeOf(earlier, texts)).toEqual(expected);
        reused += grammar.rules.filter((rule) => earlier?.rules.includes(rule)).length;
        [earlier, expected] = [grammar, fresh];
      }
    };
    const edits = fc.array(edit, { minLength: 14, maxLength: 14 });
    fc.assert(fc.property(edits, fc.array(forms, { minLength: 2, maxLength: 2 }), law), { seed: 1994, numRuns: 60 });
    expect(reused).toBeGreaterThan(200);
  });

  it('runs an example again once a set of its rule has changed, and not before', () => {
    const user = { name: 'user.rules', text: 'rule genitive\n  example evin[Gen] gelir\n  @Wanted : Output.' };
    const read = vi.fn(wordsOf);
    let earlier: ReturnType<typeof compileGrammar> | undefined;
    const passesWith = (text) => {
      earlier = compileGrammar([{ name: 'sets.rules', text }, user], { earlier });
      read.mockClear();
      return [runExamples(earlier, read)[0].passed, read.mock.calls.length > 0];
    };
    expect(passesWith('set Wanted = Case = Gen.')).toEqual([true, true]);
    expect(passesWith('set Wanted = Case = Gen. # A remark.')).toEqual([true, false]);
    expect(passesWith('set Wanted = Case = Nom.')).toEqual([false, true]);
  });

  it('starts afresh now and then, so that conditions typed long ago cost nothing', () => {
    let grammar = compileGrammar([]);
    for (let key = 0; key < 500; key++) {
      grammar = compileGrammar([{ name: 'a.rules', text: `Lex = ev${key} : Delete.` }], { earlier: grammar });
    }
    expect(grammar.rules[0].terms[0].mask.index).toBeLessThan(130);
  });
});
