import { describe, expect, it } from 'vitest';
import { turkishTagset } from '../../src-main/morphology/tagset.ts';
import { chordOf } from '../../src-renderer/commands/chord.ts';
import { switchTag } from '../../src-renderer/inspector/tag-editing.ts';

const stroke = (key, code, held = {}) => chordOf({ key, code, ...held });

describe('a shortcut', () => {
  it('follows the letter on the key, wherever Turkish F puts it', () => {
    expect(stroke('f', 'KeyQ').chord).toBe('F');
    expect(stroke('z', 'KeyN', { ctrlKey: true }).chord).toBe('Mod+Z');
    expect(stroke('ö', 'KeyX').chord).toBe('Ö');
  });

  it('takes ı, i, I and İ as one letter', () => {
    const chords = [
      ['ı', 'KeyI'],
      ['i', 'Quote'],
      ['I', 'KeyI'],
      ['İ', 'Quote'],
    ].map(([key, code]) => stroke(key, code, { ctrlKey: true }).chord);
    expect(new Set(chords)).toEqual(new Set(['Mod+I']));
  });

  it('finds the digit under the mark that Shift types on Turkish Q', () => {
    expect(stroke("'", 'Digit2', { shiftKey: true })).toEqual({ chord: 'Shift+Digit', digit: 2 });
    expect(stroke('?', 'Minus', { shiftKey: true }).chord).toBe('?');
  });

  it('leaves AltGr to the layout', () => {
    expect(stroke('€', 'KeyE', { ctrlKey: true, altKey: true })).toBeUndefined();
  });
});

describe('switching a tag on', () => {
  const { tags } = turkishTagset();

  it('ousts its rival and keeps the order of the notation', () => {
    expect(switchTag(tags, ['Noun', 'A3sg', 'Pnon', 'Nom'], 'Poss', 'P1sg')).toEqual(['Noun', 'A3sg', 'P1sg', 'Nom']);
    expect(switchTag(tags, ['Noun', 'A3sg', 'Pnon', 'Nom'], 'Type', 'Prop')).toEqual([
      'Noun',
      'Prop',
      'A3sg',
      'Pnon',
      'Nom',
    ]);
  });

  it('lets tenses stack', () => {
    expect(switchTag(tags, ['Verb', 'Pos', 'Narr', 'A1sg'], 'Tense', 'Past')).toEqual([
      'Verb',
      'Pos',
      'Narr',
      'Past',
      'A1sg',
    ]);
  });
});
