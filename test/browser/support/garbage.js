import { aTimeout, nextFrame } from '@open-wc/testing';
import { needsChromium } from './browser.js';

/** Whether the target of `ref` goes once the browser has had every chance to collect it. */
export async function isCollected(ref) {
  needsChromium('garbage collection');
  for (let attempt = 0; attempt < 10; attempt++) {
    await nextFrame();
    await aTimeout(0);
    await globalThis.gc({ type: 'major', execution: 'async' });
    if (!ref.deref()) return true;
  }
  return false;
}
