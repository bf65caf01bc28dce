import { compare } from '../../runner/compare.js';
import { reachTable, timeTable } from '../../runner/print.js';

export const suite = {
  folder: import.meta.url,
  contenders: { 'alien-signals': 'alien-signals.js', Tagwright: 'tagwright.js' },
  operations: ['deep', 'wide', 'diamond', 'dynamic', 'create and dispose'],
  samples: 21,
};

export async function run(browser, options) {
  const results = await compare(browser, suite, options);
  const goals = ['deep', 'wide', 'diamond', 'dynamic'].map((graph) => {
    const times = results.times[graph];
    return [
      `${graph} ÷ alien-signals`,
      times?.Tagwright?.script / times?.['alien-signals']?.script,
      1.15,
    ];
  });
  return [
    timeTable('Signal graphs', results, 'script', 'alien-signals'),
    reachTable('Signal graphs', goals),
  ];
}
