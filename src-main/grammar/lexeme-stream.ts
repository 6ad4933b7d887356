import type { Extent } from './diagnostic.ts';
import type { Lexeme, LexemeKind } from './lexer.ts';

/** Ends the reading of one statement. It is no `Error`, as a stack trace for each would make faulty files slow. */
export class SyntaxFault {
  readonly extent: Extent;
  readonly message: string;

  constructor(extent: Extent, message: string) {
    this.extent = extent;
    this.message = message;
  }
}

/** A cursor over lexemes, comments left out. */
export class LexemeStream {
  readonly #lexemes: readonly Lexeme[];
  #at = 0;

  constructor(lexemes: readonly Lexeme[]) {
    this.#lexemes = lexemes.filter((lexeme) => lexeme.kind !== 'comment');
  }

  peek(ahead = 0): Lexeme {
    return this.#lexemes[Math.min(this.#at + ahead, this.#lexemes.length - 1)];
  }

  get last(): Lexeme {
    return this.#lexemes[Math.max(this.#at - 1, 0)];
  }

  next(): Lexeme {
    const lexeme = this.peek();
    if (lexeme.kind !== 'end') this.#at++;
    return lexeme;
  }

  /** The word ahead in lower case, or '' when it is no word. */
  word(ahead = 0): string {
    const lexeme = this.peek(ahead);
    return lexeme.kind === 'word' ? lexeme.text.toLowerCase() : '';
  }

  sees(symbol: string, ahead = 0): boolean {
    const lexeme = this.peek(ahead);
    return lexeme.kind === 'symbol' && lexeme.text === symbol;
  }

  accept(symbol: string): boolean {
    if (!this.sees(symbol)) return false;
    this.#at++;
    return true;
  }

  expect(symbol: string, wanted = `"${symbol}"`): void {
    if (!this.accept(symbol)) this.fail(wanted);
  }

  take(wanted: string, ...kinds: LexemeKind[]): Lexeme {
    return kinds.includes(this.peek().kind) ? this.next() : this.fail(wanted);
  }

  /** From `first` to the lexeme just read. */
  since(first: Extent): Extent {
    return { start: first.start, end: Math.max(first.start, this.last.end) };
  }

  fail(wanted: string): never {
    const found = this.peek();
    if (found.kind === 'unclosed') throw new SyntaxFault(found, 'this quote is not closed on its line; add a "');
    if (found.kind === 'end') throw new SyntaxFault(this.last, `expected ${wanted} after this, but the text ends`);
    const advice = found.kind === 'stray' ? '; as a value, it needs quotes' : '';
    throw new SyntaxFault(found, `expected ${wanted}, found "${found.text.slice(0, 40)}"${advice}`);
  }
}
