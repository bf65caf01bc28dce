import { fork } from 'node:child_process';
import { once } from 'node:events';

/** Runs `machine-process.js` on a Redis, until it is killed or the test ends. */
export async function startMachine(test, name, redis) {
  const child = fork(new URL('machine-process.js', import.meta.url), [name, redis.url], {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const kill = async () => child.kill('SIGKILL') && once(child, 'exit');
  test.after(kill);
  const [port] = await once(child, 'message', { signal: AbortSignal.timeout(60_000) });
  return { port, url: `http://127.0.0.1:${port}/`, kill };
}
