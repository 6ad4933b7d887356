/**
 * A document's rows are written while its state is `importing`, and an edit only switches its state, so that an
 * import of any size is whole or absent and is undone at once.
 */
import { InputError } from '../text/input-error.ts';
import type { Change } from './change.ts';
import type { StoredDocument } from './records.ts';
import type { Store } from './store.ts';

export function readDocuments(store: Store): StoredDocument[] {
  return store.all<StoredDocument>(
    `SELECT documents.id, documents.name, format FROM documents JOIN sources ON sources.id = source
     WHERE state = 'present' ORDER BY documents.id`,
  );
}

/** The decoded file that the document came from, exactly. */
export function readSource(store: Store, document: number): string {
  const sql = 'SELECT text FROM sources JOIN documents ON sources.id = source WHERE documents.id = ?';
  return store.get<{ text: string }>(sql, document)?.text ?? '';
}

export function changeDocument(
  store: Store,
  id: number,
  to: { name: string } | { state: 'present' | 'removed' },
): Change {
  const row = store.get('SELECT * FROM documents WHERE id = ?', id);
  if (!row) throw new InputError('that document is no longer in the project');
  const before = row.state === 'importing' ? { ...row, state: 'removed' } : row;
  return { table: 'documents', before, after: { ...row, ...to } };
}

/** Deletes a document for good. No edit in the history may refer to it. */
export function purgeDocument(store: Store, id: number): void {
  for (const table of ['decisions', 'opinions', 'notes']) {
    store.run(`DELETE FROM ${table} WHERE sentence IN (SELECT id FROM sentences WHERE document = ?)`, id);
  }
  store.run('DELETE FROM sentences WHERE document = ?', id);
  store.run('DELETE FROM documents WHERE id = ?', id);
  store.run('DELETE FROM sources WHERE id NOT IN (SELECT source FROM documents)');
}

/** Clears what an interrupted import left behind. */
export function purgeUnfinished(store: Store): void {
  const unfinished = store.all<{ id: number }>("SELECT id FROM documents WHERE state = 'importing'");
  if (unfinished.length === 0) return;
  store.transaction(() => {
    for (const { id } of unfinished) purgeDocument(store, id);
  });
}
