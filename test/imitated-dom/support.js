// These specs run under node:test, Vitest, Jest and a browser, so they need only the global hooks.

export const settle = () => new Promise((resolve) => setTimeout(resolve));

export function same(actual, expected) {
  const [found, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (found !== wanted) throw new Error(`Expected ${wanted}, but found ${found}.`);
}

export async function refusal(action) {
  try {
    await action();
  } catch ({ message }) {
    return message;
  }
  throw new Error('It was not refused.');
}

export async function until(isDone) {
  for (const end = Date.now() + 4000; !isDone(); await settle())
    if (Date.now() > end) throw new Error(`Never came true: ${isDone}`);
}

export const $ = (selector) => document.querySelector(selector);

export const dataOf = (form) =>
  [...new window.FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`);

export async function mount(markup) {
  const container = document.body.appendChild(document.createElement('main'));
  container.innerHTML = markup;
  await settle();
  return container.firstElementChild;
}

export function record(target, type, read = (event) => event.detail) {
  const log = [];
  target.addEventListener(type, (event) => log.push(read(event)));
  return log;
}

/** Clears the page after each test, and fails one during which anything was reported. */
export function failOnReports() {
  const { error, warn } = console;
  let reports;
  const note = (...parts) => reports.push(parts.map((part) => part?.stack ?? part).join(' '));
  const onError = (event) => note(event.error ?? event.message);
  beforeEach(() => {
    reports = [];
    console.error = note;
    console.warn = (text) => /^Lit is in dev mode/.test(text) || note(text);
    window.addEventListener('error', onError);
  });
  afterEach(async () => {
    for (const container of document.querySelectorAll('main')) container.remove();
    await settle();
    Object.assign(console, { error, warn });
    window.removeEventListener('error', onError);
    if (reports.length) throw new Error(`Reported:\n${[...new Set(reports)].join('\n')}`);
  });
}
