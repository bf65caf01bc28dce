import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { freePort } from '../../../scripts/free-port.mjs';
import { checkout, install, temporaryFolder } from '../../e2e/support/packed.js';

/**
 * A project that has the packed package. It installs what its `manifest` lists, or without one finds
 * the checkout's packages one folder up.
 */
export function frameworkProject(name, manifest) {
  const outer = temporaryFolder(name);
  const folder = join(outer, 'project');
  let server;

  function write(path, text) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }

  /** Starts a built server that reads `HOST` and `PORT`, and prints a line once it listens. */
  async function serve(entry) {
    const [HOST, PORT] = ['127.0.0.1', await freePort()];
    const ORIGIN = `http://${HOST}:${PORT}`;
    server = spawn(process.execPath, [entry], {
      cwd: folder,
      env: { ...process.env, HOST, PORT, ORIGIN },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    if (server.exitCode !== null) throw new Error(`${entry} stopped.`);
    return ORIGIN;
  }

  function remove() {
    server?.kill();
    rmSync(outer, { recursive: true, force: true });
  }

  mkdirSync(folder);
  if (manifest) write('package.json', JSON.stringify({ type: 'module', ...manifest }));
  else symlinkSync(join(checkout, 'node_modules'), join(outer, 'node_modules'), 'junction');
  install(folder);
  return { folder, write, serve, remove };
}
