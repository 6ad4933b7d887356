import { TABLES, type Table } from './schema.ts';

export type Row = Readonly<Record<string, string | number | null>>;

/** One row before and after an edit; null where it does not exist. */
export interface Change {
  readonly table: Table;
  readonly before: Row | null;
  readonly after: Row | null;
}

export interface TableRow {
  readonly table: Table;
  readonly row: Row;
}

export function invert(changes: readonly Change[]): Change[] {
  return changes.map(({ table, before, after }) => ({ table, before: after, after: before })).reverse();
}

const keyOf = ({ table, row }: TableRow): string =>
  JSON.stringify([table, ...TABLES[table].key.map((key) => row[key])]);

/** The least changes that turn one set of rows into another. */
export function changesBetween(before: readonly TableRow[], after: readonly TableRow[]): Change[] {
  const gone = new Map(before.map((entry) => [keyOf(entry), entry]));
  const changes: Change[] = [];
  for (const entry of after) {
    const { table, row } = entry;
    const key = keyOf(entry);
    const old = gone.get(key)?.row;
    gone.delete(key);
    if (!old || TABLES[table].rest.some((column) => old[column] !== row[column])) {
      changes.push({ table, before: old ?? null, after: row });
    }
  }
  for (const { table, row } of gone.values()) changes.push({ table, before: row, after: null });
  return changes;
}
