import { aTimeout } from '@open-wc/testing';
import { DrivenUser } from '../../../src/testing/user.ts';
import { needs } from './browser.js';

/** WebKit takes no order to collect, so this allocates until an object of its own has gone. */
async function collectByPressure() {
  const witness = new WeakRef({});
  for (let attempt = 0; attempt < 100 && witness.deref(); attempt++) {
    // A target that has been looked at is kept until the end of the task.
    await aTimeout(0);
    for (let count = 0; count < 8; count++) new ArrayBuffer(2 ** 24);
    await aTimeout(0);
  }
}

/** Runs a full collection. Chromium's launcher gives it `gc`. */
export function collectGarbage() {
  return globalThis.gc?.({ type: 'major', execution: 'async' }) ?? collectByPressure();
}

/** Whether the target of `ref` goes once the browser has had every chance to collect it. */
export function isCollected(ref) {
  needs('garbage collection');
  return new DrivenUser({ collectGarbage }).isCollected(ref);
}
