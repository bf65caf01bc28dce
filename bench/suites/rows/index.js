import { interleave } from '../../runner/compare.js';
import { pick } from '../../runner/options.js';
import { duration, ratio, reachTable } from '../../runner/print.js';
import { saveProfile } from '../../runner/profile.js';
import { medianRatio, medianTime } from '../../runner/statistics.js';

const name = 'Tagwright';
const suite = { folder: import.meta.url, contenders: { [name]: 'tagwright.js' } };

export async function run(browser, { operations, samples = 9, profile }) {
  const results = [];
  for (const operation of pick(['x-field-array', "the page's own markup"], operations)) {
    const tab = await browser.open(suite, name);
    const entrants = [1, 10].map((scale) => ({ name, tab, operation, scale }));
    const [small, large] = await interleave(entrants, samples);
    if (profile) await saveProfile(entrants[1], samples, profile);
    await tab.close();
    results.push({ operation, small, large, growth: medianRatio(large, small) });
  }
  return [
    {
      title: 'Add a row of four inputs, in script time',
      head: ['Rows from', 'Among 100 controls', 'Among 1,000', 'Ratio'],
      rows: results.map(({ operation, small, large, growth }) => [
        operation,
        duration(medianTime(small)),
        duration(medianTime(large)),
        ratio(growth),
      ]),
    },
    reachTable(
      'A new row',
      results.map(({ operation, growth }) => [`From ${operation}`, growth, 1.5]),
    ),
  ];
}
