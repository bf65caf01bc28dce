import { compare, interleave } from '../../runner/compare.js';
import { reachTable, timeTable } from '../../runner/print.js';
import { medianRatio } from '../../runner/statistics.js';

const [small, medium, large] = ['100', '1,000', '10,000'].map((count) => `edit among ${count}`);

export const suite = {
  folder: import.meta.url,
  contenders: {
    'react-hook-form': 'react-hook-form.js',
    'TanStack Form': 'tanstack-form.js',
    'Final Form': 'final-form.js',
    Tagwright: 'tagwright.js',
  },
  operations: [small, medium, large],
  // These two would need minutes just to register that many fields.
  skips: (name, operation) => operation === large && ['TanStack Form', 'Final Form'].includes(name),
  samples: 15,
};

/** Measured anew, since a ratio holds only between samples that were taken in turn. */
async function measureGrowth(browser, results, { samples = suite.samples }) {
  const name = 'Tagwright';
  if (!results.samplesOf(large, name) || !results.samplesOf(small, name)) return NaN;
  const tab = await browser.open(suite, name);
  const entrants = [large, small].map((operation) => ({ name, tab, operation }));
  const growth = medianRatio(...(await interleave(entrants, samples)));
  await tab.close();
  return growth;
}

export async function run(browser, options) {
  const results = await compare(browser, suite, options);
  const growth = await measureGrowth(browser, results, options);
  return [
    timeTable('One validated edit', results, 'script', 'react-hook-form'),
    reachTable('Edit', [
      ['Among 1,000 ÷ react-hook-form', results.ratio(medium, 'Tagwright', 'react-hook-form'), 0.2],
      ['Among 10,000 ÷ among 100', growth, 1.25],
    ]),
  ];
}
