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

/** The values that an attribute's type spells out, but for the empty one. */
export const choicesOf = ({ type }) =>
  type.text.split(' | ').flatMap((member) => member.match(/^'(.+)'$/)?.[1] ?? []);

/** As in `import 'tagwright/components/input'`. */
export const importNameOf = ({ entry }) =>
  `${packageJson.name}/components/${entry.split('/').at(-2)}`;

/** One of each name in a list such as `cssParts`, across the tags, with every tag's description. */
export function gather(tags, list) {
  const byName = new Map();
  for (const tag of tags) {
    for (const item of tag[list])
      byName.set(item.name, [...(byName.get(item.name) ?? []), { ...item, tagName: tag.tagName }]);
  }
  return [...byName].map(([name, items]) => {
    const lines = [...new Set(items.map(({ description }) => description))].map((text) => {
      const owners = items.filter(({ description }) => description === text);
      const names = owners.map(({ tagName }) => `\`<${tagName}>\``);
      const rest = names.length > 3 ? ` and ${names.length - 3} more` : '';
      return `${names.slice(0, 3).join(', ')}${rest}: ${text}`;
    });
    const defaults = new Set(items.map((item) => item.default));
    if (defaults.size === 1 && items[0].default) lines.push(`Default: \`${items[0].default}\``);
    return { name, description: lines.join('\n\n') };
  });
}
