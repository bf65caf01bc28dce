// The pieces that generated declaration files are written with.
import { posix } from 'node:path';

/** Where the declarations that belong to no one module go. */
export const sharedTypes = (name) => `dist/types/${name}.js`;

/** The module `to` as `from` imports it. Both are paths in the package. */
export const specifier = (from, to) =>
  posix.relative(posix.dirname(from), to).replace(/^(?!\.)/, './');

export const docComment = (text) => (text ? `/** ${text.replaceAll('*/', '*\\/')} */\n` : '');

/** The body of an interface. A `name` may end in `?`. */
export function body(members) {
  const lines = members.map(({ name, type, description }) => {
    const key = name.replace(/^\w*[-:][\w-]*/, "'$&'");
    return `${docComment(description)}${key}: ${type};\n`;
  });
  return `{\n${lines.join('').replace(/^(?=.)/gm, '  ')}}`;
}

const angled = (parameters = [], print) =>
  parameters.length ? `<${parameters.map(print).join(', ')}>` : '';

/** As in `<Row extends object = Record<string, unknown>>`. */
export const typeParameters = (tag) =>
  angled(
    tag.typeParameters,
    ({ name, extends: constraint, default: fallback }) =>
      `${name}${constraint ? ` extends ${constraint}` : ''}${fallback ? ` = ${fallback}` : ''}`,
  );

/** As in `<Row>`, or with `argument` for each parameter. */
export const typeArguments = (tag, argument) =>
  angled(tag.typeParameters, ({ name }) => argument ?? name);

/** The tag's class, with `typedValue` narrowed to what this control holds. */
export function elementType(tag, classArguments = typeArguments(tag)) {
  const narrowed = tag.typedValue ? ` & { typedValue: ${tag.typedValue.text} }` : '';
  return tag.name + classArguments + narrowed;
}

export const importClasses = (from, tags) =>
  tags
    .map(({ name, path }) => `import type { ${name} } from '${specifier(from, path)}';`)
    .join('\n');

/** A mapped type that gives the members of `source`, which are named `x-…`, another prefix. */
export const prefixed = (name, source) =>
  `export type ${name}<Prefix extends string = 'x'> = {
  [Tag in keyof ${source} as Tag extends \`x-\${infer Name}\` ? \`\${Prefix}-\${Name}\` : never]: ${source}[Tag];
};`;
