// Puts two versions of the declarations in one program, where they share the platform's types.
import { posix } from 'node:path';
import ts from 'typescript';
import { INDEX } from './declarations.mjs';

const options = {
  strict: true,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.esnext.decorators.d.ts'],
  types: ['node'],
};

/**
 * What the two versions add to the globals, to React or to Vue would merge. Each version's
 * additions go to a namespace of its own instead, such as `Released.react`.
 */
function isolate(text, version) {
  const augmentation = /^declare (?:global|module ['"]([^.].*)['"]) \{$([^]*?)^\}/gm;
  const moved = text.replace(augmentation, (_, name = 'globals', body) => {
    return `declare global { namespace ${version}.${name.replace(/\W/g, '_')} {${body}} }`;
  });
  // An import makes a module of a file of globals, and all that it declares are then its exports.
  return `import 'node:fs';\n${moved}`;
}

const outsideFiles = new Map();

/** `versions` has the files of each version, by a name that can be a namespace's. */
export function loadVersions(versions) {
  const host = ts.createCompilerHost(options);
  const pathOf = (version, path) =>
    posix.join(host.getCurrentDirectory().replaceAll('\\', '/'), `.${version}`, path);
  const texts = new Map(
    Object.entries(versions).flatMap(([version, files]) =>
      [...files].map(([path, text]) => [pathOf(version, path), isolate(text, version)]),
    ),
  );

  function getSourceFile(path, settings) {
    if (texts.has(path)) return ts.createSourceFile(path, texts.get(path), settings);
    if (!outsideFiles.has(path)) outsideFiles.set(path, host.getSourceFile(path, settings));
    return outsideFiles.get(path);
  }

  const program = ts.createProgram([...texts.keys()], options, {
    ...host,
    getSourceFile,
    fileExists: (path) => texts.has(path) || host.fileExists(path),
    directoryExists: undefined,
  });
  const checker = program.getTypeChecker();
  return {
    checker,
    entriesOf: (version) =>
      checker.getSymbolAtLocation(program.getSourceFile(pathOf(version, INDEX))),
    additionsOf: (version) =>
      checker.resolveName(version, undefined, ts.SymbolFlags.Namespace, false),
    /** Whether a symbol is Tagwright's, and not the platform's or another package's. */
    isOwn: (symbol) =>
      symbol?.declarations?.some((node) => texts.has(node.getSourceFile().fileName)),
  };
}
