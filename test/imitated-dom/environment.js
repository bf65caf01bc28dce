// Gives Node a DOM as a test set-up does. DOM names the library, and GLOBALS how much is copied.
import * as runner from 'node:test';

const { DOM, GLOBALS } = process.env;
const url = 'http://localhost/';

async function createWindow() {
  if (DOM === 'happy-dom') return new (await import('happy-dom')).Window({ url });
  const { JSDOM } = await import(DOM);
  return new JSDOM('<!doctype html>', { url, pretendToBeVisual: GLOBALS !== 'few' }).window;
}

const window = await createWindow();
const lacking = Object.getOwnPropertyNames(window).filter(
  (name) => !name.startsWith('_') && !(name in globalThis),
);
const copied = {
  // As global-jsdom does: Node keeps its own Event, AbortController, FormData and File.
  lacking,
  // As a set-up written by hand does.
  few: ['window', 'document', 'HTMLElement', 'customElements'],
}[GLOBALS];

for (const name of copied) globalThis[name] = window[name];
globalThis.navigator ??= window.navigator;
const { describe, it, beforeEach, afterEach, after } = runner;
Object.assign(globalThis, { describe, it, beforeEach, afterEach });

// Whatever is still to run must cope with a DOM that has gone.
after(async () => {
  await (window.happyDOM ?? window).close();
  for (const name of copied) delete globalThis[name];
});
