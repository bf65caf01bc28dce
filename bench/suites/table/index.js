import { compare } from '../../runner/compare.js';
import { duration, kilobytes, ratio, reachTable, timeTable } from '../../runner/print.js';
import { geometricMean } from '../../runner/statistics.js';
import { operations } from './workload.js';

export const suite = {
  folder: import.meta.url,
  contenders: {
    'Hand-written': 'hand-written.js',
    Lit: 'lit.js',
    Solid: 'solid.jsx',
    Tagwright: 'tagwright.js',
  },
  operations: Object.keys(operations),
  heapOperation: 'create 1,000',
  samples: 9,
};

export async function run(browser, options) {
  const results = await compare(browser, suite, options);
  const { contenders, heaps } = results;

  const overAll = (figure) => geometricMean(results.operations.map(figure));
  const mean = (name, kind) => overAll((operation) => results.time(operation, name, kind));
  const meanRatio = (kind, peer) =>
    overAll((operation) => results.ratio(operation, 'Tagwright', peer, kind));
  const heapRatio = (kind) => heaps.Tagwright?.[kind] / heaps.Lit?.[kind];

  function tableWithMean(title, kind, peer) {
    const table = timeTable(title, results, kind, peer);
    const means = contenders.map((name) => duration(mean(name, kind)));
    table.rows.push(['geometric mean', ...means, ratio(meanRatio(kind, peer))]);
    return table;
  }

  const heapRow = (label, kind) => [
    label,
    ...contenders.map((name) => kilobytes(heaps[name][kind])),
    ratio(heapRatio(kind)),
  ];

  return [
    tableWithMean('Keyed table: script time', 'script', 'Solid'),
    tableWithMean('Keyed table: time with layout', 'total', 'Hand-written'),
    {
      title: 'Keyed table: memory for 1,000 rows',
      head: ['Heap', ...contenders, 'Tagwright ÷ Lit'],
      rows: results.operations.includes(suite.heapOperation)
        ? [heapRow('JavaScript', 'script'), heapRow('DOM and layout', 'dom')]
        : [],
    },
    reachTable('Keyed table', [
      ['Script time ÷ Solid', meanRatio('script', 'Solid'), 0.9],
      ['With layout ÷ hand-written', meanRatio('total', 'Hand-written'), 1.05],
      ['JavaScript heap ÷ Lit', heapRatio('script'), 1],
    ]),
  ];
}
