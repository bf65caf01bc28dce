import { interleave, retainedHeap } from '../../runner/compare.js';
import { pick } from '../../runner/options.js';
import { duration, kilobytes, ratio, reachTable } from '../../runner/print.js';
import { medianRatio, medianTime } from '../../runner/statistics.js';
import { suite as edit } from '../edit/index.js';
import { suite as mount } from '../mount/index.js';
import { suite as patch } from '../patch/index.js';
import { suite as signals } from '../signals/index.js';
import { suite as table } from '../table/index.js';
import { measureLeaks } from './leaks.js';

const SAMPLES = 3;
const CYCLES = '10,000 mount-and-remove cycles';

/** Linear growth is 10×. Caches and garbage collection add some; a quadratic step would give 100×. */
const LINEAR = 20;

/** A smaller heap than this is lost among the code that is compiled meanwhile. */
const MEASURABLE_BYTES = 20_000;

const workloads = {
  'table: create': [table, 'create 1,000'],
  'table: update every 10th': [table, 'update every 10th'],
  'table: move 20 at random': [table, 'move 20 at random'],
  'table: clear': [table, 'clear'],
  'mount in x-form': [mount, 'mount 500 inputs', 'Tagwright in x-form'],
  'engine: create a form': [edit, 'create 1,000 fields'],
  'engine: one edit': [edit, 'edit among 1,000'],
  'signals: deep': [signals, 'deep'],
  'signals: wide': [signals, 'wide'],
  'signals: diamond': [signals, 'diamond'],
  'signals: dynamic': [signals, 'dynamic'],
  'patch, given text': [patch, 'given text'],
};

async function measureGrowth(browser, label, samples) {
  const [suite, operation, name = 'Tagwright'] = workloads[label];
  const tab = await browser.open(suite, name);
  const [small, large] = [1, 10].map((scale) => ({ name, tab, operation, scale }));
  const [smallTimes, largeTimes] = await interleave([small, large], samples);
  const smallHeap = (await retainedHeap(small)).script;
  const largeHeap = (await retainedHeap(large)).script;
  await tab.close();
  const heap = smallHeap < MEASURABLE_BYTES ? NaN : smallHeap;
  return {
    label,
    time: medianTime(smallTimes),
    timeGrowth: medianRatio(largeTimes, smallTimes),
    heap,
    heapGrowth: largeHeap / heap,
  };
}

export async function run(browser, { operations, samples = SAMPLES }) {
  const labels = pick([...Object.keys(workloads), CYCLES], operations);
  const growths = [];
  for (const label of labels) {
    if (label !== CYCLES) growths.push(await measureGrowth(browser, label, samples));
  }
  const left = labels.includes(CYCLES) ? await measureLeaks(browser) : {};
  const worst = (key) => Math.max(...growths.map((growth) => growth[key]).filter(Number.isFinite));

  return [
    {
      title: 'Scale: ten times the size',
      head: ['Workload', 'Script time', 'At ten times', 'JavaScript heap', 'At ten times'],
      rows: growths.map(({ label, time, timeGrowth, heap, heapGrowth }) => [
        label,
        duration(time),
        ratio(timeGrowth),
        kilobytes(heap),
        ratio(heapGrowth),
      ]),
    },
    reachTable('Scale', [
      ['Worst growth in time', worst('timeGrowth'), LINEAR],
      ['Worst growth in heap', worst('heapGrowth'), LINEAR],
      [`Nodes left by ${CYCLES}`, left.nodes, 0, String],
      ['Listeners left', left.listeners, 0, String],
      // Less than the smallest object, a cycle.
      ['JavaScript heap left', left.heap, 120_000, kilobytes],
    ]),
  ];
}
