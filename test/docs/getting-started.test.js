import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, before, describe, it } from 'node:test';
import { freePort } from '../../scripts/free-port.mjs';
import { launchBrowser, listen } from '../e2e/support/pages.js';
import { createStaticServer } from '../e2e/support/static-server.js';
import { filesOn } from './support/pages.js';
import { createProject } from './support/project.js';

/** Runs the page's server on a free port until the test ends. Returns the address that it prints. */
async function startServer(test, folder) {
  const server = spawn(process.execPath, ['server.js'], {
    cwd: folder,
    env: { ...process.env, PORT: await freePort() },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  test.after(() => (server.kill(), exited));
  return new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /^http:/.test(text) && resolve(String(text).trim()));
    exited.then(([code]) => reject(new Error(`server.js stopped with ${code}.`)));
  });
}

describe('the files of docs/getting-started.md', () => {
  let project, browser, page;

  before(async () => {
    project = createProject();
    for (const { file, code } of filesOn('docs/getting-started.md')) project.write(file, code);
    browser = await launchBrowser();
    page = await browser.newPage();
  });

  after(async () => {
    await browser?.close();
    project.remove();
  });

  async function book(email, guests) {
    await page.getByLabel('Email').fill(email);
    await page.getByLabel('Guests').fill(guests);
    await page.getByRole('button', { name: 'Book' }).click();
  }

  const shows = (selector, text) => page.locator(selector).getByText(text).first().waitFor();

  it('make a form that validates with no build', async (test) => {
    await page.goto(`${await listen(test, createStaticServer(project.folder))}/plain.html`);
    await book('reader@example.com', '9');
    await shows('x-number', '8');
    await book('reader@example.com', '3');
    await shows('body', '{"email":"reader@example.com","guests":3}');
  });

  it('make a bundled form whose rules also run on its server', async (test) => {
    const origin = await startServer(test, project.folder);
    await page.goto(origin);
    await book('reader@example.com', '8');
    await shows('x-number', 'Seats left: 6.');
    await book('reader@example.com', '4');
    await shows('body', 'Booked for 4.');

    const body = new URLSearchParams({ email: 'reader', guests: '1' });
    const response = await fetch(`${origin}/bookings`, { method: 'POST', body });
    const { errors } = await response.json();
    assert.equal(response.status, 422);
    assert.deepEqual(Object.keys(errors), ['email']);
    await book('reader', '1');
    await shows('x-input', errors.email);
  });
});
