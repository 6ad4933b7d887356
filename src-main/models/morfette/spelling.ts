/** Letter case in a language that is known only from its training data. */
export class Spelling {
  /** The language has a dotless ı, so I is its capital and İ is the capital of i. */
  readonly dotless: boolean;

  constructor(dotless: boolean) {
    this.dotless = dotless;
  }

  /** A stray Turkish name does not make a language dotless: at least one form in fifty must have the letter. */
  static of(forms: readonly string[]): Spelling {
    return new Spelling(forms.filter((form) => form.includes('ı')).length * 50 > forms.length);
  }

  lower(text: string): string {
    return (this.dotless ? text.replaceAll('I', 'ı') : text).replaceAll('İ', 'i').toLowerCase();
  }

  capitalized(text: string): string {
    const [first = ''] = text;
    return (this.dotless && first === 'i' ? 'İ' : first.toUpperCase()) + text.slice(first.length);
  }
}

/** The classes of a form's characters, with runs shortened: `Xx` for `În`, `0.0` for `3.14`, `X-x` for `UE-ului`. */
export function spellingPattern(form: string): string {
  return form
    .replace(/\p{Lu}/gu, 'X')
    .replace(/(?!X)[\p{L}\p{M}]/gu, 'x')
    .replace(/\p{N}/gu, '0')
    .replace(/(.)\1+/gu, (run, letter: string) => (letter === 'X' ? run.slice(0, 2) : letter))
    .slice(0, 8);
}
