import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { htmlPage, moduleScript } from '../../e2e/support/site.js';

/** Development builds, which warn of a hydration mismatch. */
async function bundle(folder, generate, contents) {
  const svelte = {
    name: 'svelte',
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
        contents: compile(readFileSync(path, 'utf8'), { filename: path, generate, dev: true }).js
          .code,
      })),
  };
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    write: false,
    format: 'esm',
    platform: generate === 'server' ? 'node' : 'browser',
    conditions: ['development'],
    plugins: [svelte],
  });
  return outputFiles[0].text;
}

/**
 * The files of a site that shows a component. `/` is empty and `/rendered` has the server's HTML.
 * Nothing runs until the test calls `start()` or `defineTags()` in the page, in either order.
 */
export async function svelteSite({ folder, write }, name, source) {
  write(`${name}.svelte`, source);
  const app = `import App from './${name}.svelte';`;
  const server = `${app} import { render } from 'svelte/server'; export const { body } = render(App);`;
  write(`${name}.js`, await bundle(folder, 'server', server));
  const { body } = await import(pathToFileURL(join(folder, `${name}.js`)));
  const client = `import { flushSync, hydrate, mount } from 'svelte';
    window.defineTags = async () => (await import('tagwright/elements')).defineAll();
    window.start = async () => {
      const { default: App } = await import('./${name}.svelte');
      const target = document.querySelector('main');
      (target.firstChild ? hydrate : mount)(App, { target, recover: false });
      flushSync();
    };`;
  return {
    '/': htmlPage(moduleScript('/client.js'), '<main></main>'),
    '/rendered': htmlPage(moduleScript('/client.js'), `<main>${body}</main>`),
    '/client.js': await bundle(folder, 'client', client),
  };
}
