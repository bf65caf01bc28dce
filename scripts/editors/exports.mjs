// Reads the built declarations with the type checker, since types leave no trace in JavaScript.
import ts from 'typescript';

export const declarationsOf = (path) => path.replace(/\.js$/, '.d.ts');

/** For built modules, by their paths: what each exports, and whether a type's name is global. */
export function readExports(paths) {
  const program = ts.createProgram(paths.map(declarationsOf), {
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const namesOf = (symbols) => symbols.map(({ name }) => name);

  function moduleAt(path) {
    const source = program.getSourceFile(declarationsOf(path));
    if (!source) throw new Error(`${declarationsOf(path)} is missing. Run "npm run build".`);
    return checker.getSymbolAtLocation(source);
  }

  return {
    exportsOf: (path) => namesOf(checker.getExportsOfModule(moduleAt(path))),
    valuesOf: (path) => namesOf(checker.getTypeOfSymbol(moduleAt(path)).getProperties()),
    isGlobal: (name) => Boolean(checker.resolveName(name, undefined, ts.SymbolFlags.Type, false)),
  };
}
