import { pick } from './options.js';
import { saveProfile } from './profile.js';
import { median } from './statistics.js';

const WARM_UP_ROUNDS = 2;

/** Says whose work an error came from. */
async function blame(label, work) {
  try {
    return await work();
  } catch (error) {
    throw new Error(`${label}: ${error.message}`, { cause: error });
  }
}

/**
 * Takes one sample from each entrant in turn, starting each round with the next, so that a slow
 * spell of the machine falls on all alike. Returns each one's medians, in milliseconds.
 */
export async function interleave(entrants, samples) {
  const taken = entrants.map(() => []);
  for (let round = 0; round < WARM_UP_ROUNDS + samples; round++) {
    for (let turn = 0; turn < entrants.length; turn++) {
      const index = (round + turn) % entrants.length;
      const { name, tab, operation, scale } = entrants[index];
      const times = await blame(`${name}, ${operation}`, () =>
        tab.call('sample', operation, scale),
      );
      if (round >= WARM_UP_ROUNDS) taken[index].push(times);
    }
  }
  return taken.map((times) => ({
    script: median(times.map(({ script }) => script)),
    total: median(times.map(({ total }) => total)),
  }));
}

/** The bytes that an operation's set-up and result keep alive. */
export async function retainedHeap({ name, tab, operation, scale }) {
  const before = await tab.heap();
  await tab.call('prepare', operation, scale);
  await tab.call('run');
  const after = await tab.heap();
  // Checking comes last, since it makes wrappers for the nodes that it visits.
  await blame(`${name}, ${operation}`, () => tab.call('finish'));
  return { script: after.script - before.script, dom: after.dom - before.dom };
}

/**
 * Runs a suite's operations on its contenders. Returns `times[operation][contender]`, and
 * `heaps[contender]` if the suite names a `heapOperation`.
 */
export async function compare(browser, suite, options) {
  const samples = options.samples ?? suite.samples;
  const contenders = pick(Object.keys(suite.contenders), options.contenders);
  const operations = pick(suite.operations, options.operations);
  const locate = (file) => new URL(file, suite.folder);

  const tabs = [];
  for (const name of contenders) {
    const tab = await browser.open(locate('workload.js'), locate(suite.contenders[name]));
    tabs.push({ name, tab });
  }

  const times = {};
  const heaps = {};
  for (const operation of operations) {
    const entrants = tabs
      .filter(({ name }) => !suite.skips?.(name, operation))
      .map((contender) => ({ ...contender, operation }));
    const medians = await interleave(entrants, samples);
    times[operation] = Object.fromEntries(entrants.map(({ name }, at) => [name, medians[at]]));
    for (const entrant of entrants) {
      if (operation === suite.heapOperation) heaps[entrant.name] = await retainedHeap(entrant);
      if (options.profile) await saveProfile(entrant, samples, options.profile);
    }
  }

  for (const { tab } of tabs) await tab.close();
  return { contenders, operations, times, heaps };
}
