import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { visit } from './visitor.js';

export const SESSIONS = 1000;
const BATCH = 50;
const FLAT_OUT_MILLISECONDS = 3000;

async function openSessions(port, count) {
  const visitors = [];
  while (visitors.length < count)
    visitors.push(...(await Promise.all(Array.from({ length: BATCH }, () => visit(port)))));
  return visitors;
}

/** A latency counts from when the click was due, so that a stall cannot hide by putting clicks off. */
async function clickEachSecond(visitors, seconds) {
  const start = performance.now();
  const latencies = [];
  const clicking = visitors.map(async (visitor, index) => {
    for (let second = 0; second < seconds; second++) {
      const due = start + 1000 * (second + index / visitors.length);
      await sleep(Math.max(0, due - performance.now()));
      const from = Math.min(due, performance.now());
      await visitor.click();
      latencies.push(performance.now() - from);
    }
  });
  await Promise.all(clicking);
  return latencies.sort((a, b) => a - b);
}

/** Events a second, when each visitor clicks again as soon as it has its answer. */
async function clickFlatOut(visitors) {
  const start = performance.now();
  let clicks = 0;
  const clicking = visitors.map(async (visitor) => {
    for (; performance.now() - start < FLAT_OUT_MILLISECONDS; clicks++) await visitor.click();
  });
  await Promise.all(clicking);
  return (clicks * 1000) / (performance.now() - start);
}

/** Starts `server.js` with these arguments, and puts it under load. */
export async function measure(serverArguments, seconds) {
  const server = fork(new URL('server.js', import.meta.url), serverArguments, {
    execArgv: ['--expose-gc'],
  });
  const ended = new AbortController();
  server.on('exit', () => ended.abort());
  const told = async () => (await once(server, 'message', ended))[0];
  const memory = () => (server.send('memory'), told());
  try {
    const port = await told();
    await clickEachSecond(await openSessions(port, BATCH), 2);
    const before = await memory();
    const visitors = await openSessions(port, SESSIONS);
    const latencies = await clickEachSecond(visitors, seconds);
    const bytes = ((await memory()) - before) / SESSIONS;
    const [median, p99] = [0.5, 0.99].map(
      (share) => latencies[Math.floor(share * latencies.length)],
    );
    return { median, p99, bytes, rate: await clickFlatOut(visitors) };
  } finally {
    server.kill();
  }
}
