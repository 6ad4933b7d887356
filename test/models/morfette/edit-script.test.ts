import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyScript, editScript } from '../../../src-main/models/morfette/edit-script.ts';
import { Spelling, spellingPattern } from '../../../src-main/models/morfette/spelling.ts';

const plain = new Spelling(false);
const turkish = new Spelling(true);

/** The lemma of `other`, by the class that `form` and `lemma` have. */
const likewise = (form: string, lemma: string, other: string, spelling = plain) =>
  applyScript(editScript(form, lemma, spelling), other, spelling.lower(other), spelling);

describe('a lemma class', () => {
  it('is the same for words at one place in a paradigm, whatever their length', () => {
    expect(editScript('pidieron', 'pedir', plain).key).toBe(editScript('repitieron', 'repetir', plain).key);
    expect(likewise('pidieron', 'pedir', 'midieron')).toBe('medir');
  });

  it('is as short as the script that the paper gives for pidieron', () => {
    const { edits } = editScript('pidieron', 'pedir', plain);
    expect(edits.reduce((sum, { remove, insert }) => sum + remove.length + insert.length, 0)).toBe(5);
  });

  it('does not match the letters of a stem with those of an ending', () => {
    expect(editScript('masalara', 'masa', turkish).key).toBe(editScript('kitaplara', 'kitap', turkish).key);
  });

  it('takes a prefix off words of any length', () => {
    expect(likewise('najnowszy', 'nowy', 'najciekawszy')).toBe('ciekawy');
    expect(likewise('gesagt', 'sagen', 'gemacht')).toBe('machen');
  });

  it('does not apply to a form that lacks what it deletes', () => {
    expect(likewise('najnowszy', 'nowy', 'ciekawszy')).toBeUndefined();
    expect(likewise('gatos', 'gato', 'casa')).toBeUndefined();
    expect(likewise('gatos', 'gato', 's')).toBeUndefined();
  });

  it('carries letter case, by the rules of the language', () => {
    expect(likewise('Evler', 'ev', 'Işler', turkish)).toBe('ış');
    expect(likewise("ANKARA'DA", 'Ankara', "İSTANBUL'DA", turkish)).toBe('İstanbul');
    expect(likewise('Gatos', 'gato', 'Islas')).toBe('isla');
    expect(likewise('NATO-ban', 'NATO', 'ENSZ-ban')).toBe('ENSZ');
  });

  it('turns any form into the lemma that it was made from', () => {
    const letters = fc.constantFrom(...'abcIİıißΣς\t\n+😀');
    const word = fc.string({ unit: letters, minLength: 1, maxLength: 60, size: 'medium' });
    const property = fc.property(word, word, fc.constantFrom(plain, turkish), (form, lemma, spelling) => {
      expect(likewise(form, lemma, form, spelling)).toBe(lemma);
    });
    fc.assert(property, { seed: 2008, numRuns: 500 });
  });
});

describe('spelling', () => {
  it('has a pattern of character classes', () => {
    expect(['În', 'boxei', 'UE-ului', '3.14', 'a_b'].map(spellingPattern)).toEqual(['Xx', 'x', 'XX-x', '0.0', 'x_x']);
  });

  it('is not made Turkish by one Turkish name', () => {
    expect(Spelling.of([...Array(200).fill('Italia'), 'Yıldız']).lower('Italia')).toBe('italia');
    expect(Spelling.of(['Irmak', 'kıyısı']).lower('Irmak')).toBe('ırmak');
  });
});
