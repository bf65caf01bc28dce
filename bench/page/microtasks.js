/** More than one sample needs, so that none is split over two tasks. */
const CHECKPOINTS = 64;

const { port1, port2 } = new MessageChannel();
let checkpointsLeft = 0;
let resume;

// The browser runs microtasks to the very last between two listeners of one event.
for (let index = 0; index < CHECKPOINTS; index++) {
  port1.addEventListener('message', () => {
    checkpointsLeft = CHECKPOINTS - index - 1;
    resume();
  });
}
port1.start();

/**
 * Resolves when no microtask is left, however long their chain. From the second call on, that is
 * within the same task, so no timer fires and nothing is painted meanwhile.
 */
export function microtasksDone() {
  if (!checkpointsLeft) port2.postMessage(null);
  return new Promise((resolve) => (resume = resolve));
}
