import { MIGRATIONS, type Migration } from '../../src-main/project/schema.ts';

/** Two steps past today's format, which rebuild the table of decisions as a real change to it would. */
export const NEXT_MIGRATIONS: readonly Migration[] = [
  ...MIGRATIONS,
  (database) => database.exec('CREATE TABLE old_decisions AS SELECT * FROM decisions; DELETE FROM decisions'),
  (database) => database.exec('INSERT INTO decisions SELECT * FROM old_decisions; DROP TABLE old_decisions'),
];
