import { idle } from './time.js';

/** For each attempt of the running test to send something: whether it went ahead. */
const attempts = [];

// This listener comes before any that could stop the event.
addEventListener('submit', (event) => attempts.push(() => !event.defaultPrevented), true);

for (const [owner, name] of [
  [window, 'fetch'],
  [HTMLFormElement.prototype, 'submit'],
]) {
  const original = owner[name];
  owner[name] = function (...args) {
    attempts.push(() => true);
    return original.apply(this, args);
  };
}

beforeEach(() => void attempts.splice(0));

/** How many requests the running test has started, by a form or by `fetch`. */
export async function sendCount() {
  await idle();
  return attempts.filter((wentAhead) => wentAhead()).length;
}
