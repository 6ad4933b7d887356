import { InputError, type Place } from '../../text/input-error.ts';
import type { DataLine } from '../data-file.ts';

/** One surface shape of a root or suffix. */
export interface Allomorph {
  readonly surface: string;
  /** Stands for all that the next suffix can hear of the word so far. See `Phonology.tail`. */
  readonly tail: string;
  /** Bit i is set when a suffix of onset i may follow. Onset 0 includes the end of the word. */
  readonly onsets: number;
}

interface Rule {
  /** `=` repeats the letter before. */
  readonly surface: string;
  readonly left?: RegExp;
  readonly right?: RegExp;
}

const escaped = (letters: string): string => letters.replace(/[\\\]^-]/g, '\\$&');

/**
 * The two-level rules of a language. They are compiled away before any word is analysed: a morpheme's shape depends
 * only on the tail before it and the onset after it, and there are few of either.
 */
export class Phonology {
  readonly #sets = new Map<string, string>();
  readonly #rules = new Map<string, Rule[]>();
  readonly #flags: { name: string; pattern: RegExp; replacement: string }[] = [];
  readonly #leftContexts = new Map<string, RegExp>();
  readonly #onsetTests = new Map<string, RegExp>();
  /** One suffix of each onset. */
  readonly #onsets: string[] = [''];
  readonly #onsetBySignature = new Map<string, number>();
  readonly #tailBySignature = new Map<string, string>();
  readonly #tailByEnding = new Map<string, string>();
  readonly #vowels: string;
  #silent: RegExp | undefined;

