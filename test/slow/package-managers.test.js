import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { copyFileSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { freePort } from '../../scripts/free-port.mjs';
import { folderOf } from '../e2e/support/cli.js';
import { packageManagers } from '../e2e/support/package-managers.js';
import { checkout, packOnce } from '../e2e/support/packed.js';
import { launchBrowser, listen } from '../e2e/support/pages.js';
import { newPage } from '../e2e/support/site.js';
import { createStaticServer } from '../e2e/support/static-server.js';

const [signUpForm] = /^<x-form [^]*?<\/x-form>/m.exec(
  readFileSync(join(checkout, 'README.md'), 'utf8'),
);

const reactApp = {
  'index.html': `<!doctype html><html lang="en"><title>Sign up</title>
    <div id="root"></div><script type="module" src="/main.jsx"></script>`,
  'main.jsx': `
    import React from 'react';
    import { createRoot } from 'react-dom/client';
    import { patcher } from 'tagwright';
    import 'tagwright/components/button';
    import 'tagwright/components/checkbox';
    import 'tagwright/components/form';
    import 'tagwright/components/input';

    window.app = { patcher, react: React.version };
    createRoot(document.querySelector('#root')).render(${signUpForm});`,
};

/** An old major, or a prerelease, of each package that Tagwright can use. */
const crowd = {
  '@lit-labs/ssr': '3',
  '@opentelemetry/api': '0.21',
  'alien-signals': '1',
  hono: '3',
  'lit-html': '2',
  parse5: '6',
  'prom-client': '13',
  react: '17',
  redis: '4',
  vite: '5',
  vue: '3.4.0-rc.1',
  ws: '7',
};

/** Makes a project that has `dependencies`, and then adds Tagwright as its owner would. */
async function projectWith(test, { install, add }, dependencies, files) {
  const manifest = { private: true, type: 'module', dependencies, scripts: files.scripts };
  const folder = folderOf(test, { ...files.sources, 'package.json': JSON.stringify(manifest) });
  await install(folder);
  // Yarn 1 caches a tarball by its name, and would install that of an earlier run.
  const tarball = join(folder, `tagwright-${randomUUID()}.tgz`);
  copyFileSync(packOnce().tarball, tarball);
  await add(folder, tarball);
  return folder;
}

/** Serves a built app, and keeps what is posted to it. */
async function serveApp(test, folder) {
  const files = createStaticServer(join(folder, 'dist'));
  const posts = [];
  const server = createServer(async (request, response) => {
    if (request.method !== 'POST') return files.emit('request', request, response);
    const headers = { 'content-type': request.headers['content-type'] };
    const data = await new Response(request, { headers }).formData();
    posts.push({ url: request.url, ...Object.fromEntries(data) });
    response.setHeader('content-type', 'application/json').end('{}');
  });
  return { origin: await listen(test, server), posts };
}

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

for (const [name, manager] of Object.entries(packageManagers)) {
  describe(`under ${name}`, () => {
    it("the README's form works in a project on Vite 7 and React 18", async (test) => {
      const folder = await projectWith(
        test,
        manager,
        { react: '18', 'react-dom': '18', vite: '7' },
        { sources: reactApp, scripts: { build: 'vite build' } },
      );
      await manager.runScript(folder, 'build');
      const { origin, posts } = await serveApp(test, folder);
      const { page, errors } = await newPage(test, browser);
      await page.goto(origin);
      assert.deepEqual(await page.evaluate('[app.patcher.backend, parseInt(app.react)]'), [
        'wasm',
        18,
      ]);

      const field = (label) => page.getByLabel(label).and(page.locator('input'));
      await field('Email').pressSequentially('ada@example');
      await field('Password').pressSequentially('correct horse');
      await field('Repeat it').pressSequentially('correct horse');
      await page.getByRole('checkbox').check();
      await page.getByRole('button', { name: 'Sign up' }).click();
      await page.getByText('Enter an email address').waitFor();

      await page.keyboard.press('End');
      await page.keyboard.type('.org');
      await Promise.all([page.waitForResponse('**/signup'), page.keyboard.press('Enter')]);
      const password = 'correct horse';
      assert.deepEqual(posts, [
        { url: '/signup', email: 'ada@example.org', password, again: password, terms: 'on' },
      ]);
      assert.deepEqual(errors, []);
    });

    it('it installs beside old packages, and names them only when they are needed', async (test) => {
      const folder = await projectWith(test, manager, crowd, {
        scripts: { use: 'node use.js' },
        sources: {
          'use.js': `
            import { writeFileSync } from 'node:fs';
            const uses = {
              tags: () => import('tagwright/components/form'),
              react: () => import('tagwright/react'),
              vite: () => import('tagwright/vite'),
              redis: async () =>
                (await import('tagwright/live')).redisStore({ url: 'redis://127.0.0.1:${await freePort()}' }).get('a'),
            };
            const outcomes = {};
            for (const [name, use] of Object.entries(uses))
              outcomes[name] = await use().then(() => 'works', ({ message }) => message);
            writeFileSync('outcomes.json', JSON.stringify(outcomes));`,
        },
      });
      await manager.runScript(folder, 'use');
      const { tags, react, vite, redis } = JSON.parse(readFileSync(join(folder, 'outcomes.json')));
      assert.equal(tags, 'works');
      assert.match(react, /react 18\.0\.0 to 19\.x, but found react 17\./);
      assert.match(vite, /vite 8\.0\.0 to 8\.x, but found vite 5\./);
      assert.match(redis, /redis 5\.0\.0 to 6\.x, but found redis 4\./);
    });
  });
}
