import { fold } from '../shared/type-ahead.js';
import type { Column } from './columns.js';

/** Reads a column's folded text. Formatting is slow, so a value that repeats is done once. */
function foldedTextOf<Row>(column: Column<Row>): (row: Row) => string {
  if (column.type === 'text' || !column.isTextOfValue) return (row) => fold(column.textOf(row));
  const known = new Map<unknown, string>();
  return (row) => {
    const value = column.read(row);
    let text = known.get(value);
    if (text === undefined) known.set(value, (text = fold(column.textOf(row, value))));
    return text;
  };
}

/** All that each row shows, in lower case and without accents. */
export function searchTexts<Row>(rows: readonly Row[], columns: Column<Row>[]): string[] {
  const readers = columns.filter((column) => column.isFilterable).map(foldedTextOf);
  return rows.map((row) => readers.map((read) => read(row)).join(' '));
}

/** Whether each text has every word of the query. */
export function search(texts: string[], query: string): boolean[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  return texts.map((text) => words.every((word) => text.includes(word)));
}
