import { fileURLToPath } from 'node:url';
import type { ESTree, Plugin } from 'vite';

export const runtime = fileURLToPath(new URL('./runtime.js', import.meta.url)).replaceAll(
  '\\',
  '/',
);

/** Modules that are JavaScript by the time that a plugin without `enforce` sees them. */
export const isScript = /^[^\0?]*\.[cm]?[jt]sx?(\?v=\w+)?$|[?&]html-proxy.*\.js$/;

// The id must not end in `.css`, or Vite would read the module as CSS.
const PREFIX = 'tagwright-styles:';
const SUFFIX = '.js';

/** What to import to get the file at `specifier` as styles for an element. */
export const asStyles = (specifier: string): string => PREFIX + specifier + SUFFIX;

const specifierIn = (id: string): string =>
  id.slice(id.indexOf(PREFIX) + PREFIX.length, -SUFFIX.length);

/** The string that names a `.css` file, if `statement` takes a value from one. */
function stylesSource(statement: ESTree.Program['body'][number]): ESTree.StringLiteral | undefined {
  if (statement.type !== 'ImportDeclaration' && statement.type !== 'ExportNamedDeclaration') return;
  const { source, specifiers, attributes } = statement;
  const isPlainFile = source && /^[^?]*(?<!\.module)\.css$/.test(source.value);
  return isPlainFile && specifiers.length && !attributes.length ? source : undefined;
}

function moduleCode(file: string, swaps: boolean): string {
  const text = JSON.stringify(`${file}?inline`);
  const swap = `import.meta.hot?.accept(${text}, (next) => {
    if (next && !styles.swap(next.default)) location.reload();
  });`;
  return `
    import { importedStyles } from ${JSON.stringify(runtime)};
    import text from ${text};
    const styles = /* @__PURE__ */ importedStyles(text);
    export default styles;
    ${swaps ? swap : ''}`;
}

/** Makes `import styles from './x.css'` give what css`` does. Vite has no such export. */
export function cssImports(): Plugin {
  return {
    name: 'tagwright:css-imports',

    transform: {
      filter: { id: isScript, code: /from\s*['"][^'"\n]+\.css['"]/ },
      handler(code) {
        const sources = this.parse(code).body.flatMap((statement) => stylesSource(statement) ?? []);
        if (!sources.length) return;
        for (const { start, end, value } of sources.reverse())
          code = code.slice(0, start) + JSON.stringify(asStyles(value)) + code.slice(end);
        // No line has moved, so the source map so far still holds.
        return { code, map: null };
      },
    },

    resolveId: {
      order: 'pre',
      filter: { id: new RegExp(`^${PREFIX}`) },
      async handler(id, importer) {
        const specifier = specifierIn(id);
        const resolved = await this.resolve(specifier, importer);
        if (!resolved) this.error(`Cannot find "${specifier}", which ${importer} imports.`);
        return `\0${asStyles(resolved.id.split('?')[0]!)}`;
      },
    },

    load: {
      filter: { id: new RegExp(`^\0${PREFIX}`) },
      handler(id) {
        // On the server the change must spread instead, so that importers run again.
        return moduleCode(specifierIn(id), this.environment.config.consumer === 'client');
      },
    },
  };
}
