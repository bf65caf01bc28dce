// The declaration files that users' programs can reach, as a map from path to text.
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';

/** A module that is made up here. It exports each entry point as a namespace. */
export const INDEX = 'entries.d.ts';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The code of a declaration file. Of its comments, only `@sealed` matters to the comparison. */
function withoutComments(text) {
  const file = ts.createSourceFile('types.d.ts', text, ts.ScriptTarget.Latest, true);
  const isSealed = (node) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'sealed');
  const print = (node) =>
    (isSealed(node) ? '/** @sealed */\n' : '') +
    printer.printNode(ts.EmitHint.Unspecified, node, file);
  return file.statements.map((node) => `${print(node)}\n`).join('');
}

/** `entries` maps the name of each entry point to its declarations, below `root`. */
export function readDeclarations(entries, root = '.') {
  const index = Object.entries(entries)
    .map(([name, path]) => `export * as "${name}" from '${path.replace(/\.d\.ts$/, '.js')}';\n`)
    .join('');
  const files = new Map([[INDEX, index]]);
  // The loop also visits the files that it adds.
  for (const [path, text] of files) {
    for (const [, specifier] of text.matchAll(/(?:from |import[ (])['"](\.[^'"]+)/g)) {
      const imported = posix.join(path, '..', specifier).replace(/\.js$/, '.d.ts');
      if (files.has(imported)) continue;
      if (!existsSync(join(root, imported)))
        throw new Error(`${imported} is missing. Run "npm run build".`);
      files.set(imported, withoutComments(readFileSync(join(root, imported), 'utf8')));
    }
  }
  return files;
}

export const toSnapshot = (files) =>
  [...files.keys()]
    .sort()
    .map((path) => `=== ${path}\n${files.get(path)}`)
    .join('');

export function parseSnapshot(snapshot) {
  const sections = snapshot.replaceAll('\r', '').matchAll(/^=== (.*)\n((?:(?!=== ).*\n)*)/gm);
  return new Map([...sections].map(([, path, text]) => [path, text]));
}
