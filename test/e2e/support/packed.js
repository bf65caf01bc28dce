import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { checkout, npm, npmInstall, packOnce } from '../../../scripts/test/package.mjs';

export { checkout, npm, npmInstall, packOnce };

/** Runs a script of the package in `folder`. */
export const runScript = (folder, script) => npm(folder, 'run', script);

export const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

/** Runs a module in `folder`, and returns what it printed. */
export function evaluate(folder, script) {
  const { stdout, stderr } = node(folder, '--input-type=module', '--eval', script);
  return (stdout + stderr).trim();
}

/** A new folder outside the checkout, where none of the checkout's dependencies can be found. */
export const temporaryFolder = (name) => mkdtempSync(join(tmpdir(), `tagwright-${name}-`));

/** Installs the package into `folder`, with whatever else the folder depends on. */
export function install(folder, source) {
  const manifest = join(folder, 'package.json');
  const hasOwnDependencies = existsSync(manifest);
  if (hasOwnDependencies) npm(folder, 'pkg', 'delete', 'dependencies.tagwright');
  else writeFileSync(manifest, '{ "private": true, "type": "module" }');

  const { tarball, modules } = packOnce();
  if (source || hasOwnDependencies) npmInstall(folder, source ?? tarball);
  else cpSync(modules, join(folder, 'node_modules'), { recursive: true, verbatimSymlinks: true });
  return folder;
}

function copyOut(path) {
  const folder = temporaryFolder(basename(path));
  cpSync(join(checkout, path), folder, {
    recursive: true,
    filter: (file) => !['node_modules', 'dist', '.next'].includes(basename(file)),
  });
  return folder;
}

/** Copies the examples out of the checkout and installs the package there. Returns the folder. */
export const installExamples = (source) => install(copyOut('examples'), source);

/** The same for one example that has a package.json of its own. */
export const installApp = (name) => install(copyOut(`examples/${name}`));

/** Starts an app's `vite dev` or `vite preview` on a free port. Resolves to `{ url, close }`. */
export async function serveVite(folder, command) {
  const vite = spawn(
    process.execPath,
    ['node_modules/vite/bin/vite.js', command, '--host', '127.0.0.1', '--port', '0'],
    { cwd: folder, env: { ...process.env, NO_COLOR: '1' } },
  );
  const exited = once(vite, 'exit');
  const url = await new Promise((resolve, reject) => {
    let output = '';
    const read = (text) => {
      output += text;
      const address = output.match(/http:\/\/127\.0\.0\.1:\d+\//);
      if (address) resolve(address[0]);
    };
    vite.stdout.on('data', read);
    vite.stderr.on('data', read);
    exited.then(() => reject(new Error(`vite ${command} stopped:\n${output}`)), reject);
  });
  return {
    url,
    async close() {
      vite.kill();
      await exited;
    },
  };
}
