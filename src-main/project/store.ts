import type { Database, Statement } from 'better-sqlite3';
import type { Change, Row } from './change.ts';
import { damaged, explained, type OpenFile } from './database-file.ts';
import { TABLES, type Table } from './schema.ts';

type Parameter = string | number | null | Uint8Array;

// Table and column names come from TABLES, never from a stored change.
const WRITES = new Map(
  Object.entries(TABLES).map(([table, { key, rest }]) => {
    const columns: string[] = [...key, ...rest];
    const put = `INSERT OR REPLACE INTO ${table} (${columns}) VALUES (${columns.map(() => '?')})`;
    const drop = `DELETE FROM ${table} WHERE ${key.map((column) => `${column} = ?`).join(' AND ')}`;
    return [table as Table, { key: key as readonly string[], columns, put, drop }];
  }),
);

/** The open database of a project: prepared statements, transactions, and failures in the user's words. */
export class Store {
  readonly path: string;
  readonly readOnly: boolean;
  readonly database: Database;
  readonly #statements = new Map<string, Statement<Parameter[]>>();

  constructor(path: string, { database, readOnly }: OpenFile) {
    this.path = path;
    this.database = database;
    this.readOnly = readOnly;
  }

  #explaining<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw explained(error, this.path);
    }
  }

  #statement(sql: string): Statement<Parameter[]> {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.database.prepare<Parameter[]>(sql);
      this.#statements.set(sql, statement);
    }
    return statement;
  }

  all<T = Row>(sql: string, ...parameters: Parameter[]): T[] {
    return this.#explaining(() => this.#statement(sql).all(...parameters) as T[]);
  }

  get<T = Row>(sql: string, ...parameters: Parameter[]): T | undefined {
    return this.#explaining(() => this.#statement(sql).get(...parameters) as T | undefined);
  }

  /** Runs what makes sense of stored values. SQLite checks its pages and not their contents, so that can fail too. */
  decoding<T>(decode: () => T): T {
    try {
      return decode();
    } catch (error) {
      throw error instanceof SyntaxError || error instanceof TypeError ? damaged(this.path) : error;
    }
  }

  json<T>(stored: string): T {
    return this.decoding(() => JSON.parse(stored));
  }

  /** Returns the id of the row that an INSERT made. */
  run(sql: string, ...parameters: Parameter[]): number {
    return this.#explaining(() => Number(this.#statement(sql).run(...parameters).lastInsertRowid));
  }

  /** All of `action` is on disk when this returns, or none of it is. */
  transaction<T>(action: () => T): T {
    return this.#explaining(this.database.transaction(action));
  }

  put(table: Table, row: Row): void {
    this.apply([{ table, before: null, after: row }]);
  }

  apply(changes: readonly Change[]): void {
    for (const { table, before, after } of changes) {
      const write = WRITES.get(table);
      if (!write) throw new Error(`an edit names the unknown table "${table}"`);
      if (after) this.run(write.put, ...write.columns.map((column) => after[column]));
      else if (before) this.run(write.drop, ...write.key.map((column) => before[column]));
    }
  }
}
