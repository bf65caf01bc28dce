import { styleText } from 'node:util';

const styled =
  (style: Parameters<typeof styleText>[0]) =>
  (text: string): string =>
    process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;

export const bold = styled('bold');
export const dim = styled('dim');
export const accent = styled('cyan');

/** Lines up the cells of each row. Columns after the first hold figures if `align` is `right`. */
export function columns(rows: string[][], align: 'left' | 'right' = 'left'): string[] {
  const widthOf = (at: number): number => Math.max(...rows.map((row) => row[at]?.length ?? 0));
  const widths = rows[0]?.map((_, at) => widthOf(at)) ?? [];
  const pad = (cell: string, at: number): string =>
    at > 0 && align === 'right' ? cell.padStart(widths[at]!) : cell.padEnd(widths[at]!);
  return rows.map((row) => `  ${row.map(pad).join('   ')}`.trimEnd());
}

/** Resolves when the process is asked to stop. Repeats are ignored, since npm forwards a Ctrl+C. */
export const stopSignal = (): Promise<unknown> =>
  new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
