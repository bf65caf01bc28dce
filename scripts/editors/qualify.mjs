// The manifest holds types as text. This makes such text mean the same in a generated file.
import { specifier } from './declarations.mjs';
import { readExports } from './exports.mjs';

const libraries = ['dist/lib/src/index.js', 'dist/lib/src/form/index.js'];

/** Returns a function that turns each name in a tag's type into an `import()` from the file `from`. */
export function qualifier(tags) {
  const { exportsOf, isGlobal } = readExports([...tags.map(({ entry }) => entry), ...libraries]);
  return (text, tag, from) =>
    text.replace(/'[^']*'|\b([A-Z]\w*)/g, (match, name) => {
      if (!name || tag.typeParameters?.some((parameter) => parameter.name === name)) return match;
      const home = [tag.entry, ...libraries].find((path) => exportsOf(path).includes(name));
      if (home) return `import('${specifier(from, home)}').${name}`;
      if (isGlobal(name)) return name;
      throw new Error(`<${tag.tagName}> uses the type ${name}. Export it from the tag's index.ts.`);
    });
}
