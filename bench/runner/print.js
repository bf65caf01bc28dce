const threeDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** Makes a formatter that shows a dash for what was not measured. */
const orDash = (format) => (value) => (Number.isFinite(value) ? format(value) : '–');

export const duration = orDash((milliseconds) =>
  milliseconds < 1
    ? `${threeDigits.format(milliseconds * 1000)} µs`
    : `${threeDigits.format(milliseconds)} ms`,
);
export const kilobytes = orDash((bytes) => `${threeDigits.format(bytes / 1000)} kB`);
export const percent = orDash((share) => `${(share * 100).toFixed(1)}%`);
export const ratio = orDash((value) => `${value < 0.1 ? value.toPrecision(1) : value.toFixed(2)}×`);

/** The table of a suite's goals. Each is `[measure, value, limit]`, a ratio unless it has a format. */
export function reachTable(title, goals) {
  return {
    title: `${title}: reach`,
    head: ['Measure', 'Result', 'Reach', 'Met'],
    rows: goals
      .filter(([, value]) => Number.isFinite(value))
      .map(([measure, value, limit, format = ratio]) => [
        measure,
        format(value),
        `≤ ${format(limit)}`,
        value <= limit ? 'yes' : 'no',
      ]),
  };
}

/** The table of one kind of time, by operation and contender, with ours as a ratio to a peer's. */
export function timeTable(title, results, kind, peer) {
  return {
    title,
    head: ['Operation', ...results.contenders, `Tagwright ÷ ${peer}`],
    rows: results.operations.map((operation) => [
      operation,
      ...results.contenders.map((name) => duration(results.time(operation, name, kind))),
      ratio(results.ratio(operation, 'Tagwright', peer, kind)),
    ]),
  };
}

export function printTable({ title, head, rows }, { markdown }) {
  if (!rows.length) return;
  const widths = head.map((_, at) => Math.max(3, ...[head, ...rows].map((row) => row[at].length)));
  const rule = widths.map((width, at) => (markdown && at ? ':' : '-').padStart(width, '-'));
  const lines = [head, rule, ...rows].map((row) => {
    const cells = row.map((cell, at) => (at ? cell.padStart(widths[at]) : cell.padEnd(widths[at])));
    return markdown ? `| ${cells.join(' | ')} |` : cells.join('  ');
  });
  console.log([markdown ? `### ${title}\n` : title, ...lines, ''].join('\n'));
}
