import { compare } from '../../runner/compare.js';
import { duration, kilobytes, ratio, reachTable } from '../../runner/print.js';

const operation = 'mount 500 inputs';

export const suite = {
  folder: import.meta.url,
  contenders: {
    Native: 'native.js',
    'Hand-written': 'hand-written.js',
    'Web Awesome': 'web-awesome.js',
    Lion: 'lion.js',
    'Material Web': 'material-web.js',
    'Tagwright in x-form': 'tagwright-x-form.js',
    'Tagwright in a plain form': 'tagwright-plain-form.js',
  },
  operations: [operation],
  heapOperation: operation,
  samples: 7,
};

export async function run(browser, options) {
  const results = await compare(browser, suite, options);
  const toWebAwesome = (name) => results.ratio(operation, name, 'Web Awesome', 'total');

  return [
    {
      title: 'Mount 500 labelled, required inputs',
      head: ['Contender', 'Script', 'With layout', '÷ Web Awesome', 'JavaScript heap'],
      rows: results.contenders.map((name) => [
        name,
        duration(results.time(operation, name, 'script')),
        duration(results.time(operation, name, 'total')),
        ratio(toWebAwesome(name)),
        kilobytes(results.heaps[name].script),
      ]),
    },
    reachTable('Mount', [
      ['In x-form ÷ Web Awesome', toWebAwesome('Tagwright in x-form'), 0.5],
      ['In a plain form ÷ Web Awesome', toWebAwesome('Tagwright in a plain form'), 0.5],
      [
        'Heap for a control in x-form',
        results.heaps['Tagwright in x-form']?.script / 500,
        9000,
        kilobytes,
      ],
    ]),
  ];
}
