import { idle } from './time.js';

/** Runs `action`, and returns the errors that reached the window meanwhile. */
export async function uncaughtErrors(action) {
  const errors = [];
  const { onerror } = window;
  const { error } = console;
  const marker = new Error('Every earlier rejection has been reported.');
  const { promise: markerReported, resolve } = Promise.withResolvers();
  const record = (event) => {
    if (event.reason === marker) resolve();
    else errors.push(event.error ?? event.reason);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  // The runner would fail the test and log the error from handlers of its own.
  window.onerror = null;
  console.error = () => {};
  const listening = new AbortController();
  for (const type of ['error', 'unhandledrejection']) {
    window.addEventListener(type, record, { capture: true, signal: listening.signal });
  }
  try {
    await action();
    await idle();
    // A timer can overtake the report of a rejection, but a later rejection cannot.
    Promise.reject(marker);
    await markerReported;
  } finally {
    listening.abort();
    window.onerror = onerror;
    console.error = error;
  }
  return errors;
}
