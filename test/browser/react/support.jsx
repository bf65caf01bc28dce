import React, { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { settle } from '../components/support.js';

export { click, compose, errorOf, part, press, settle, type } from '../components/support.js';

const cleanUps = [];
const { error, warn } = console;

/** What React has complained of. A test fails if it leaves anything here. */
export const complaints = [];

beforeEach(() => {
  console.error = console.warn = (...parts) => complaints.push(parts.join(' '));
});

afterEach(function () {
  for (const cleanUp of cleanUps.splice(0).reverse()) cleanUp();
  Object.assign(console, { error, warn });
  // Throwing here would skip the rest of the file.
  if (complaints.length) this.test.error(new Error(complaints.splice(0).join('\n')));
});

export const find = (selector) => document.querySelector(selector);
export const named = (name) => find(`[name="${name}"]`);

/** Lets React, whose scheduler takes a task, and then the tags catch up. */
export async function rendered() {
  await new Promise(requestAnimationFrame);
  await settle();
}

function addContainer() {
  const container = document.body.appendChild(document.createElement('div'));
  cleanUps.push(() => container.remove());
  return container;
}

/** Renders an app, in StrictMode unless renders are to be counted. Gives a function to update it. */
export async function show(app, { isStrict = true } = {}) {
  const root = createRoot(addContainer(), { onCaughtError() {} });
  cleanUps.push(() => root.unmount());
  async function update(next) {
    flushSync(() => root.render(isStrict ? <StrictMode>{next}</StrictMode> : next));
    await rendered();
  }
  await update(app);
  return update;
}

/** Puts a server's HTML for an app in the page. Gives its container, and a function to hydrate it. */
export async function serve(app) {
  const container = addContainer();
  container.innerHTML = renderToString(app);
  await rendered();

  async function hydrate() {
    let root;
    await new Promise((resolve) => {
      function Hydrated() {
        React.useEffect(resolve, []);
        return app;
      }
      root = hydrateRoot(
        container,
        <StrictMode>
          <Hydrated />
        </StrictMode>,
        { onRecoverableError: (problem) => complaints.push(problem.message) },
      );
    });
    cleanUps.push(() => root.unmount());
    await rendered();
  }
  return { container, hydrate };
}

export const defineTags = (...names) =>
  Promise.all(names.map((name) => import(`/components/${name.replace(/^x-/, '')}/index.ts`)));

/** Shows the message of an error thrown below it. */
export class Boundary extends React.Component {
  state = {};
  static getDerivedStateFromError = (problem) => ({ problem });

  render() {
    return this.state.problem ? <samp>{this.state.problem.message}</samp> : this.props.children;
  }
}
