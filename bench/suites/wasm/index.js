import { compare } from '../../runner/compare.js';
import { duration, percent, ratio } from '../../runner/print.js';

const [wasm, sameAlgorithm] = ['WASM', 'Same algorithm in JavaScript'];

export const suite = {
  folder: import.meta.url,
  contenders: {
    [wasm]: 'wasm.js',
    [sameAlgorithm]: 'same-algorithm.js',
    'Shipped fallback': 'fallback.js',
  },
  operations: [
    'plan 20 moves among 1,000 keys',
    'plan a shuffle of 1,000 keys',
    'move 20 of 1,000 rows',
    'diff the page',
    'patch the page',
  ],
  samples: 9,
};

/** Each piece of planning, with the update that it is part of. */
const wholes = {
  'plan 20 moves among 1,000 keys': 'move 20 of 1,000 rows',
  'diff the page': 'patch the page',
};

export async function run(browser, options) {
  const results = await compare(browser, suite, options);
  const { contenders, time } = results;
  const shares = Object.entries(wholes).filter((pair) =>
    pair.every((operation) => results.operations.includes(operation)),
  );
  return [
    {
      title: 'WASM: script time',
      head: ['Operation', ...contenders, 'WASM ÷ same algorithm'],
      rows: results.operations.map((operation) => [
        operation,
        ...contenders.map((name) => duration(time(operation, name))),
        ratio(results.ratio(operation, wasm, sameAlgorithm)),
      ]),
    },
    {
      title: 'WASM: planning as a share of the script time',
      head: ['Update', ...contenders],
      rows: shares.map(([part, whole]) => [
        whole,
        ...contenders.map((name) => percent(time(part, name) / time(whole, name))),
      ]),
    },
  ];
}
