// The built package's public surface, a name to a line, and how it differs from a listing.
import { readExports } from './exports.mjs';
import { choicesOf, packageJson, readTags } from './tags.mjs';

const lists = {
  events: 'event',
  slots: 'slot',
  cssParts: 'part',
  cssStates: 'state',
  cssProperties: 'css-property',
};

/** Each entry point's name, with its declarations and, if it is one, its module. */
function entriesOf(tags) {
  const folders = tags.map(({ entry }) => entry.split('/').at(-2));
  return Object.entries(packageJson.exports).flatMap(([subpath, target]) =>
    (subpath.includes('*') ? folders : ['']).map((folder) => {
      const types = target.types?.replace('*', folder);
      return {
        name: packageJson.name + subpath.slice(1).replace('*', folder),
        types,
        module: target.default?.endsWith('.js') && types.replace(/\.d\.ts$/, '.js'),
      };
    }),
  );
}

/** The path of each entry point's declarations, by its name. */
export const typedEntries = () =>
  Object.fromEntries(
    entriesOf(readTags()).flatMap(({ name, types }) => (types ? [[name, types]] : [])),
  );

function entryLines(tags) {
  const entries = entriesOf(tags);
  const { exportsOf, valuesOf } = readExports(entries.flatMap(({ module }) => module || []));
  return entries.flatMap(({ name, module }) => {
    const values = module ? valuesOf(module) : [];
    const exported = module ? exportsOf(module) : [];
    return [
      `${name} entry`,
      ...exported.map((one) => `${name} ${values.includes(one) ? 'export' : 'type'} ${one}`),
    ];
  });
}

function memberLine(tagName, { name, kind, readonly, inheritedFrom }) {
  const owner = inheritedFrom?.name === 'XElement' ? 'XElement' : tagName;
  return `${owner} ${kind === 'method' ? kind : readonly ? 'getter' : 'property'} ${name}`;
}

function tagLines(tag) {
  const line = (kind, name) => `${tag.tagName} ${kind} ${name || '(default)'}`;
  return [
    line('class', tag.name),
    ...tag.attributes.flatMap((attribute) => [
      line('attribute', attribute.name),
      ...choicesOf(attribute).map((choice) => line('attribute', `${attribute.name}=${choice}`)),
    ]),
    ...tag.members.map((member) => memberLine(tag.tagName, member)),
    ...Object.entries(lists).flatMap(([list, kind]) =>
      tag[list].map(({ name }) => line(kind, name)),
    ),
  ];
}

export function currentSurface() {
  const tags = readTags();
  return [...new Set([...entryLines(tags), ...tags.flatMap(tagLines)])].sort();
}

export const parseListing = (text) => text.split(/\r?\n/).filter((line) => /^[^#]/.test(line));

/** What has left the product, and what the listing lacks. */
export function compare(listed, current) {
  const [before, now] = [new Set(listed), new Set(current)];
  // A getter that gains a setter, or a type that becomes a class, breaks nobody.
  const widened = (line) => line.replace(' getter ', ' property ').replace(' type ', ' export ');
  return {
    removed: listed.filter((line) => !now.has(line) && !now.has(widened(line))),
    added: current.filter((line) => !before.has(line)),
  };
}
