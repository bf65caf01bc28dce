import { basename } from 'node:path';
import { ownPackage } from '../own-package.js';

/** A name that npm accepts, from that of the app's folder. It needs no escaping in any file. */
export function packageNameOf(folder: string): string {
  const name = basename(folder)
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .replace(/[^a-z\d._]+/g, '-')
    .slice(0, 200)
    .replace(/^[-._]+|[-._]+$/g, '');
  if (['node_modules', 'favicon.ico', 'tagwright'].includes(name)) return `${name}-app`;
  return name || 'app';
}

export function packageJson(name: string, tarballPath: string, extraPackages: string[]): string {
  const { engines, devDependencies } = ownPackage();
  const versions = (...names: string[]): Record<string, string | undefined> =>
    Object.fromEntries(names.sort().map((each) => [each, devDependencies[each]]));

  const manifest = {
    name,
    private: true,
    type: 'module',
    engines,
    scripts: {
      dev: 'tagwright dev',
      build: 'tagwright build',
      start: 'tagwright start',
      check: 'tagwright gen router && tsc',
    },
    // All that `start` needs, since a build holds the rest.
    dependencies: { ...versions('@hono/node-server', 'hono'), tagwright: `file:${tarballPath}` },
    devDependencies: versions(
      '@lit-labs/ssr',
      '@types/node',
      'parse5',
      'assemblyscript',
      'typescript',
      'vite',
      ...extraPackages,
    ),
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
