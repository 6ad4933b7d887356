import type { Project } from '../project/project.ts';
import type { StoredDocument, TokenPlace } from '../project/records.ts';
import { Batcher } from '../tagging/batches.ts';
import { InputError } from '../text/input-error.ts';
import type { Location } from './views.ts';

export interface OutlinedDocument extends StoredDocument {
  /** The ids of its sentences, in order. */
  readonly sentences: readonly number[];
  readonly tokens: number;
}

interface Position {
  readonly document: number;
  readonly row: number;
  readonly size: number;
  /** The sentences over which the `context` stage gathers statistics along with this one. */
  batch: readonly number[];
}

/** The order of a project's sentences, as it stood when this was made. */
export class Outline {
  readonly documents: readonly OutlinedDocument[];
  /** The ids of all sentences, document by document. */
  readonly order: readonly number[];
  readonly #positions = new Map<number, Position>();

  constructor(project: Project) {
    this.documents = project.documents().map((document) => {
      const rows = project.outline(document.id);
      const batcher = new Batcher<number>();
      const close = (batch: number[] = []): void => {
        for (const id of batch) this.position(id).batch = batch;
      };
      rows.forEach(({ id, size }, row) => {
        this.#positions.set(id, { document: document.id, row, size, batch: [] });
        close(batcher.push(id, size, false));
      });
      close(batcher.end());
      return {
        ...document,
        sentences: rows.map(({ id }) => id),
        tokens: rows.reduce((sum, { size }) => sum + size, 0),
      };
    });
    this.order = this.documents.flatMap(({ sentences }) => sentences);
  }

  has(sentence: number): boolean {
    return this.#positions.has(sentence);
  }

  position(sentence: number): Position {
    const position = this.#positions.get(sentence);
    if (!position) throw new InputError('that sentence is no longer in the project');
    return position;
  }

  document(id: number): OutlinedDocument {
    const document = this.documents.find((known) => known.id === id);
    if (!document) throw new InputError('that document is no longer in the project');
    return document;
  }

  /** The sentences of one document, or of the project. */
  sentencesOf(document: number | undefined): readonly number[] {
    return document === undefined ? this.order : this.document(document).sentences;
  }

  locate({ sentence, token }: TokenPlace): Location {
    const { document, row, size } = this.position(sentence);
    return { document, row, sentence, token: Math.min(token, size - 1) };
  }
}
