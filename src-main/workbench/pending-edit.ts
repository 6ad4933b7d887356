import type { EditLabel } from '../project/history.ts';
import type { StoredSentence } from '../project/records.ts';
import type { Workspace } from './workspace.ts';

/** Changes to many sentences, gathered to be committed as one edit. */
export class PendingEdit {
  readonly #workspace: Workspace;
  readonly #before = new Map<number, StoredSentence>();
  readonly #after = new Map<number, StoredSentence>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** With the changes made so far. */
  sentence(id: number): StoredSentence {
    return this.#after.get(id) ?? this.#workspace.sentence(id);
  }

  /** `before` is what `sentence` gave. */
  replace(before: StoredSentence, after: StoredSentence): void {
    if (!this.#before.has(before.id)) this.#before.set(before.id, before);
    this.#after.set(before.id, after);
  }

  commit(label: EditLabel): void {
    this.#workspace.replace(label, [...this.#before.values()], [...this.#after.values()]);
  }
}
