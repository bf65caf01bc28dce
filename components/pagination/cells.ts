/** The first page, the last, the current one with its two neighbours, and two gaps. */
const CELLS = 7;

export type Cell = number | 'gap-before' | 'gap-after';

const range = (first: number, length: number): number[] =>
  Array.from({ length }, (_, index) => first + index);

/** What to show. There are as many cells on every page, and no gap stands for a single page. */
export function cellsOf(page: number, pages: number): Cell[] {
  if (pages <= CELLS) return range(1, pages);
  const run = CELLS - 2;
  if (page < run) return [...range(1, run), 'gap-after', pages];
  if (page > pages - run + 1) return [1, 'gap-before', ...range(pages - run + 1, run)];
  return [1, 'gap-before', page - 1, page, page + 1, 'gap-after', pages];
}