  /** `suffixes` are the lexical spellings of all the suffixes that the rules will meet. */
  constructor(lines: readonly DataLine[], suffixes: Iterable<string>) {
    for (const { fields, place } of lines) {
      const [keyword, name, ...rest] = fields;
      if (keyword === 'set')
        this.#sets.set(
          name,
          rest
            .slice(1)
            .map((item) => this.#letters(item, place))
            .join(''),
        );
      else if (keyword === 'flag') this.#flags.push({ name, pattern: new RegExp(rest[0]), replacement: rest[1] });
      else if (keyword === 'silent') this.#silent = new RegExp(`[${escaped(name + rest.join(''))}]`, 'g');
      else this.#addRule(fields, place);
    }
    this.#vowels = this.#letters('Vowel', lines[0]?.place);
    this.#onsetBySignature.set(this.#onsetSignature(''), 0);
    for (const suffix of suffixes) {
      const signature = this.#onsetSignature(suffix);
      if (!this.#onsetBySignature.has(signature)) this.#onsetBySignature.set(signature, this.#onsets.push(suffix) - 1);
    }
  }

  /** Suffixes that no rule's right context tells apart have the same onset. */
  onset(suffix: string): number {
    return this.#onsetBySignature.get(this.#onsetSignature(suffix)) ?? 0;
  }

  /** Every letter with which a suffix can start on the surface, and perhaps a few more. */
  firstLetters(suffix: string): string[] {
    const letters: string[] = [];
    for (const symbol of suffix) {
      const rules = this.#rules.get(symbol) ?? [];
      const surfaces = [...rules.map((rule) => rule.surface), symbol].map((surface) => this.#written(surface));
      letters.push(...surfaces.filter((surface) => surface !== ''));
      if (!surfaces.includes('')) break;
    }
    return letters;
  }

  /** A short word that no rule's left context tells apart from `sound`. */
  tail(sound: string): string {
    let start = sound.length - 1;
    while (start > 0 && sound.length - start < 6 && !this.#vowels.includes(sound[start])) start--;
    const ending = sound.slice(Math.max(start, 0));
    let tail = this.#tailByEnding.get(ending);
    if (tail === undefined) {
      const signature = [...this.#leftContexts.values()].map((left) => +left.test(`${ending}+`)).join('');
      tail = this.#tailBySignature.get(signature) ?? ending;
      this.#tailBySignature.set(signature, tail);
      if (this.#tailByEnding.size < 50_000) this.#tailByEnding.set(ending, tail);
    }
    return tail;
  }

  /** A root with the marks that its lexicon flags stand for: `kitap` with Voicing is `kitaP`. */
  lexicalRoot(root: string, flags: readonly string[]): string {
    return this.#flags.reduce(
      (lexical, flag) => (flags.includes(flag.name) ? lexical.replace(flag.pattern, flag.replacement) : lexical),
      root,
    );
  }

  /** The shapes of a morpheme after `tail`, which is empty for a root. */
  allomorphs(lexical: string, tail: string): Allomorph[] {
    const onsetsBySound = new Map<string, number>();
    const before = tail && `${tail}+`;
    this.#onsets.forEach((next, onset) => {
      const sound = this.#realize(before, lexical, next);
      onsetsBySound.set(sound, (onsetsBySound.get(sound) ?? 0) | (1 << onset));
    });
    return [...onsetsBySound].map(([sound, onsets]) => ({
      surface: this.#written(sound),
      tail: this.tail(tail + sound),
      onsets,
    }));
  }

  #written(sound: string): string {
    return this.#silent ? sound.replace(this.#silent, '') : sound;
  }

  #realize(before: string, lexical: string, next: string): string {
    const whole = `${lexical}+${next}`;
    let sound = before;
    for (let at = 0; at < lexical.length; at++) {
      const rule = this.#rules.get(lexical[at])?.find(({ left, right }) => {
        if (right) right.lastIndex = at + 1;
        return (!right || right.test(whole)) && (!left || left.test(sound));
      });
      sound += !rule ? lexical[at] : rule.surface === '=' ? sound.slice(-1) : rule.surface;
    }
    return sound.slice(before.length);
  }

  #onsetSignature(suffix: string): string {
    return [...this.#onsetTests.values()].map((test) => +test.test(suffix)).join('');
  }

  /** The letters of `a`, `Back` or `Back&Round`. */
  #letters(item: string, place: Place): string {
    if (item.length === 1) return item;
    const [first, ...others] = item.split('&').map((name) => {
      const letters = this.#sets.get(name);
      if (letters === undefined) throw new InputError(`unknown set "${name}"; define it above with "set"`, place);
      return letters;
    });
    return [...first].filter((letter) => others.every((set) => set.includes(letter))).join('');
  }

  #pattern(items: readonly string[], place: Place): string {
    const element = (item: string): string => {
      const repeat = item.length > 1 && /[?*+]$/.test(item) ? item.slice(-1) : '';
      return `[${escaped(this.#letters(item.slice(0, item.length - repeat.length), place))}]${repeat}`;
    };
    return items.map(element).join('');
  }

  #addRule(fields: readonly string[], place: Place): void {
    const [pair, arrow, ...context] = fields;
    const parts = /^(.+):(.)$/.exec(pair);
    const focus = context.indexOf('_');
    if (!parts || (arrow !== undefined && (arrow !== '<=>' || focus < 0))) {
      throw new InputError('a rule reads "lexical:surface <=> left _ right"', place);
    }
    const after = context.slice(focus + 1);
    const leftSource = this.#pattern(context.slice(0, Math.max(focus, 0)), place);
    const left = leftSource ? new RegExp(`${leftSource}$`) : undefined;
    const right = after.length > 0 ? new RegExp(this.#pattern(after, place), 'y') : undefined;
    if (left) this.#leftContexts.set(leftSource, left);
    if (after.includes('+')) {
      const source = this.#pattern(after.slice(after.indexOf('+') + 1), place);
      this.#onsetTests.set(source, new RegExp(`^${source}`));
    }
    const rule = { surface: parts[2] === '0' ? '' : parts[2], left, right };
    for (const letter of this.#letters(parts[1], place)) {
      this.#rules.set(letter, [...(this.#rules.get(letter) ?? []), rule]);
    }
  }
}
