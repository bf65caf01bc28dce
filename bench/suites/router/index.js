import { compare } from '../../runner/compare.js';
import { duration, reachTable, timeTable } from '../../runner/print.js';

const paths = ['fixed', 'parameters', 'rest', 'unknown'];

export const suite = {
  folder: import.meta.url,
  contenders: { Hono: 'hono.js', Tagwright: 'tagwright.js' },
  operations: paths,
  samples: 10,
  pages: 2,
};

export async function run(browser, options) {
  const results = await compare(browser, suite, options);
  const goals = paths.map((path) => [
    path,
    results.time(path, 'Tagwright', 'script'),
    0.005,
    duration,
  ]);
  const title = 'One match among 1,000 routes';
  return [timeTable(title, results, 'script', 'Hono'), reachTable(title, goals)];
}
