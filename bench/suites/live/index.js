import { needsProgram } from '../../../test/node/live/programs.js';
import { startRedis } from '../../../test/node/live/redis.js';
import { pick } from '../../runner/options.js';
import { duration, kilobytes, ratio, reachTable } from '../../runner/print.js';
import { measure, SESSIONS } from './workload.js';

const BARE = 'Bare WebSocket';

async function onRedis(seconds) {
  const { skip } = needsProgram('redis-server');
  if (skip) return console.error(`Live pages on Redis are ${skip}.`);
  let stop;
  const { url } = await startRedis({ after: (cleanUp) => (stop = cleanUp) });
  return measure(['tagwright.js', url], seconds).finally(stop);
}

const contenders = {
  [BARE]: (seconds) => measure(['bare.js'], seconds),
  'Tagwright in memory': (seconds) => measure(['tagwright.js'], seconds),
  'Tagwright on Redis': onRedis,
};

export async function run(_browser, { contenders: filter, samples: seconds = 20, source }) {
  if (source) {
    console.error('Live pages run from the build, so --source leaves them out.');
    return [];
  }
  const results = new Map();
  for (const name of pick(Object.keys(contenders), filter)) {
    const result = await contenders[name](seconds);
    if (result) results.set(name, result);
  }

  const title = `${SESSIONS.toLocaleString('en')} live sessions`;
  const rows = Array.from(results, ([name, { median, p99, bytes, rate }]) => [
    name,
    duration(median),
    duration(p99),
    kilobytes(bytes),
    Math.round(rate).toLocaleString('en'),
    ratio(rate / results.get(BARE)?.rate),
  ]);
  results.delete(BARE);
  const goals = [...results].flatMap(([name, { p99, bytes }]) => [
    [`${name}: p99`, p99, 50, duration],
    [`${name}: an idle session`, bytes, 64_000, kilobytes],
  ]);
  const head = ['Server', 'Median', 'p99', 'An idle session', 'Events a second', `÷ ${BARE}`];
  return [{ title, head, rows }, reachTable(title, goals)];
}
