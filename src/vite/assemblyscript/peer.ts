// The parts of AssemblyScript that are used here. Its own declarations are kept out of the program:
// they redefine globals, such as `Array.prototype.at`, for every other file.

export interface Range {
  start: number;
  source: { normalizedPath: string };
}

export interface Type {
  size: number;
  isBooleanValue: boolean;
  isFloatValue: boolean;
  isIntegerValue: boolean;
  isUnsignedIntegerValue: boolean;
  isNullableReference: boolean;
  getClass(): Class | null;
}

interface Class {
  program: Program;
  prototype: object;
  /** True only of typed arrays. */
  isBuiltinArray: boolean;
  getArrayValueType(): Type;
}

interface FunctionInstance {
  signature: { parameterTypes: Type[]; requiredParameters: number };
  getParameterName(index: number): string;
}

export interface Declaration {
  kind: number;
  identifierNode: { range: Range };
  /** Of a function, by their type arguments. */
  instances?: Map<string, FunctionInstance> | null;
  is(flag: number): boolean;
}

export interface SourceFile {
  exports: Map<string, Declaration> | null;
  exportsStar: SourceFile[] | null;
}

export interface Program {
  filesByName: Map<string, SourceFile>;
  stringInstance: Class;
  arrayPrototype: object;
  staticArrayPrototype: object;
}

interface BinaryenModule {
  getGlobal(name: string): number;
  addGlobalExport(name: string, exportedName: string): void;
}

export interface Transform {
  afterInitialize(program: Program): void;
  afterCompile(module: BinaryenModule): void;
}

interface Options {
  transforms: Transform[];
  readFile(name: string, folder: string): Promise<string | null>;
  writeFile(name: string, contents: string | Uint8Array): void;
  reportDiagnostic(diagnostic: { category: number; message: string; range: Range | null }): void;
}

/** TypeScript does not follow a specifier that is not a literal. */
const load = <Module>(specifier: string): Promise<Module> => import(specifier);

export const { CommonFlags, DiagnosticCategory, ElementKind } = await load<{
  CommonFlags: Record<'Const', number>;
  DiagnosticCategory: Record<'Error' | 'Warning', number>;
  ElementKind: Record<'Enum' | 'FunctionPrototype' | 'Global', number>;
}>('assemblyscript');

export const { main } = await load<{
  main(args: string[], options: Options): Promise<{ error: Error | null }>;
}>('assemblyscript/asc');
