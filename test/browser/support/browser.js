import { emulateMedia } from '@web/test-runner-commands';

export const isFirefox = navigator.userAgent.includes('Firefox/');
export const isWebKit = navigator.vendor.startsWith('Apple');

/** What cannot be done in this browser, since its driver has no way to. */
const lacking = [
  ...(isFirefox || isWebKit ? ['dropping files'] : []),
  // Its `TestUtils.gc()` frees a removed element in one run of a test and not in the next.
  ...(isFirefox ? ['garbage collection'] : []),
  ...(isWebKit
    ? ['the accessibility tree', 'an input method', 'the file chooser', 'media emulation']
    : []),
  // WebKitGTK leaves it to the program around it.
  ...(isWebKit ? ['the undo key'] : []),
  // Its toolbar does not fit in the one, and its driver never lets go of the other.
  ...(isWebKit ? ['a narrow window', 'the right button'] : []),
];

export const has = (power) => !lacking.includes(power);

let test;

beforeEach(function () {
  test = this.currentTest;
});

/** Where a power is lacking, ends the running test as skipped, with the reason in its title. */
export function needs(power) {
  if (has(power)) return;
  if (!test.pending) test.title += ` (needs ${power})`;
  // This browser cannot make the check, and a test must not pass without it.
  test.skip();
}

/** Spares the tests of a suite the transitions, where the browser can be told to. */
export function withoutMotion() {
  if (!has('media emulation')) return;
  before(() => emulateMedia({ reducedMotion: 'reduce' }));
  after(() => emulateMedia({ reducedMotion: 'no-preference' }));
}
