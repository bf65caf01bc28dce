import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ownFolder, ownPackage } from '../own-package.js';
import { filesBelow } from '../paths.js';
import { packageJson } from './package-json.js';
import { tarball } from './tarball.js';

export const templates = {
  base: 'One page, and nothing to delete',
  counter: 'Signals, an element and WebAssembly, with no server',
  todo: 'A list with a form, saved in the browser',
  blog: 'Server-rendered posts, with layouts and head tags',
  fullstack: 'A form, an action, loaders, middleware and a JSON endpoint',
  live: 'A counter and a form that the server drives over a socket',
};

export type Template = keyof typeof templates;

export interface AppChoices {
  name: string;
  template: Template;
  tailwind: boolean;
}

/** The running Tagwright as a tarball, so that the app needs no registry to have this very one. */
function packOwnPackage(): Buffer {
  const paths = ['README.md', 'LICENSE', ...ownPackage().files].flatMap((name) => {
    const found = statSync(join(ownFolder, name), { throwIfNoEntry: false });
    if (!found?.isDirectory()) return found ? name : [];
    return filesBelow(join(ownFolder, name)).map((path) => `${name}/${path}`);
  });
  const files = new Map(paths.map((path) => [path, readFileSync(join(ownFolder, path))]));
  // The scripts need the source, and package managers ask for leave to run `prepare`.
  const manifest = JSON.stringify({ ...ownPackage(), scripts: undefined }, null, 2);
  return tarball(files.set('package.json', Buffer.from(manifest)));
}

/** Every file of a new app, by its path. */
export function appFiles({ name, template, tailwind }: AppChoices): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>();

  // A file replaces the one of its name in an earlier layer.
  for (const layer of ['shared', template, ...(tailwind ? ['tailwind'] : [])]) {
    const folder = join(ownFolder, 'templates', layer);
    for (const path of filesBelow(folder)) {
      const text = readFileSync(join(folder, path), 'utf8').replaceAll('{{name}}', name);
      // npm leaves a .gitignore out of a package.
      files.set(path === 'gitignore' ? '.gitignore' : path, text);
    }
  }

  const tarballPath = `vendor/tagwright-${ownPackage().version}.tgz`;
  const extras = [
    ...(tailwind ? ['@tailwindcss/vite', 'tailwindcss'] : []),
    ...(template === 'live' ? ['redis', 'ws'] : []),
  ];
  return files
    .set(tarballPath, packOwnPackage())
    .set('package.json', packageJson(name, tarballPath, extras));
}
