import { compare } from '../../runner/compare.js';
import { reachTable, timeTable } from '../../runner/print.js';

const graphs = ['deep', 'wide', 'diamond', 'dynamic'];

export const suite = {
  folder: import.meta.url,
  contenders: { 'alien-signals': 'alien-signals.js', Tagwright: 'tagwright.js' },
  operations: [...graphs, 'create and dispose'],
  samples: 25,
  pages: 5,
};

export async function run(browser, options) {
  const results = await compare(browser, suite, options);
  const goals = graphs.map((graph) => [
    `${graph} ÷ alien-signals`,
    results.ratio(graph, 'Tagwright', 'alien-signals'),
    1.15,
  ]);
  return [
    timeTable('Signal graphs', results, 'script', 'alien-signals'),
    reachTable('Signal graphs', goals),
  ];
}
