import { aTimeout } from '@open-wc/testing';

/** Runs `action`, and returns the errors that reached the window meanwhile. */
export async function uncaughtErrors(action) {
  const errors = [];
  const { onerror } = window;
  const { error } = console;
  const record = (event) => {
    errors.push(event.error ?? event.reason);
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
    await aTimeout(20);
  } finally {
    listening.abort();
    window.onerror = onerror;
    console.error = error;
  }
  return errors;
}
