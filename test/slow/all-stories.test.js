// The longest file of the slow tests. They start in the order of their names, so keep it first.
import axe from 'axe-core';
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { freePort } from '../../scripts/free-port.mjs';
import { launchBrowser } from '../e2e/support/pages.js';
import * as checks from '../e2e/support/story-checks.js';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(fromRoot(path), 'utf8'));
const TIMEOUT_MS = 60_000;
const MAX_TAB_STOPS = 30;

/** Runs the command of `npm start`, on another port and without opening a browser. */
function startStorybook(port) {
  const [, ...options] = readJson('package.json').scripts.start.split(' ');
  options[options.indexOf('--port') + 1] = String(port);
  const command = `node_modules/storybook/${readJson('node_modules/storybook/package.json').bin}`;
  return spawn(process.execPath, [fromRoot(command), ...options, '--ci', '--exact-port'], {
    cwd: fromRoot(''),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}

async function waitForIndex(storybook, origin) {
  let output = '';
  for (const stream of [storybook.stdout, storybook.stderr])
    stream.on('data', (chunk) => (output += chunk));
  const deadline = Date.now() + TIMEOUT_MS;
  while (storybook.exitCode === null && Date.now() < deadline) {
    const response = await fetch(`${origin}/index.json`).catch(() => undefined);
    if (response?.ok) return Object.values((await response.json()).entries);
    await delay(200);
  }
  throw new Error(`Storybook did not start:\n${output}`);
}

/** Runs in the page. Changes story as the sidebar does, which is far quicker than a new load. */
function showEntry({ id, type, timeout }) {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`${id} did not render`)), timeout);
    channel.once('storyMissing', () => reject(new Error(`${id} failed to load`)));
    if (type === 'docs') channel.once('docsRendered', () => resolve('success'));
    else channel.on('storyFinished', ({ storyId, status }) => storyId === id && resolve(status));
    channel.emit('setCurrentStory', { storyId: id, viewMode: type });
  });
}

