import { type Change, invert } from './change.ts';
import { purgeDocument } from './documents.ts';
import type { TokenPlace } from './records.ts';
import type { Store } from './store.ts';

export type EditKind =
  | 'pick'
  | 'confirm'
  | 'bulk'
  | 'clear'
  | 'adjudicate'
  | 'note'
  | 'splitToken'
  | 'mergeTokens'
  | 'splitSentence'
  | 'mergeSentences'
  | 'makeUnit'
  | 'dissolveUnit'
  | 'lexicon'
  | 'badParse'
  | 'import'
  | 'renameDocument'
  | 'removeDocument'
  | 'merge'
  | 'rules';

/** What an edit was, for people to read. */
export interface EditLabel {
  readonly kind: EditKind;
  /** The word, name or file that it concerned. */
  readonly subject: string;
  /** How many tokens it touched, where that is more than one. */
  readonly count?: number;
  readonly place?: TokenPlace;
}

export interface Edit {
  readonly label: EditLabel;
  readonly changes: readonly Change[];
}

export interface HistoryEntry {
  readonly id: number;
  readonly label: EditLabel;
  readonly annotator: string;
  readonly time: string;
  readonly undone: boolean;
}

interface EditRow {
  id: number;
  label: string;
  changes: string;
  annotator: string;
  time: string;
  undone: number;
}

const LAST_DONE = 'FROM edits WHERE undone = 0 ORDER BY id DESC LIMIT 1';
const FIRST_UNDONE = 'FROM edits WHERE undone = 1 ORDER BY id LIMIT 1';

/** The project's edits, in its file: each is applied and logged in one transaction. */
export class History {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  /** Applies the edit, and forgets those that were undone. An edit that changes nothing leaves no entry. */
  commit({ label, changes }: Edit, annotator: string): void {
    if (changes.length === 0) return;
    const store = this.#store;
    store.transaction(() => {
      this.#forgetUndone();
      store.apply(changes);
      const entry = [new Date().toISOString(), annotator, JSON.stringify(label), JSON.stringify(changes)];
      store.run('INSERT INTO edits (undone, time, annotator, label, changes) VALUES (0, ?, ?, ?, ?)', ...entry);
    });
  }

  #forgetUndone(): void {
    const imports = "SELECT changes FROM edits WHERE undone = 1 AND label ->> 'kind' = 'import'";
    for (const row of this.#store.all<EditRow>(imports)) {
      for (const { after } of this.#store.json<Change[]>(row.changes)) purgeDocument(this.#store, Number(after?.id));
    }
    this.#store.run('DELETE FROM edits WHERE undone = 1');
  }

  #step(from: string, undoing: boolean): Edit | undefined {
    const store = this.#store;
    const row = store.get<EditRow>(`SELECT id, label, changes ${from}`);
    if (!row) return undefined;
    const done = store.json<Change[]>(row.changes);
    const changes = undoing ? invert(done) : done;
    store.transaction(() => {
      store.apply(changes);
      store.run('UPDATE edits SET undone = ? WHERE id = ?', undoing ? 1 : 0, row.id);
    });
    return { label: store.json(row.label), changes };
  }

  /** Returns the edit's label, with the changes that took it back. */
  undo(): Edit | undefined {
    return this.#step(LAST_DONE, true);
  }

  redo(): Edit | undefined {
    return this.#step(FIRST_UNDONE, false);
  }

  /** Makes the present state the one that undo ends at. */
  clear(): void {
    this.#store.transaction(() => {
      this.#forgetUndone();
      this.#store.run('DELETE FROM edits');
    });
  }

  /** What undo and redo would act on. */
  next(): { undo?: EditLabel; redo?: EditLabel } {
    const [undo, redo] = [LAST_DONE, FIRST_UNDONE].map((from) => this.#store.get<EditRow>(`SELECT label ${from}`));
    return { undo: undo && this.#store.json(undo.label), redo: redo && this.#store.json(redo.label) };
  }

  /** Newest first. */
  entries(limit: number): HistoryEntry[] {
    return this.#store
      .all<EditRow>('SELECT id, undone, time, annotator, label FROM edits ORDER BY id DESC LIMIT ?', limit)
      .map(({ id, undone, time, annotator, label }) => ({
        id,
        time,
        annotator,
        undone: !!undone,
        label: this.#store.json(label),
      }));
  }
}
