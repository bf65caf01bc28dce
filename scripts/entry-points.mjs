import { existsSync, readdirSync, readFileSync } from 'node:fs';

const fromRoot = (path) => new URL(`../${path}`, import.meta.url);
const { name, exports } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));

export const components = readdirSync(fromRoot('components')).filter((folder) =>
  existsSync(fromRoot(`components/${folder}/index.ts`)),
);

/** The source file behind each import name, such as `tagwright/form`, read from `exports`. */
export const entryPoints = Object.fromEntries(
  Object.entries(exports).flatMap(([subpath, target]) => {
    const module = target.default?.match(/^\.\/dist\/lib\/(.*)\.js$/)?.[1];
    if (!module) return [];
    const entry = [name + subpath.slice(1), `${module}.ts`];
    return subpath.includes('*')
      ? components.map((component) => entry.map((text) => text.replace('*', component)))
      : [entry];
  }),
);
