import { emulateMedia } from '@web/test-runner-commands';

export const isFirefox = navigator.userAgent.includes('Firefox/');

let test;

beforeEach(function () {
  test = this.currentTest;
});

/**
 * In Firefox, ends the running test as skipped, with the reason in its title. A helper calls this
 * before it uses a power that only Chromium's protocol gives.
 */
export function needsChromium(power) {
  if (!isFirefox) return;
  if (!test.pending) test.title += ` (needs Chromium for ${power})`;
  // Firefox cannot make this check, and a test must not pass without it.
  test.skip();
}

/** Spares the tests of a suite the transitions. Firefox cannot be told to, and runs them with. */
export function withoutMotion() {
  if (isFirefox) return;
  before(() => emulateMedia({ reducedMotion: 'reduce' }));
  after(() => emulateMedia({ reducedMotion: 'no-preference' }));
}
