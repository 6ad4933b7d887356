import type { Stage } from '../morphology/cohort.ts';
import { InternTable } from '../morphology/intern.ts';
import { LIMITS } from '../text/limits.ts';
import { suggestion } from '../text/suggestion.ts';
import { Report, type RuleFile, Source } from './diagnostic.ts';
import { LexemeStream, SyntaxFault } from './lexeme-stream.ts';
import { type Lexeme, lex } from './lexer.ts';
import { type FileSyntax, LANGUAGE_VERSION, RULE_STAGES, type RuleSyntax, STATEMENTS } from './syntax.ts';
import { beginsCondition, readConditions, readTerms, readValue } from './term-parser.ts';

/** Reads the statements of one file. After a fault it goes on at the next statement. */
class FileParser {
  readonly file: FileSyntax;
  readonly #stream: LexemeStream;
  readonly #report = new Report();
  #stage: Stage = 'choose';
  /** The rule that an example standing after its full stop belongs to. */
  #previous: RuleSyntax | undefined;

  constructor(source: Source) {
    const tooLong = source.text.length > LIMITS.ruleFileLength;
    const lexemes = lex(tooLong ? '' : source.text);
    const { diagnostics } = this.#report;
    this.file = { source, lexemes, rules: [], sets: [], declarations: [], stages: [], diagnostics };
    this.#stream = new LexemeStream(lexemes);
    if (tooLong) {
      const message = `a rule file holds at most ${LIMITS.ruleFileLength} characters; split this one`;
      this.#report.error(source, lexemes[0], message);
    }
  }

  read(): FileSyntax {
    const stream = this.#stream;
    while (stream.peek().kind !== 'end') {
      const first = stream.peek();
      try {
        this.#readStatement();
      } catch (fault) {
        if (!(fault instanceof SyntaxFault)) throw fault;
        this.#report.error(this.file.source, fault.extent, fault.message);
        this.#previous = undefined;
        if (stream.peek() === first && !stream.sees('.')) stream.next();
        while (stream.peek().kind !== 'end' && !this.#atStatement() && !stream.accept('.')) stream.next();
      }
    }
    return this.file;
  }

  #onNewLine(): boolean {
    const { source } = this.file;
    return source.lineOf(this.#stream.peek().start) > source.lineOf(this.#stream.last.start);
  }

  /** `set` is also a Turkish word, so inside a statement a keyword counts only at the very start of a line. */
  #atStatement(): boolean {
    const before = this.file.source.text[this.#stream.peek().start - 1];
    return (before === '\n' || before === '\r') && STATEMENTS.includes(this.#stream.word());
  }

  #finish(wanted: string): void {
    const stream = this.#stream;
    if (stream.accept('.')) return;
    if (!this.#onNewLine()) stream.fail(wanted);
    throw new SyntaxFault(stream.last, `expected ${wanted} after this`);
  }

  #readStatement(): void {
    const stream = this.#stream;
    const keyword = stream.word();
    if (keyword === 'stage') this.#readStage();
    else if (keyword === 'set') this.#readSet();
    else if (keyword === 'tags' || keyword === 'feature') this.#readDeclaration(keyword === 'feature');
    else if (keyword === 'version') this.#readVersion();
    else this.#readRule();
  }

  #readStage(): void {
    this.#stream.next();
    const name = this.#stream.take('a stage', 'word');
    const stage = RULE_STAGES.find((known) => known === name.text.toLowerCase());
    if (!stage) {
      const advice = suggestion(name.text, RULE_STAGES, `; rules run in ${RULE_STAGES.join(', ')}`);
      throw new SyntaxFault(name, `unknown stage "${name.text}"${advice}`);
    }
    this.#stage = stage;
    this.file.stages.push(name);
    this.#finish('"."');
  }

  #readVersion(): void {
    this.#stream.next();
    const version = this.#stream.take('a version number', 'number');
    if (Number(version.text) > LANGUAGE_VERSION) {
      throw new SyntaxFault(version, `this file needs version ${version.text} of the rule language; update Tezgah`);
    }
    this.#finish('"."');
  }

  #readValues(): Lexeme[] {
    const stream = this.#stream;
    const values = [readValue(stream)];
    while (!stream.sees('.') && stream.peek().kind !== 'end' && !this.#atStatement()) {
      if (!stream.accept('|')) stream.accept(',');
      values.push(readValue(stream));
    }
    return values;
  }

  #readDeclaration(named: boolean): void {
    this.#stream.next();
    const feature = named ? this.#stream.take("the feature's name", 'word') : undefined;
    if (named) this.#stream.expect('=');
    this.file.declarations.push({ feature, values: this.#readValues() });
    this.#finish('"."');
  }

  #readSet(): void {
    const stream = this.#stream;
    const { source, sets } = this.file;
    const first = stream.next();
    const name = stream.take("the set's name", 'word', 'set');
    // Entered at once, so that a fault in its body is not reported again at each use as an unknown set.
    const index = sets.push({ source, name, ...stream.since(first) }) - 1;
    stream.expect('=');
    let ahead = 0;
    while (stream.peek(ahead).kind === 'set' && stream.sees('|', ahead + 1)) ahead += 2;
    const ofConditions = beginsCondition(stream, ahead) || (stream.peek().kind === 'set' && stream.sees(',', 1));
    const body = ofConditions ? { conditions: readConditions(stream) } : { values: this.#readValues() };
    this.#finish('"."');
    sets[index] = { source, name, ...body, ...stream.since(first) };
  }

  #readRule(): void {
    const stream = this.#stream;
    const first = stream.peek();
    let name: Lexeme | undefined;
    let reason: string | undefined;
    let score: number | undefined;
    const examples: Lexeme[] = [];
    if (stream.word() === 'rule') {
      stream.next();
      name = stream.take("the rule's name", 'word', 'number');
      if (stream.peek().kind === 'string') reason = stream.next().text;
    }
    while (stream.word() === 'example' || stream.word() === 'score') {
      if (stream.next().text.toLowerCase() === 'score') score = Number(stream.take('a number', 'number').text);
      else examples.push(stream.take('a sentence', 'sentence'));
    }
    if (stream.peek().kind === 'end' || STATEMENTS.includes(stream.word())) {
      if (name || !this.#previous) throw new SyntaxFault(name ?? first, 'no terms follow; add "conditions : action."');
      for (const example of examples) this.#previous.examples.push(example);
      return;
    }
    const terms = readTerms(stream);
    this.#finish(terms.at(-1)?.action ? '";" or "."' : '",", ":", ";" or "."');
    const block = this.file.stages.length;
    this.#previous = { name, reason, score, stage: this.#stage, block, examples, terms, ...stream.since(first) };
    this.file.rules.push(this.#previous);
  }
}

const latest = new InternTable<FileSyntax>(64);

/** Never throws. A file that has not changed since the last call is not read again. */
export function parseRuleFile(file: RuleFile): FileSyntax {
  const known = latest.get(file.name);
  return known?.source.text === file.text ? known : latest.set(file.name, new FileParser(new Source(file)).read());
}
