import { aTimeout } from '@open-wc/testing';
import { DrivenUser } from '../../../src/testing/user.ts';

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

/** Runs a full collection. The launchers give Chromium `gc` and Firefox `TestUtils`. */
export function collectGarbage() {
  const { gc, TestUtils } = globalThis;
  if (gc) return gc({ type: 'major', execution: 'async' });
  return TestUtils ? TestUtils.gc() : collectByPressure();
}

/** Whether the target of `ref` goes once the browser has had every chance to collect it. */
export const { isCollected } = new DrivenUser({ collectGarbage });
