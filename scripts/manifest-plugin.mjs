// Teaches the manifest analyzer about XElement. The analyzer reads the doc comments of each class,
// the type checker its members, and the built classes say which attributes and styles they have.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { entryPoints } from './entry-points.mjs';
import { memberReader, nativeDescription } from './manifest-members.mjs';
import { themeProperties } from './manifest-theme.mjs';

const inheritedLists = ['slots', 'cssParts', 'cssStates', 'cssProperties', 'events'];

const shippedPath = (source) => `dist/lib/${source.replace(/^\//, '').replace(/\.ts$/, '.js')}`;

const uniqueByName = (items) =>
  items.filter((item, at) => items.findIndex(({ name }) => name === item.name) === at);

async function importBuilt(source) {
  const url = new URL(`../${shippedPath(source)}`, import.meta.url);
  if (!existsSync(url)) {
    throw new Error(`${shippedPath(source)} is missing. Run "npm run build:js" first.`);
  }
  return import(url);
}

/** The class and its ancestors, nearest first, as far as XElement. */
function lineageOf(elementClass) {
  return 'define' in elementClass
    ? [elementClass, ...lineageOf(Object.getPrototypeOf(elementClass))]
    : [];
}

function toSourceText(value) {
  return typeof value === 'string' ? `'${value}'` : JSON.stringify(value);
}

/** Links each reactive field to its attribute, and returns the attributes. */
function linkAttributes(elementClass, members, tagName) {
  const properties = Object.assign(
    {},
    ...lineageOf(elementClass)
      .reverse()
      .map((ancestor) => ancestor.properties),
  );
  const fields = new Map();
  for (const field of members.filter(({ name }) => Object.hasOwn(properties, name))) {
    const { attribute, state, reflect, default: initial } = properties[field.name];
    if (initial !== undefined) field.default = toSourceText(initial);
    if (state || attribute === false) continue;
    field.attribute = (typeof attribute === 'string' ? attribute : field.name).toLowerCase();
    if (reflect) field.reflects = true;
    fields.set(field.attribute, field);
  }

  const attributes = new Set(elementClass.observedAttributes);
  // A control writes this one for itself, and a page has no use for it.
  attributes.delete('x-edited');
  return [...attributes].map((name) => {
    const field = fields.get(name);
    if (!field) return { name, type: { text: 'string' }, description: nativeDescription(tagName) };
    const { type, description, default: initial, inheritedFrom } = field;
    return { name, fieldName: field.name, type, description, default: initial, inheritedFrom };
  });
}

function toModule(path, declarations, exports) {
  return { kind: 'javascript-module', path, declarations, exports };
}

export async function tagwrightPlugin() {
  const tagClasses = Object.values(await importBuilt(entryPoints['tagwright/elements'])).filter(
    (exported) => 'observedAttributes' in exported,
  );
  const classes = new Set(tagClasses.flatMap(lineageOf));
  const readClass = memberReader(entryPoints['tagwright/elements']);
  /** By class name: its source file, and what its own doc comment says. */
  const analyzed = new Map();

  const referenceTo = (name) => ({ name, module: shippedPath(analyzed.get(name).source) });
  const exportOf = (name) => ({ kind: 'js', name, declaration: referenceTo(name) });

  function inherit(elementClass, list) {
    const items = lineageOf(elementClass).flatMap(({ name }) =>
      (analyzed.get(name).doc[list] ?? []).map((item) =>
        // Of these lists, the schema lets only events say where they come from.
        list === 'events' && name !== elementClass.name
          ? { ...item, inheritedFrom: referenceTo(name) }
          : item,
      ),
    );
    return uniqueByName(items);
  }

  function describe(elementClass) {
    const { name } = elementClass;
    const { source, doc } = analyzed.get(name);
    const parent = lineageOf(elementClass)[1];
    const { members: declared, typeParameters, typedValue } = readClass(source, name, doc.tagName);
    const members = declared.map(({ owner, ...member }) =>
      owner === name ? member : { ...member, inheritedFrom: referenceTo(owner) },
    );
    const lists = Object.fromEntries(
      inheritedLists.map((list) => [list, inherit(elementClass, list)]),
    );
    return {
      kind: 'class',
      name,
      typeParameters,
      typedValue,
      customElement: true,
      tagName: doc.tagName,
      summary: doc.summary,
      description: doc.description || doc.summary,
      superclass: parent ? referenceTo(parent.name) : { name: 'HTMLElement', package: 'global:' },
      attributes: uniqueByName([
        ...linkAttributes(elementClass, members, doc.tagName),
        // From `@attr`: those that are read when needed, and so are not observed.
        ...inherit(elementClass, 'attributes').filter(({ description }) => description),
      ]),
      members,
      ...lists,
      cssProperties: uniqueByName([...lists.cssProperties, ...themeProperties(elementClass)]),
    };
  }

  function classModule(elementClass) {
    const { name, module } = referenceTo(elementClass.name);
    return toModule(module, [describe(elementClass)], [exportOf(name)]);
  }

  function registrationModule({ name }) {
    const { source, doc } = analyzed.get(name);
    const definition = {
      kind: 'custom-element-definition',
      name: doc.tagName,
      declaration: referenceTo(name),
    };
    const path = shippedPath(posix.join(posix.dirname(source), 'index.ts'));
    return toModule(path, [], [exportOf(name), definition]);
  }

  return {
    name: 'tagwright',

    // Before the analyzer's own inheritance, which leaves out slots and states.
    moduleLinkPhase({ moduleDoc }) {
      for (const doc of moduleDoc.declarations.filter(({ kind }) => kind === 'class')) {
        // The analyzer guesses events from `dispatchEvent` calls, even a variable's name. Only
        // those of a `@fires` tag have a description.
        doc.events = doc.events?.filter(({ description }) => description);
        analyzed.set(doc.name, { source: moduleDoc.path, doc: JSON.parse(JSON.stringify(doc)) });
      }
    },

    packageLinkPhase({ customElementsManifest: manifest }) {
      const allClasses = toModule(
        shippedPath(entryPoints['tagwright/elements']),
        [],
        tagClasses.map(({ name }) => exportOf(name)),
      );
      manifest.schemaVersion = '2.1.0';
      manifest.modules = [
        ...[...classes].map(classModule),
        ...tagClasses.map(registrationModule),
        allClasses,
      ].sort((one, other) => one.path.localeCompare(other.path, 'en'));
      delete manifest.readme;
    },
  };
}
