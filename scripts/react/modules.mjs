// Writes the JavaScript of `tagwright/react/components`: a module for each tag, and one that lists them.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { specifier } from '../editors/declarations.mjs';
import { isCustomEvent, writableFields } from '../editors/tags.mjs';

export const INDEX = 'dist/react/index.js';

export const componentName = ({ name }) => name.slice(1);

/** Properties that are not in the manifest, since only a component sets them. */
const internal = { 'x-field-array': ['rowRenderer'] };

/** A property such as `form` or `tabIndex` only mirrors an attribute, and a server can write that. */
function propertiesOf(tag) {
  const attributeOf = (name) => tag.attributes.find(({ fieldName }) => fieldName === name)?.name;
  const isMirror = (name) =>
    name === 'tabIndex' || tag.attributes.some((each) => each.name === name && !each.fieldName);
  const names = [...writableFields(tag).map(({ name }) => name), ...(internal[tag.tagName] ?? [])];
  return Object.fromEntries(
    names.filter((name) => !isMirror(name)).map((name) => [name, attributeOf(name) ?? null]),
  );
}

/** Each has its own "use client", so that a server component sends only those that it uses. */
function componentModule(tag, path) {
  const adapter = posix.join(posix.dirname(tag.entry), 'react.js');
  const hasAdapter = existsSync(adapter);
  const facts = {
    name: tag.tagName,
    displayName: componentName(tag),
    properties: propertiesOf(tag),
    events: tag.events.filter(isCustomEvent).map(({ name }) => name),
  };
  return `'use client';
import '${specifier(path, tag.entry)}';
${hasAdapter ? `import adapter from '${specifier(path, adapter)}';\n` : ''}import { createComponent } from '${specifier(path, 'dist/lib/src/react/components/create-component.js')}';

const tag = ${JSON.stringify(facts, null, 2)};

export default createComponent(tag${hasAdapter ? ', adapter' : ''});`;
}

/** The text of each module, by its path. */
export function reactModules(tags) {
  const pathOf = ({ tagName }) => `dist/react/${tagName}.js`;
  const exports = tags.map(
    (tag) => `export { default as ${componentName(tag)} } from '${specifier(INDEX, pathOf(tag))}';`,
  );
  return [
    ...tags.map((tag) => [pathOf(tag), componentModule(tag, pathOf(tag))]),
    [INDEX, exports.join('\n')],
    // Under webpack, Next drops unused exports only from a module that is itself the client's.
    [INDEX.replace('.js', '.webpack.js'), ["'use client';", ...exports].join('\n')],
  ];
}
