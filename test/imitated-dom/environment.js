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
const { describe, it, beforeEach, afterEach } = runner;
Object.assign(globalThis, { describe, it, beforeEach, afterEach });

export async function tearDown() {
  // As in Vitest, no microtask runs between jsdom's closing and the loss of its globals.
  if (window.happyDOM) await window.happyDOM.close();
  else window.close();
  for (const name of copied) delete globalThis[name];
}
