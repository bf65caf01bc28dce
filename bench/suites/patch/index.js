import { compare } from '../../runner/compare.js';
import { reachTable, timeTable } from '../../runner/print.js';
import { operations } from './workload.js';

export const suite = {
  folder: import.meta.url,
  contenders: {
    morphdom: 'morphdom.js',
    'morphdom with isEqualNode': 'morphdom-tuned.js',
    idiomorph: 'idiomorph.js',
    Tagwright: 'tagwright.js',
  },
  operations: Object.keys(operations),
  samples: 9,
};

export async function run(browser, options) {
  const results = await compare(browser, suite, options);
  const goals = results.operations.flatMap((operation) =>
    ['morphdom', 'idiomorph'].map((peer) => [
      `${operation} ÷ ${peer}`,
      results.ratio(operation, 'Tagwright', peer),
      1,
    ]),
  );
  return [
    timeTable('Patch 1% of 5,000 nodes: script time', results, 'script', 'morphdom'),
    reachTable('Patch', goals),
  ];
}
