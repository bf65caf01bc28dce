import { seededRandom } from '../../page/random.js';
import { createModel } from './model.js';

const adjectives = ['quiet', 'brisk', 'hollow', 'tidy', 'ancient', 'plain', 'crooked', 'warm'];
const colours = ['amber', 'teal', 'ochre', 'grey', 'crimson', 'olive', 'indigo'];
const nouns = ['kettle', 'ladder', 'harbour', 'pencil', 'orchard', 'drum', 'lantern', 'bridge'];

function styleSheet() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`
    table { width: 100%; table-layout: fixed; }
    .on { background: gold; }
  `);
  return sheet;
}

/** An edit of a few rows takes microseconds, so a sample is the mean of this many. */
const SHORT_EDIT_STEPS = 10;

function createData(scale) {
  const random = seededRandom();
  const anyOf = (words) => words[random(words.length)];
  let lastId = 0;
  const item = () => ({ id: ++lastId, label: [adjectives, colours, nouns].map(anyOf).join(' ') });
  return {
    items: (count) => Array.from({ length: count * scale }, item),
    // It stays in range while the steps remove rows.
    index: () => random(1000 * scale - SHORT_EDIT_STEPS),
    size: 1000 * scale,
  };
}

/** `nextEdit` gives the name of a table's method, and its arguments. */
function operation({ rows, steps }, nextEdit) {
  return async ({ contender, container, scale }) => {
    const data = createData(scale);
    const model = createModel();
    const table = await contender.createTable(container);
    const root = container.firstElementChild.shadowRoot;
    const elements = () => root.querySelectorAll('table > tbody > tr');
    root.adoptedStyleSheets = [styleSheet()];

    const items = data.items(rows);
    model.replace(items);
    await table.replace(items);
    model.remember(elements());

    let method;
    let args;
    return {
      steps,
      ready() {
        [method, ...args] = nextEdit(data);
        model[method](...args);
      },
      step: () => table[method](...args),
      check: () => model.check(elements()),
      dispose: table.dispose,
    };
  };
}

const empty = { rows: 0 };
const filled = { rows: 1000 };
const short = { rows: 1000, steps: SHORT_EDIT_STEPS };

export const operations = {
  'create 1,000': operation(empty, (data) => ['replace', data.items(1000)]),
  'create 10,000': operation(empty, (data) => ['replace', data.items(10_000)]),
  'replace 1,000': operation(filled, (data) => ['replace', data.items(1000)]),
  'append 1,000': operation(filled, (data) => ['append', data.items(1000)]),
  'update every 10th': operation(short, () => ['markEvery', 10]),
  select: operation(short, (data) => ['select', data.index()]),
  // An odd number of swaps, or doing nothing would pass the check.
  swap: operation({ ...short, steps: SHORT_EDIT_STEPS - 1 }, (data) => ['swap', 1, data.size - 2]),
  remove: operation(short, (data) => ['remove', data.index()]),
  clear: operation(filled, () => ['clear']),
  'rotate by 10': operation(short, () => ['rotate', 10]),
  'move 20 at random': operation(short, (data) => [
    'move',
    Array.from({ length: 20 }, () => ({ from: data.index(), to: data.index() })),
  ]),
};
