export interface RuleFile {
  readonly name: string;
  readonly text: string;
}

/** Offsets into a rule file, the end excluded. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** Lines and columns count from 1, and the end column is excluded, as in Monaco. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Diagnostic extends Location {
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

export function formatDiagnostic({ file, line, column, severity, message }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity === 'warning' ? 'warning: ' : ''}${message}`;
}

/** A rule file that can turn offsets into lines and columns, and back. */
export class Source implements RuleFile {
  readonly name: string;
  readonly text: string;
  readonly #lineStarts = [0];

  constructor({ name, text }: RuleFile) {
    this.name = name;
    this.text = text;
    for (const end of text.matchAll(/\r\n?|\n/g)) this.#lineStarts.push(end.index + end[0].length);
  }

  lineOf(offset: number): number {
    let low = 0;
    let high = this.#lineStarts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.#lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  offsetOf(line: number, column: number): number {
    return Math.min((this.#lineStarts[line - 1] ?? this.text.length) + column - 1, this.text.length);
  }

  locate({ start, end }: Extent): Location {
    const line = this.lineOf(start);
    const endLine = end < this.#lineStarts[line] ? line : this.lineOf(end);
    const column = start - this.#lineStarts[line - 1] + 1;
    return { file: this.name, line, column, endLine, endColumn: end - this.#lineStarts[endLine - 1] + 1 };
  }

  /** The text of an extent, on one line. */
  excerpt({ start, end }: Extent): string {
    return this.text.slice(start, end).replace(/\s+/g, ' ');
  }
}

const MOST_SHOWN = 500;

/** Collects diagnostics, each once. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  /** Counts repeats too, so a caller can tell whether a piece of work met an error. */
  errors = 0;
  readonly #seen = new Set<string>();

  /** True once further diagnostics are dropped, so that costly messages need not be built. */
  get full(): boolean {
    return this.diagnostics.length >= MOST_SHOWN;
  }

  error(source: Source, extent: Extent, message: string): void {
    this.add({ ...source.locate(extent), severity: 'error', message });
  }

  warn(source: Source, extent: Extent, message: string): void {
    this.add({ ...source.locate(extent), severity: 'warning', message });
  }

  add(diagnostic: Diagnostic): void {
    const firstError = diagnostic.severity === 'error' && this.errors++ === 0;
    if (this.full && !firstError) return;
    const key = formatDiagnostic(diagnostic);
    if (!this.#seen.has(key)) this.diagnostics.push(diagnostic);
    this.#seen.add(key);
  }
}
