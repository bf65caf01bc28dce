import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { freePort } from '../../../scripts/free-port.mjs';

/** Runs a Redis of its own until the test ends. With `durable`, it keeps its data over a crash. */
export async function startRedis(test, { durable = false } = {}) {
  const [port, dir] = await Promise.all([freePort(), mkdtemp(join(tmpdir(), 'tagwright-redis-'))]);
  const appendonly = durable ? 'yes' : 'no';
  const settings = { bind: '127.0.0.1', port, dir, save: '', appendonly, appendfsync: 'always' };
  const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  let server;

  async function start() {
    server = spawn('redis-server', flags, { stdio: ['ignore', 'pipe', 'inherit'] });
    for await (const line of createInterface(server.stdout)) {
      if (/ready to accept/i.test(line)) return void server.stdout.resume();
    }
    throw new Error('redis-server ended before it took a connection.');
  }

  async function crash() {
    if (server.kill('SIGKILL')) await once(server, 'exit');
  }

  test.after(() => crash().then(() => rm(dir, { recursive: true })));
  await start();
  return { url: `redis://127.0.0.1:${port}`, port, start, crash };
}