describe('Storybook', () => {
  let storybook, origin, entries, browser, context, page, errors;

  before(async () => {
    const port = await freePort();
    origin = `http://127.0.0.1:${port}`;
    storybook = startStorybook(port);
    entries = await waitForIndex(storybook, origin);
    browser = await launchBrowser();
    // Without transitions, axe never meets a colour that is on its way to another.
    context = await browser.newContext({ reducedMotion: 'reduce' });
    context.setDefaultTimeout(TIMEOUT_MS);
  });

  after(async () => {
    storybook?.kill();
    await browser?.close();
  });

  beforeEach(async () => {
    errors = [];
    page = await context.newPage();
    // On a busy machine, Storybook's own frames give up waiting for each other.
    page.on('pageerror', ({ message }) => /UniversalStore/.test(message) || errors.push(message));
    page.on(
      'console',
      (message) =>
        message.type() === 'error' && errors.push(`${message.text()} (${message.location().url})`),
    );
  });

  afterEach(() => page.close());

  async function openStory(id, globals = '') {
    // The a11y add-on would run axe a second time on every story.
    await page.goto(`${origin}/iframe.html?id=${id}&globals=a11y.manual:!true;${globals}`);
    await page.locator('story-stage').waitFor();
  }

  const show = (entry) => page.evaluate(showEntry, { ...entry, timeout: TIMEOUT_MS });

  it('opens on a sign-up form that can be submitted from the keyboard', async () => {
    await page.goto(origin);
    const story = page.frameLocator('#storybook-preview-iframe');
    const outcome = story.locator('story-stage').getByRole('status');

    await story.getByRole('textbox', { name: 'Email' }).press('Enter');
    await outcome.getByText('Not submitted').waitFor();
    await page.keyboard.type('reader@example.com');
    for (const text of ['correct horse', 'correct horse', ' ']) {
      await page.keyboard.press('Tab');
      await page.keyboard.type(text);
    }
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');

    await outcome.getByText('Submitted', { exact: true }).waitFor();
    assert.deepEqual(JSON.parse(await outcome.locator('pre').textContent()), {
      email: 'reader@example.com',
      password: '•'.repeat(13),
      again: '•'.repeat(13),
      terms: true,
    });
    assert.deepEqual(errors, []);
  });

  it('has stories for every tag', () => {
    const titles = entries.map(({ title }) => title);
    const tags = readJson('dist/custom-elements.json').modules.flatMap(({ declarations }) =>
      declarations.flatMap(({ tagName }) => tagName ?? []),
    );
    assert.deepEqual(
      tags.filter((tag) => !titles.includes(`Tags/${tag}`)),
      [],
    );
  });

  /** Shows each story in turn, and fails on any error or on whatever `check` finds. */
  async function checkEveryStory(globals, check) {
    const stories = entries.filter(({ type }) => type === 'story');
    // Showing the story that is already on view would not render it again.
    await openStory(stories.at(-1).id, globals);
    // The add-on loads an axe of its own under the usual name.
    await page.evaluate(`${axe.source}; void (window.axeUnderTest = window.axe)`);
    await page.evaluate(checks.prepare);

    const problems = [];
    for (const story of stories) {
      const status = await show(story);
      const found = [...(await check()), ...errors.splice(0)];
      if (status !== 'success') found.push(`it finished with the status ${status}`);
      problems.push(...found.map((problem) => `${story.id}: ${problem}`));
    }
    assert.deepEqual([...new Set(problems)], []);
  }

  for (const scheme of ['light', 'dark']) {
    it(`renders every story in ${scheme}, with no errors or axe violations`, () =>
      checkEveryStory(`scheme:${scheme}`, () => page.evaluate(checks.findViolations, scheme)));
  }

  for (const globals of ['language:de', 'language:ar;direction:rtl']) {
    it(`fits every story in 320px, and keeps it still under reduced motion, with ${globals}`, async () => {
      await page.setViewportSize({ width: 320, height: 640 });
      await checkEveryStory(globals, async () => [
        ...(await page.evaluate(checks.findOverflow)),
        ...(await page.evaluate(checks.findMotion)),
      ]);
    });
  }

  it('outlines every tab stop of every story in forced colours', async () => {
    await page.emulateMedia({ forcedColors: 'active' });
    let stops = 0;
    await checkEveryStory('', async () => {
      const problems = [];
      for (let count = 0; count < MAX_TAB_STOPS; count++, stops++) {
        await page.keyboard.press('Tab');
        const { isDone, problem } = await page.evaluate(checks.judgeFocus);
        if (isDone && count) break;
        if (problem) problems.push(problem);
      }
      return problems;
    });
    assert.ok(stops > entries.length, `only ${stops} tab stops were reached`);
  });

  it('documents every tag from the manifest', async () => {
    const manifest = readJson('dist/custom-elements.json');
    const declarations = manifest.modules.flatMap((module) => module.declarations ?? []);
    await openStory('sign-up--sign-up');
    for (const entry of entries.filter(({ type }) => type === 'docs')) {
      await show(entry);
      await page.locator('h1.sbdocs-title', { hasText: entry.title.split('/')[1] }).waitFor();
      const { attributes, slots } = declarations.find(
        ({ tagName }) => entry.title === `Tags/${tagName}`,
      );
      const items = [...attributes, ...slots];
      const { description } =
        items.find(({ description }) => /^[^`]+$/.test(description)) ?? items[0];
      await page
        .locator('.sbdocs .docblock-argstable')
        .getByText(description.replaceAll('`', ''))
        .first()
        .waitFor();
    }
    assert.deepEqual(errors, []);
  });

  it('turns the page right to left, and speaks another language', async () => {
    await openStory('sign-up--sign-up', 'direction:rtl;language:he');
    assert.ok(await page.locator('x-form').evaluate((form) => form.matches(':dir(rtl)')));
    await page.getByRole('button', { name: 'Sign up' }).click();
    await page
      .locator('x-input[name=email]')
      .getByText(/\p{Script=Hebrew}/u)
      .waitFor();
  });

  it('invites and removes a member on the settings page', async () => {
    await openStory('examples-settings--members');
    await page.getByRole('button', { name: 'Invite' }).click();
    await page.keyboard.type('new.hire@example.com');
    await page.getByRole('button', { name: 'Send invitations' }).click();
    await page.getByRole('button', { name: 'Actions for new.hire@example.com' }).click();
    await page.getByRole('menuitem', { name: 'Remove' }).click();
    await page.getByText('new.hire@example.com was removed.').waitFor();
    assert.equal(await page.getByRole('row', { name: 'new.hire' }).count(), 0);
    assert.deepEqual(errors, []);
  });

  it('puts server errors on the fields, and shows the reply as text', async () => {
    await openStory('tags-x-form--server-errors');
    const submit = page.getByRole('button', { name: 'Claim it' });
    await submit.click();
    await page.locator('x-input[name=username]').getByText('That name is taken').waitFor();

    await page.getByRole('textbox', { name: 'Username' }).fill('<b>reader</b>');
    await page.getByRole('textbox', { name: 'Invitation code' }).fill('WELCOME');
    await submit.click();
    await page.getByText('Accepted: 201').waitFor();
    const reply = await page.locator('story-stage pre').textContent();
    assert.deepEqual(JSON.parse(reply), { created: '<b>reader</b>' });
  });
});
