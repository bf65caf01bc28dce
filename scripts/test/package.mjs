// The one tarball, and the one install of it, that all tests share.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pathsIn } from './files.mjs';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

const { name, version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const project = join(checkout, 'node_modules/.cache/tagwright');
const tarball = join(project, `${name}-${version}.tgz`);

const sources = [
  'src',
  'components',
  'wasm',
  'scripts',
  'package.json',
  'tsconfig.json',
  'rollup.config.mjs',
  'custom-elements-manifest.config.mjs',
];
const lastBuilt = 'dist/web-types.json';
const packed = [lastBuilt, 'templates', 'client.d.ts', 'README.md'];
const lastInstalled = 'node_modules/.cache/tagwright/node_modules/.package-lock.json';

const lastChange = (...paths) =>
  Math.max(
    0,
    ...paths.flatMap((path) => pathsIn(join(checkout, path))).map((path) => statSync(path).mtimeMs),
  );

export const isBuildStale = (paths = sources) => lastChange(...paths) > lastChange(lastBuilt);

/** Runs npm and returns what it printed. A failure throws with all of the output. */
export function npm(cwd, ...args) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32';
  const words = ['--loglevel=error', ...args].map((word) => (shell ? `"${word}"` : word));
  const { status, stdout, stderr } = spawnSync('npm', words, { cwd, encoding: 'utf8', shell });
  if (status !== 0) throw new Error(`npm ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

export const npmInstall = (folder, ...args) =>
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args);

/** Packs and installs the package, unless that is done. Gives the tarball and its `node_modules`. */
export function packOnce({ build = false } = {}) {
  if (build || lastChange(...packed) > lastChange(lastInstalled)) {
    rmSync(project, { recursive: true, force: true });
    mkdirSync(project, { recursive: true });
    // The build is the `prepare` script. Building first would do it twice, as npm 10 always runs it.
    npm(checkout, 'pack', `--ignore-scripts=${!build}`, '--pack-destination', project);
    writeFileSync(join(project, 'package.json'), '{}');
    npmInstall(project, tarball);
  }
  return { tarball, modules: join(project, 'node_modules') };
}
