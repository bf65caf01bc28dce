import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkout, temporaryFolder } from './packed.js';
import { freePort } from './pages.js';

const BIN = 'node_modules/tagwright/dist/lib/src/cli/bin.js';

/** Writes files, given as a map from path to text, and removes those given as `null`. */
export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (text === null) rmSync(path);
    else writeFileSync(path, text);
  }
}

/** A copy of a fixture, with the built package and links to all else in place of an install. */
export function linkApp(fixture, files = {}) {
  const folder = temporaryFolder('app');
  if (fixture) cpSync(join(checkout, 'test/e2e/fixtures', fixture), folder, { recursive: true });
  writeFiles(folder, { 'package.json': '{ "type": "module" }', ...files });
  for (const name of ['dist', 'package.json']) {
    cpSync(join(checkout, name), join(folder, 'node_modules/tagwright', name), { recursive: true });
  }
  for (const name of readdirSync(join(checkout, 'node_modules'))) {
    if (name.startsWith('.')) continue;
    symlinkSync(
      join(checkout, 'node_modules', name),
      join(folder, 'node_modules', name),
      'junction',
    );
  }
  return folder;
}

export function runCli(folder, ...args) {
  const env = { ...process.env, NO_COLOR: '1' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    cwd: folder,
    env,
  });
  return { status, output: `${stdout}${stderr}` };
}

export function buildApp(folder) {
  const { status, output } = runCli(folder, 'build');
  if (status !== 0) throw new Error(output);
  return folder;
}

/** Runs `tagwright dev` or `start`, and resolves once it listens. */
export async function serveApp(folder, command, { env, port } = {}) {
  port ??= await freePort();
  const args = [BIN, command, '--host', '127.0.0.1', '--port', port];
  const server = spawn(process.execPath, args, {
    cwd: folder,
    env: { ...process.env, NO_COLOR: '1', ...env },
  });
  const exited = once(server, 'exit');
  let output = '';
  await new Promise((resolve, reject) => {
    const read = (text) => (output += text).includes(`:${port}`) && resolve();
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    exited.then(() => reject(new Error(`tagwright ${command} stopped:\n${output}`)), reject);
  });
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    output: () => output,
    async close(signal) {
      server.kill(signal);
      await exited;
    },
  };
}
