import { microtasksDone } from './microtasks.js';

/**
 * What an operation returns, once it has set itself up in a new container.
 *
 * @typedef {object} Trial
 * @property {() => unknown} step The work to time. It must end within its task's microtasks.
 * @property {() => void} check Throws unless the result is right.
 * @property {() => void} [ready] Readies the next step, off the clock.
 * @property {number} [steps] How often to step, for work too short to time once.
 * @property {number} [units] How many times one step does the work that is reported.
 * @property {() => void} [dispose]
 */

const layOut = () => document.body.offsetHeight;

/** Times a step with every microtask that follows from it, and then with layout as well. */
async function time(step) {
  await microtasksDone();
  const start = performance.now();
  const outcome = step();
  await microtasksDone();
  const script = performance.now() - start;
  layOut();
  const total = performance.now() - start;
  // Throws if the step has failed, but does not wait for one that is late.
  await Promise.race([outcome, undefined]);
  return { script, total };
}

/** The page's side of the runner. */
export function createHarness(operations, contender) {
  let container;
  /** @type {Trial | undefined} */
  let trial;

  async function prepare(operation, scale = 1) {
    await microtasksDone();
    container = document.body.appendChild(document.createElement('div'));
    trial = await operations[operation]({ contender, container, scale });
    // The set-up's own microtasks, layout and garbage must not fall on the clock.
    await microtasksDone();
    layOut();
    globalThis.gc();
  }

  async function run() {
    const { step, ready, steps = 1, units = 1 } = trial;
    const mean = { script: 0, total: 0 };
    for (let done = 0; done < steps; done++) {
      ready?.();
      const { script, total } = await time(step);
      mean.script += script / steps / units;
      mean.total += total / steps / units;
    }
    return mean;
  }

  function finish() {
    try {
      trial.check();
    } finally {
      trial.dispose?.();
      container.remove();
      container = trial = undefined;
    }
  }

  /** No task comes between the last step and the check, so work that is put off fails it. */
  async function sample(operation, scale) {
    await prepare(operation, scale);
    const times = await run();
    finish();
    return times;
  }

  return { prepare, run, finish, sample };
}
