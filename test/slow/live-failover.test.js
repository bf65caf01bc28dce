import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { startMachine } from '../node/live/machine.js';
import { needsProgram } from '../e2e/support/programs.js';
import { startRedis } from '../node/live/redis.js';
import { startRelay } from '../node/live/relay.js';
import { counter, liveSite } from '../node/live/site.js';
import { launchBrowser } from '../e2e/support/pages.js';
import { newPage } from '../e2e/support/site.js';

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

const online = (page) => page.locator('[data-live-status=online]').waitFor({ state: 'attached' });
const sees = (page, text) => page.getByText(text, { exact: true }).waitFor();

/** Opens the page behind a relay. `news` gets its reloads, and what it says of its connection. */
async function open(t, relay) {
  const { page } = await newPage(t, browser);
  await page.goto(`http://${relay.host}/`);
  await online(page);
  const news = [];
  page.on('load', () => news.push('reload'));
  await page.exposeFunction('tell', (item) => news.push(item));
  await page.evaluate(() => {
    addEventListener('x-live-error', ({ detail }) => globalThis.tell(detail.reason));
    addEventListener('x-live-status', ({ detail }) => globalThis.tell(detail.status));
  });
  return { page, news };
}

test('a session goes on when its machine is killed', needsProgram('redis-server'), async (t) => {
  const redis = await startRedis(t);
  const [first, second] = await Promise.all(['A', 'B'].map((name) => startMachine(t, name, redis)));
  const balancer = await startRelay(t, first.port);
  const { page, news } = await open(t, balancer);
  const increment = (clickCount) => page.locator('#add').click({ clickCount });
  await sees(page, 'Machine A');
  await increment(3);
  await sees(page, 'Count: 3');

  // These two are stored, but the browser never learns of it and sends them again.
  balancer.loseAnswers();
  await page.locator('#both').click({ clickCount: 2 });
  const { page: other } = await open(t, await startRelay(t, second.port));
  await sees(other, 'Total: 2');
  await increment(1);
  await page.getByRole('textbox').pressSequentially('Half a th');
  await first.kill();
  balancer.port = second.port;

  await sees(page, 'Machine B');
  await page.keyboard.type('ought');
  await increment(4);
  await sees(page, 'Count: 10');
  await sees(page, 'Total: 2');
  assert.equal(await page.getByRole('textbox').inputValue(), 'Half a thought');
  assert.deepEqual(news, ['offline', 'online']);
});

test('clicks count once and in order, wherever the socket is cut', async (t) => {
  const heard = [];
  const record = Object.assign((_, next) => next(), {
    event: async ({ type }, next) => (heard.push(type), next()),
  });
  const { server } = await liveSite(t, counter(), { middleware: record });
  const network = await startRelay(t, server.address().port);
  const { page, news } = await open(t, network);

  const moment = fc.record({ wait: fc.nat(40), losesAnswers: fc.boolean() });
  const moments = fc.sample(moment, { seed: 9, numRuns: 25 });
  let isOver = false;
  async function cutOften() {
    for (const { wait, losesAnswers } of moments) {
      if (losesAnswers) network.loseAnswers();
      await sleep(wait);
      network.cut();
      const before = news.length;
      while (news.length < before + 2) await sleep(5);
    }
    isOver = true;
  }
  const cutting = cutOften();
  await page.locator('#add').focus();
  let clicks = 0;
  for (; !isOver; clicks++) await page.keyboard.press('Enter', { delay: 20 });
  await cutting;

  await page.getByText(new RegExp(`^Count: ${clicks}$`)).waitFor();
  assert.equal(heard.length, clicks);
  assert.deepEqual(
    news,
    moments.flatMap(() => ['offline', 'online']),
  );
});
