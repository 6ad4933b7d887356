import type { Database } from 'better-sqlite3';

/** `PRAGMA application_id` of every project file: "Tzgh". */
export const APPLICATION_ID = 0x547a6768;

/** Takes a project from one format version to the next, inside a transaction. It must also rewrite `edits.changes`. */
export type Migration = (database: Database) => void;

const VERSION_1 = `
CREATE TABLE sources (id INTEGER PRIMARY KEY, name TEXT NOT NULL, format TEXT NOT NULL, text TEXT NOT NULL) STRICT;
CREATE TABLE documents (
  id INTEGER PRIMARY KEY AUTOINCREMENT, source INTEGER NOT NULL, name TEXT NOT NULL,
  state TEXT NOT NULL CHECK (state IN ('importing', 'present', 'removed'))
) STRICT;
CREATE TABLE sentences (
  id INTEGER PRIMARY KEY AUTOINCREMENT, document INTEGER NOT NULL, start INTEGER NOT NULL, size INTEGER NOT NULL,
  text TEXT NOT NULL, tokens TEXT NOT NULL, extra TEXT
) STRICT;
CREATE INDEX sentences_in_order ON sentences (document, start, size);
CREATE TABLE decisions (
  sentence INTEGER, token INTEGER, parses TEXT NOT NULL, annotator TEXT NOT NULL, time TEXT NOT NULL, how TEXT NOT NULL,
  PRIMARY KEY (sentence, token)
) STRICT, WITHOUT ROWID;
CREATE TABLE opinions (
  sentence INTEGER, token INTEGER, annotator TEXT, parses TEXT NOT NULL, time TEXT NOT NULL,
  PRIMARY KEY (sentence, token, annotator)
) STRICT, WITHOUT ROWID;
CREATE TABLE notes (
  sentence INTEGER, token INTEGER, flagged INTEGER NOT NULL, note TEXT NOT NULL, PRIMARY KEY (sentence, token)
) STRICT, WITHOUT ROWID;
CREATE TABLE lexicon (root TEXT, category TEXT, flags TEXT NOT NULL, PRIMARY KEY (root, category)) STRICT, WITHOUT ROWID;
CREATE TABLE bad_parses (form TEXT, parse TEXT, PRIMARY KEY (form, parse)) STRICT, WITHOUT ROWID;
CREATE TABLE rule_files (name TEXT PRIMARY KEY, position INTEGER NOT NULL, text TEXT NOT NULL) STRICT;
CREATE TABLE rule_drafts (
  state TEXT CHECK (state IN ('typed', 'live')), name TEXT, position INTEGER NOT NULL, text TEXT, PRIMARY KEY (state, name)
) STRICT;
CREATE TABLE rule_versions (
  id INTEGER PRIMARY KEY, time TEXT NOT NULL, annotator TEXT NOT NULL, label TEXT NOT NULL, files TEXT NOT NULL
) STRICT;
CREATE TABLE models (name TEXT PRIMARY KEY, method TEXT NOT NULL, time TEXT NOT NULL, bytes BLOB NOT NULL) STRICT;
CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
CREATE TABLE edits (
  id INTEGER PRIMARY KEY, undone INTEGER NOT NULL, time TEXT NOT NULL, annotator TEXT NOT NULL, label TEXT NOT NULL,
  changes TEXT NOT NULL
) STRICT;
CREATE INDEX edits_by_state ON edits (undone, id);
`;

/** `MIGRATIONS[n]` makes version n + 1, so the length is the current version. A released step never changes. */
export const MIGRATIONS: readonly Migration[] = [(database) => database.exec(VERSION_1)];

/** The tables that edits change, each with its key columns and its other columns. */
export const TABLES = {
  documents: { key: ['id'], rest: ['source', 'name', 'state'] },
  sentences: { key: ['id'], rest: ['document', 'start', 'size', 'text', 'tokens', 'extra'] },
  decisions: { key: ['sentence', 'token'], rest: ['parses', 'annotator', 'time', 'how'] },
  opinions: { key: ['sentence', 'token', 'annotator'], rest: ['parses', 'time'] },
  notes: { key: ['sentence', 'token'], rest: ['flagged', 'note'] },
  lexicon: { key: ['root', 'category'], rest: ['flags'] },
  bad_parses: { key: ['form', 'parse'], rest: [] },
  rule_files: { key: ['name'], rest: ['position', 'text'] },
} as const;
export type Table = keyof typeof TABLES;
