import { interleave } from '../../runner/compare.js';
import { pick } from '../../runner/options.js';
import { duration, ratio } from '../../runner/print.js';
import { medianRatio, medianTime } from '../../runner/statistics.js';
import { operations as workloads } from './workload.js';

const SAMPLES = 5;

export const suite = { folder: import.meta.url, contenders: { Tagwright: 'tagwright.js' } };

export async function run(browser, { operations, samples = SAMPLES }) {
  const name = 'Tagwright';
  const tab = await browser.open(suite, name);
  const rows = [];
  for (const operation of pick(Object.keys(workloads), operations)) {
    const entrants = [1, 10].map((scale) => ({ name, tab, operation, scale }));
    const [small, large] = await interleave(entrants, samples);
    rows.push([
      operation,
      duration(medianTime(small)),
      duration(medianTime(large)),
      ratio(medianRatio(large, small)),
    ]);
  }
  await tab.close();
  return [{ title: 'parse: the worst inputs', head: ['Input', '1,000', '10,000', 'Growth'], rows }];
}
