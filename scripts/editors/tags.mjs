// The manifest, as the generators want it: a list of tags.
import { readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(new URL(`../../${path}`, import.meta.url)));

export const packageJson = readJson('package.json');

/** Each tag's declaration, with the `path` of its class and that of the `entry` that defines it. */
export function readTags() {
  const { modules } = readJson(packageJson.customElements);
  return modules.flatMap(({ path: entry, exports }) =>
    exports
      .filter(({ kind }) => kind === 'custom-element-definition')
      .map(({ declaration: { name, module: path } }) => ({
        ...modules
          .find((module) => module.path === path)
          .declarations.find((declaration) => declaration.name === name),
        path,
        entry,
      })),
  );
}

export const writableFields = ({ members }) =>
  members.filter(({ kind, readonly }) => kind === 'field' && !readonly);

export const isCustomEvent = ({ name }) => name.startsWith('x-');

/** The manifest has no field for this, so the description ends by saying it. */
export function bubbles({ name, description }) {
  const ending = description.match(/(Bubbles|Does not bubble)\.$/)?.[1];
  if (!ending) throw new Error(`End "@fires ${name}" with "Bubbles." or "Does not bubble."`);
  return ending === 'Bubbles';
}
