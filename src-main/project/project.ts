import { type RuleFile, shippedRuleFiles } from '../grammar/grammar.ts';
import type { LexiconEntry } from '../morphology/analyzer.ts';
import { InputError } from '../text/input-error.ts';
import { copyDatabase, createDatabase, type OpenOptions, openDatabase } from './database-file.ts';
import { purgeUnfinished, readDocuments } from './documents.ts';
import { History } from './history.ts';
import type { BadParse, StoredDocument, StoredSentence } from './records.ts';
import { readSentence } from './sentence-rows.ts';
import { Store } from './store.ts';

export const PROJECT_EXTENSION = '.tezgah';

export interface StoredModel {
  readonly name: string;
  readonly method: string;
  readonly time: string;
  readonly size: number;
}

/** One open `.tezgah` file. It is read here, and changed through `history`. */
export class Project {
  readonly store: Store;
  readonly history: History;

  private constructor(store: Store) {
    this.store = store;
    this.history = new History(store);
  }

  static open(path: string, options?: OpenOptions): Project {
    const store = new Store(path, openDatabase(path, options));
    try {
      if (!store.readOnly) purgeUnfinished(store);
    } catch (error) {
      store.database.close();
      throw error;
    }
    return new Project(store);
  }

  /** A project starts with its own copy of the shipped rules. */
  static create(path: string, rules: readonly RuleFile[] = shippedRuleFiles()): Project {
    createDatabase(path, (database) => {
      const insert = database.prepare('INSERT INTO rule_files (name, position, text) VALUES (?, ?, ?)');
      for (const [position, { name, text }] of rules.entries()) insert.run(name, position, text);
    });
    return Project.open(path);
  }

  get path(): string {
    return this.store.path;
  }

  close(): void {
    this.store.database.close();
  }

  copyTo(target: string): void {
    copyDatabase(this.store.database, target);
  }

  documents(): StoredDocument[] {
    return readDocuments(this.store);
  }

  /** A document's sentences in order, each with its number of tokens. */
  outline(document: number): { id: number; size: number }[] {
    return this.store.all('SELECT id, size FROM sentences WHERE document = ? ORDER BY start, id', document);
  }

  sentence(id: number): StoredSentence {
    const sentence = this.store.decoding(() => readSentence(this.store, id));
    if (!sentence) throw new InputError('that sentence is no longer in the project');
    return sentence;
  }

  /** An id that no sentence has had, so that it cannot clash with one that a redo brings back. */
  freshSentenceId(): number {
    return (this.store.get<{ seq: number }>("SELECT seq FROM sqlite_sequence WHERE name = 'sentences'")?.seq ?? 0) + 1;
  }

  lexicon(): LexiconEntry[] {
    return this.store
      .all<{ root: string; category: string; flags: string }>('SELECT * FROM lexicon')
      .map((row) => ({ ...row, flags: this.store.json(row.flags) }));
  }

  badParses(): BadParse[] {
    return this.store.all<BadParse>('SELECT form, parse FROM bad_parses');
  }

  /** The saved rules, in the order in which they run. */
  ruleFiles(): RuleFile[] {
    return this.store.all<RuleFile>('SELECT name, text FROM rule_files ORDER BY position, name');
  }

  setting(key: string): unknown {
    const row = this.store.get<{ value: string }>('SELECT value FROM settings WHERE key = ?', key);
    return row && this.store.json(row.value);
  }

  setSetting(key: string, value: unknown): void {
    this.store.run('INSERT OR REPLACE INTO settings (key, value) VALUES (?, ?)', key, JSON.stringify(value));
  }

  models(): StoredModel[] {
    return this.store.all<StoredModel>('SELECT name, method, time, length(bytes) AS size FROM models ORDER BY time');
  }

  modelBytes(name: string): Uint8Array | undefined {
    return this.store.get<{ bytes: Uint8Array }>('SELECT bytes FROM models WHERE name = ?', name)?.bytes;
  }

  putModel(name: string, method: string, bytes: Uint8Array): void {
    const sql = 'INSERT OR REPLACE INTO models (name, method, time, bytes) VALUES (?, ?, ?, ?)';
    this.store.run(sql, name, method, new Date().toISOString(), bytes);
  }

  removeModel(name: string): void {
    this.store.run('DELETE FROM models WHERE name = ?', name);
  }
}
