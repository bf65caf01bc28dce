import { pick } from './options.js';
import { saveProfile } from './profile.js';
import { medianRatio, medianTime } from './statistics.js';

const WARM_UP_ROUNDS = 2;

/** Calls an entrant's harness, and says whose work an error came from. */
async function call({ name, tab, operation, scale }, method) {
  try {
    return await tab.call(method, operation, scale);
  } catch (error) {
    throw new Error(`${name}, ${operation}: ${error.message}`, { cause: error });
  }
}

/**
 * Takes one sample from each entrant in turn, starting each round with the next, so that a slow
 * spell of the machine falls on all alike. Returns each one's samples.
 */
export async function interleave(entrants, rounds) {
  const samples = entrants.map(() => []);
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    for (let turn = 0; turn < entrants.length; turn++) {
      const index = (round + turn) % entrants.length;
      const times = await call(entrants[index], 'sample');
      if (round >= WARM_UP_ROUNDS) samples[index].push(times);
    }
  }
  return samples;
}

/** The bytes that an operation's set-up and result keep alive. */
export async function retainedHeap(entrant) {
  const before = await entrant.tab.heap();
  await call(entrant, 'prepare');
  await call(entrant, 'run');
  const after = await entrant.tab.heap();
  // Checking comes last, since it makes wrappers for the nodes that it visits.
  await call(entrant, 'finish');
  return { script: after.script - before.script, dom: after.dom - before.dom };
}

/**
 * Runs a suite's operations on its contenders. In the result, what was not measured is NaN,
 * and `heaps` has an entry for each contender if the suite names a `heapOperation`.
 *
 * A tight loop's time depends on how its page happens to be optimized, so a suite of those asks for
 * several `pages`, which share the samples.
 */
export async function compare(browser, suite, options) {
  const rounds = options.samples ?? suite.samples;
  const pages = Math.ceil(((suite.pages ?? 1) * rounds) / suite.samples);
  const contenders = pick(Object.keys(suite.contenders), options.contenders);
  const operations = pick(suite.operations, options.operations);
  const samples = Object.fromEntries(operations.map((operation) => [operation, {}]));
  const heaps = {};

  for (let page = 1; page <= pages; page++) {
    const opened = [];
    for (const name of contenders) opened.push({ name, tab: await browser.open(suite, name) });

    for (const operation of operations) {
      const entrants = opened
        .filter(({ name }) => !suite.skips?.(name, operation))
        .map((contender) => ({ ...contender, operation }));
      const taken = await interleave(entrants, Math.ceil(rounds / pages));
      for (const [index, entrant] of entrants.entries()) {
        (samples[operation][entrant.name] ??= []).push(...taken[index]);
        if (page < pages) continue;
        if (operation === suite.heapOperation) heaps[entrant.name] = await retainedHeap(entrant);
        if (options.profile) await saveProfile(entrant, rounds, options.profile);
      }
    }
    for (const { tab } of opened) await tab.close();
  }

  const samplesOf = (operation, name) => samples[operation]?.[name];
  return {
    contenders,
    operations,
    heaps,
    samplesOf,
    time: (operation, name, kind) => medianTime(samplesOf(operation, name), kind),
    ratio: (operation, name, peer, kind) =>
      medianRatio(samplesOf(operation, name), samplesOf(operation, peer), kind),
  };
}
