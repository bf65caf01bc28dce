// Fixture apps, which start much sooner than those that are created and installed.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { within } from './apps.js';
import { runCli, spawnCli, writeFiles } from './cli.js';
import { checkout, temporaryFolder } from './packed.js';

/** A copy of a fixture, with the built package, and links to all others but those `without`. */
export function linkApp(fixture, { without = [] } = {}) {
  const folder = temporaryFolder('app');
  const modules = join(folder, 'node_modules');
  cpSync(join(checkout, 'test/e2e/fixtures', fixture), folder, { recursive: true });
  writeFiles(folder, { 'package.json': '{ "type": "module" }' });
  for (const name of ['dist', 'package.json'])
    cpSync(join(checkout, name), join(modules, 'tagwright', name), { recursive: true });
  for (const name of readdirSync(join(checkout, 'node_modules'))) {
    if (name.startsWith('.') || without.includes(name)) continue;
    symlinkSync(join(checkout, 'node_modules', name), join(modules, name), 'junction');
  }
  return folder;
}

export const runApp = (folder, ...args) => runCli(args, within(folder));

export async function buildApp(folder) {
  const { code, stderr } = await runApp(folder, 'build');
  assert.equal(code, 0, stderr);
  return folder;
}

/** Runs `tagwright dev` or `start`, and resolves once it listens. */
export async function serveApp(folder, command) {
  const server = spawnCli([command, '--host', '127.0.0.1', '--port', '0'], within(folder));
  const [, url] = await server.printed(/(http:\/\/[\w.]+:\d+)\//);
  return { url, output: () => server.output.stdout + server.output.stderr, close: server.stop };
}
