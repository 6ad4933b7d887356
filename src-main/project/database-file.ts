/** Opening, creating, locking, copying and upgrading the SQLite file of a project. */
import { existsSync, renameSync, rmSync, statSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../text/input-error.ts';
import { APPLICATION_ID, MIGRATIONS, type Migration } from './schema.ts';

const DAMAGED = 'the project is damaged, and was left untouched; restore it from a copy';
const NOT_A_PROJECT = 'this is not a Tezgah project, and was left untouched';

const CAUSES: readonly (readonly [code: string, cause: string])[] = [
  ['SQLITE_FULL', 'the disk is full, so the last change was not saved; free some space and try again'],
  ['SQLITE_READONLY', 'the project is read-only, so nothing was changed; save a copy elsewhere to go on editing'],
  ['SQLITE_BUSY', 'the project is open in another Tezgah window or command; close it there first'],
  ['SQLITE_CORRUPT', DAMAGED],
  ['SQLITE_NOTADB', NOT_A_PROJECT],
  [
    'SQLITE_CANTOPEN',
    'the file cannot be opened or written; check that its folder exists and that you may write there',
  ],
  ['SQLITE_IOERR', 'the disk refused a read or write, so the last change was not saved; check for a full or lost disk'],
];

export const damaged = (file: string): InputError => new InputError(DAMAGED, { file });

/** Turns a failure of SQLite that the user can do something about into an `InputError`. Others pass through. */
export function explained(error: unknown, file: string): unknown {
  if (!(error instanceof Sqlite.SqliteError)) return error;
  if (/^(no such (table|column)|unsupported file format)/.test(error.message)) return damaged(file);
  const known = CAUSES.find(([code]) => error.code.startsWith(code));
  return known ? new InputError(known[1], { file }) : error;
}

export interface OpenOptions {
  /** Takes no lock and changes nothing: for reading a colleague's project. */
  readonly readOnly?: boolean;
  readonly migrations?: readonly Migration[];
}

export interface OpenFile {
  readonly database: Database;
  readonly readOnly: boolean;
}

/** Has `write` make a file beside `target`, then renames it into place, so that `target` is whole or untouched. */
function placeWhole(target: string, write: (scratch: string) => void): void {
  const scratch = `${target}.${process.pid}.part`;
  try {
    rmSync(scratch, { force: true });
    write(scratch);
    renameSync(scratch, target);
  } catch (error) {
    if (existsSync(scratch)) rmSync(scratch);
    if (error instanceof Sqlite.SqliteError) throw explained(error, target);
    throw new InputError(`the project cannot be written here (${(error as Error).message})`, { file: target });
  }
}

export function copyDatabase(database: Database, target: string): void {
  // query_only refuses VACUUM INTO too, though it writes only the copy.
  const queryOnly = database.pragma('query_only', { simple: true });
  database.pragma('query_only = OFF');
  try {
    placeWhole(target, (scratch) => database.prepare('VACUUM INTO ?').run(scratch));
  } finally {
    database.pragma(`query_only = ${queryOnly}`);
  }
}

function migrate(database: Database, migrations: readonly Migration[], from: number): void {
  database.transaction(() => {
    for (const step of migrations.slice(from)) step(database);
    database.pragma(`user_version = ${migrations.length}`);
  })();
}

/** Whether a project could be made at `path` without overwriting anything. */
export function isVacant(path: string): boolean {
  const stats = existsSync(path) ? statSync(path) : undefined;
  return !stats || (stats.isFile() && stats.size === 0);
}

export function createDatabase(path: string, fill: (database: Database) => void): void {
  if (!isVacant(path)) throw new InputError('a file of this name exists; choose another name', { file: path });
  placeWhole(path, (scratch) => {
    const database = new Sqlite(scratch);
    try {
      database.pragma('journal_mode = MEMORY');
      database.pragma(`application_id = ${APPLICATION_ID}`);
      migrate(database, MIGRATIONS, 0);
      database.transaction(fill)(database);
    } finally {
      database.close();
    }
  });
}

/**
 * Holds the file's lock until it is closed, and returns false if the file cannot be written. The lock is the
 * system's, so it ends with the process. It also ends if this process opens and closes the file by other means.
 */
function lock(database: Database): boolean {
  // A rollback journal rather than a write-ahead log: every saved edit is in the one file, even after a crash.
  database.pragma('locking_mode = EXCLUSIVE');
  database.pragma('synchronous = FULL');
  try {
    database.exec('BEGIN EXCLUSIVE');
    // A real write, taken back: only that needs the journal, and so finds out a read-only folder.
    database.pragma(`application_id = ${APPLICATION_ID}`);
    return true;
  } catch (error) {
    if (error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_READONLY')) return false;
    throw error;
  } finally {
    if (database.inTransaction) database.exec('ROLLBACK');
  }
}

function checkedVersion(database: Database, file: string, newest: number): number {
  const read = (pragma: string): unknown => database.pragma(pragma, { simple: true });
  if (read('application_id') !== APPLICATION_ID) throw new InputError(NOT_A_PROJECT, { file });
  const version = read('user_version') as number;
  if (version > newest) {
    const reason = `a newer Tezgah made this project (format ${version}; this one reads up to ${newest}); update Tezgah`;
    throw new InputError(reason, { file });
  }
  if (version < 1 || read('quick_check(1)') !== 'ok') throw damaged(file);
  return version;
}

export function openDatabase(file: string, { readOnly = false, migrations = MIGRATIONS }: OpenOptions = {}): OpenFile {
  if (!existsSync(file)) throw new InputError('there is no such project', { file });
  if (!statSync(file).isFile()) throw new InputError(NOT_A_PROJECT, { file });
  let database: Database | undefined;
  try {
    database = new Sqlite(file, { fileMustExist: true, readonly: readOnly, timeout: 300 });
    database.pragma('trusted_schema = OFF');
    const version = checkedVersion(database, file, migrations.length);
    const writable = !readOnly && lock(database);
    if (version < migrations.length) {
      if (writable) copyDatabase(database, `${file}.v${version}.backup`);
      else {
        const copy = new Sqlite(database.serialize());
        database.close();
        database = copy;
      }
      migrate(database, migrations, version);
    }
    if (!writable) database.pragma('query_only = ON');
    return { database, readOnly: !writable };
  } catch (error) {
    database?.close();
    throw explained(error, file);
  }
}
