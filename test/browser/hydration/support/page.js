import { fixture } from '@open-wc/testing';
import { hydrate } from 'tagwright/hydrate';
import { pages } from './pages.js';

const answers = new Map();

/** What Node renders for one of `pages`. It blocks, since the control suite mounts synchronously. */
export function serverMarkup(page, data, { byLit } = {}) {
  const request = JSON.stringify({ page, data, byLit });
  if (!answers.has(request)) {
    const call = new XMLHttpRequest();
    call.open('GET', `/server-rendered?${new URLSearchParams({ request })}`, false);
    call.send();
    if (call.status !== 200) throw new Error(`The server could not render ${request}.`);
    answers.set(request, call.responseText);
  }
  return answers.get(request);
}

// The first request starts the server, which is no part of any test's time.
serverMarkup('content', '');

export const settle = () => new Promise((resolve) => setTimeout(resolve));

/** What the server adds for as long as there are no scripts. */
const standIns =
  'style, [slot=x-native], [slot=x-native] *, slot[name=x-native], form[id^=x-form-]';

function elementsIn(root, includes) {
  return [...root.querySelectorAll(`:not(${standIns})`)]
    .filter(includes)
    .flatMap((element) => [
      element,
      ...(element.shadowRoot ? elementsIn(element.shadowRoot, includes) : []),
    ]);
}

/** Notes the elements in `root`, at any depth. The function that this returns lists those gone. */
export function watchElements(root, includes = () => true) {
  const elements = elementsIn(root, includes);
  return () =>
    elements.filter(({ isConnected }) => !isConnected).map((gone) => gone.cloneNode().outerHTML);
}

/** Shows the server's markup for a page, not yet hydrated. */
export async function show(page, data = {}, options = {}) {
  const root = await fixture('<div></div>');
  root.setHTMLUnsafe(serverMarkup(page, data, options));
  return {
    root,
    lost: watchElements(root),
    find: (selector) => root.querySelector(selector),
    hydrate: (clientData = data) => hydrate(pages[page](clientData), root),
  };
}

/** Loads the server's markup as a document of its own, where no script has run and no tag is defined. */
export async function open(page, data = {}) {
  const frame = await fixture('<iframe width="700" height="550"></iframe>');
  const script = '<script>load = (url) => import(url)</script>';
  frame.srcdoc = `<!doctype html>${script}<main>${serverMarkup(page, data)}</main>`;
  await new Promise((resolve) => (frame.onload = resolve));
  const { contentWindow: view, contentDocument: document } = frame;
  const root = document.querySelector('main');
  const logged = [];
  view.console.warn = view.console.error = (...parts) => logged.push(parts.join(' '));
  view.addEventListener('error', ({ message }) => logged.push(message));
  view.addEventListener('unhandledrejection', ({ reason }) => logged.push(String(reason)));
  const load = (path) => view.load(new URL(path, import.meta.url).href);
  return {
    root,
    logged,
    lost: watchElements(root),
    find: (selector) => root.querySelector(selector),
    load,
    /** Imports what an app would. Gives the two steps, for the test to take in either order. */
    async loadScripts(clientData = data) {
      const scripts = await load('./scripts.js');
      return {
        define: scripts.define,
        hydrate: () => scripts.hydrate(scripts.pages[page](clientData), root),
      };
    },
  };
}

/** The orders in which a page may take its steps. */
export const orders = {
  async 'defined before hydrate()'({ define, hydrate }) {
    define();
    await settle();
    hydrate();
    await settle();
  },
  async 'defined after hydrate()'({ define, hydrate }) {
    hydrate();
    await settle();
    define();
    await settle();
  },
};
