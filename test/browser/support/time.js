// Tests wait for conditions, never for a length of time: a slow machine outlasts any.
const realSetTimeout = setTimeout;
const realClearTimeout = clearTimeout;
const nextTask = (delay) => new Promise((resolve) => realSetTimeout(resolve, delay));

/** The timers without a delay that have yet to run. */
const pending = new Set();

window.setTimeout = (action, delay, ...rest) => {
  if (delay) return realSetTimeout(action, delay, ...rest);
  const id = realSetTimeout(() => (pending.delete(id), action(...rest)));
  pending.add(id);
  return id;
};
window.clearTimeout = (id) => (pending.delete(id), realClearTimeout(id));

/** Resolves once all work that was put off to a later task is done, and any that it put off. */
export async function idle() {
  do await nextTask();
  while (pending.size);
}

/** Resolves once `condition` holds. It gives up just before the test would, to name the condition. */
export async function until(condition) {
  const deadline = Date.now() + 15_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`This never came true: ${condition}`);
    await nextTask(10);
  }
}

/** Holds back the timers of 100 ms or more until `pass()` says that their time has gone by. */
export function holdTimers() {
  const { setTimeout, clearTimeout, setInterval, clearInterval } = window;
  const held = new Map();
  let now = 0;
  let lastId = 0;
  const holding =
    (start, repeats) =>
    (action, delay, ...rest) => {
      // Mocha and the runner took their own references to the real ones.
      if (!(delay >= 100)) return start(action, delay, ...rest);
      held.set(--lastId, { action, due: now + delay, period: repeats && delay });
      return lastId;
    };
  performance.now = () => now;
  window.setTimeout = holding(setTimeout, false);
  window.setInterval = holding(setInterval, true);
  window.clearTimeout = window.clearInterval = (id) => held.delete(id) || clearTimeout(id);
  return {
    async pass(milliseconds) {
      now += milliseconds;
      for (const [id, timer] of [...held]) {
        while (timer.due <= now && held.has(id)) {
          if (timer.period) timer.due += timer.period;
          else held.delete(id);
          timer.action();
        }
      }
      await idle();
    },
    restore() {
      Object.assign(window, { setTimeout, clearTimeout, setInterval, clearInterval });
      delete performance.now;
    },
  };
}
