import { expect } from '@open-wc/testing';
import { compilerOptions, tagwright } from 'tagwright/vue';
import { createApp, createSSRApp, reactive } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { compileTemplate } from '../../../node_modules/@vue/compiler-sfc/dist/compiler-sfc.esm-browser.js';
import { settle } from '../components/support.js';

// With no developer tools to tell, Vue keeps every component for three seconds in case they come.
globalThis.__VUE_DEVTOOLS_GLOBAL_HOOK__ = { emit() {} };

const apps = [];
const complaints = [];

/** Gives what has been logged as a warning or an error, which would otherwise fail the test. */
export const takeComplaints = () => complaints.splice(0);

for (const level of ['warn', 'error']) console[level] = (first) => complaints.push(String(first));

export function cleanUp() {
  for (const { app, container } of apps.splice(0)) {
    app.unmount();
    container.remove();
  }
  expect(takeComplaints().join('\n')).to.equal('');
}

/** Compiles a template as a build does, and gives its render function. */
export async function compile(source, options = compilerOptions()) {
  const { code, errors } = compileTemplate({
    source,
    id: 'test',
    filename: 'test.vue',
    compilerOptions: { ...options, runtimeModuleName: `${location.origin}/__frameworks__/vue.js` },
  });
  if (errors.length) throw new Error(errors[0].message);
  const file = new Blob([code], { type: 'text/javascript' });
  return (await import(URL.createObjectURL(file))).render;
}

/** `given` is the state, or a `setup` function. `components` are templates or whole components. */
async function prepare(create, template, given, { components = {}, options, isServer }) {
  // The server's renderer compiles templates itself.
  const build = async ({ template, ...rest }) =>
    isServer
      ? { ...rest, template, compilerOptions: compilerOptions() }
      : { ...rest, render: await compile(template, options) };
  const setup = typeof given === 'function' ? given : () => reactive(given);
  const app = create(await build({ template, setup }));
  for (const [name, part] of Object.entries(components))
    app.component(name, await build(typeof part === 'string' ? { template: part } : part));
  return options ? app : app.use(tagwright);
}

async function start(app, container) {
  const state = app.mount(container);
  apps.push({ app, container });
  await settle();
  return {
    state,
    container,
    find: (selector) => container.querySelector(selector),
    findAll: (selector) => [...container.querySelectorAll(selector)],
    /** Changes the state, and waits for the render. */
    async set(changes) {
      Object.assign(state, changes);
      await settle();
    },
  };
}

const newContainer = () => document.body.appendChild(document.createElement('div'));

export async function show(template, given = {}, settings = {}) {
  return start(await prepare(createApp, template, given, settings), newContainer());
}

export async function serverMarkup(template, given = {}, settings = {}) {
  return renderToString(
    await prepare(createSSRApp, template, given, { ...settings, isServer: true }),
  );
}

/** Puts what a server would send on the page. `hydrate()` then does as `show` does. */
export async function serve(template, given = {}, settings = {}) {
  const container = newContainer();
  container.innerHTML = await serverMarkup(template, given, settings);
  await settle();
  const app = await prepare(createSSRApp, template, given, settings);
  return { container, hydrate: () => start(app, container) };
}

export async function defineTags() {
  const { samples } = await import('../components/samples.js');
  const names = Object.keys(samples).map((tag) => tag.slice(2));
  await Promise.all(names.map((name) => import(`/components/${name}/index.ts`)));
  await settle();
}
