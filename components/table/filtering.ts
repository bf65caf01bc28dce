import { foldForSearch } from '../shared/search.js';
import type { Column } from './columns.js';

/** A column with more values than this has few repeats, and to remember them all would cost more. */
const MAX_KNOWN = 5000;

/** Reads a column's folded text. That is slow, so a value that repeats is done once. */
function readerOf<Row>(column: Column<Row>): (row: Row) => string {
  const known = new Map<unknown, string>();
  return (row) => {
    const value = column.read(row);
    let text = known.get(value);
    if (text === undefined) {
      text = foldForSearch(column.textOf(row, value));
      if (column.isTextOfValue && known.size < MAX_KNOWN) known.set(value, text);
    }
    return text;
  };
}

/** All that each row shows, in lower case and without accents. */
export function searchTexts<Row>(rows: readonly Row[], columns: Column<Row>[]): string[] {
  const readers = columns.filter((column) => column.isFilterable).map(readerOf);
  return rows.map((row) => readers.map((read) => read(row)).join(' '));
}

/** Whether each text has every word of the query. */
export function search(texts: string[], query: string): boolean[] {
  const words = foldForSearch(query).split(/\s+/).filter(Boolean);
  return texts.map((text) => words.every((word) => text.includes(word)));
}
