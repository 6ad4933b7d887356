export const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;

/** `1 token`, `8,832 tokens` */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

const FIGURE = /^-?\d[\d.,]*%?( \(.*\))?$/;

/** Lines up rows, the first of them the heading. A column of figures is set flush right. */
export function table(rows: readonly (readonly (string | number)[])[]): string {
  const cells = rows.map((row) => row.map(String));
  const columns = cells[0].map((_, column) => ({
    width: cells.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
    figures: cells.slice(1).some((row) => FIGURE.test(row[column] ?? '')),
  }));
  const set = (cell: string, column: number): string =>
    columns[column].figures ? cell.padStart(columns[column].width) : cell.padEnd(columns[column].width);
  return cells.map((row) => `${row.map(set).join('  ').trimEnd()}\n`).join('');
}
