import { relative, resolve } from 'node:path';
import type { WasmMode } from '../flags.js';
import { exportsOf, type Export } from './exports.js';
import { DiagnosticCategory, main, type Program, type Range, type Transform } from './peer.js';
import { readSource, type Sources } from './sources.js';

export interface Job {
  root: string;
  file: string;
  mode: WasmMode;
}

export interface Problem {
  message: string;
  /** Both count from 1. */
  at?: { file: string; line: number; column: number };
}

export interface Output {
  binary: Uint8Array;
  /** AssemblyScript's JavaScript, which carries strings, arrays and objects in and out. */
  bindings: string;
  sourceMap: string | undefined;
  exports: Export[];
}

export interface Compilation {
  sources: Sources;
  errors: Problem[];
  warnings: Problem[];
  /** Missing if there are errors. */
  output?: Output;
}

// Assertions and bounds checks stay in every mode, so that a mode never changes a result.
const modeFlags: Record<WasmMode, string[]> = {
  fast: ['--optimizeLevel', '3', '--shrinkLevel', '0'],
  small: ['--optimizeLevel', '3', '--shrinkLevel', '2', '--converge'],
  debug: ['--debug', '--sourceMap'],
};

const STACK_POINTER = '~lib/memory/__stack_pointer';

export async function compile({ root, file, mode }: Job): Promise<Compilation> {
  const sources: Sources = new Map();
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  const written = new Map<string, string | Uint8Array>();
  const entry = relative(root, file).replaceAll('\\', '/');
  let program: Program;
  let exports: Export[] = [];

  function problem(message: string, range: Range | null): Problem {
    if (!range) return { message };
    const path = resolve(root, range.source.normalizedPath);
    const lines = sources.get(path)?.slice(0, range.start).split('\n');
    if (!lines) return { message: `${message} (in ${range.source.normalizedPath})` };
    return { message, at: { file: path, line: lines.length, column: lines.at(-1)!.length + 1 } };
  }

  const inspector: Transform = {
    afterInitialize: (initialized) => void (program = initialized),
    afterCompile(module) {
      if (module.getGlobal(STACK_POINTER)) module.addGlobalExport(STACK_POINTER, '__stackPointer');
      exports = exportsOf(program.filesByName.get(entry.replace(/\.ts$/, ''))!, (message, range) =>
        errors.push(problem(message, range)),
      );
    },
  };

  const flags = ['--baseDir', root, '--outFile', 'out.wasm', '--bindings', 'raw'];
  const { error } = await main([file, ...flags, ...modeFlags[mode]], {
    transforms: [inspector],
    async readFile(name, folder) {
      // The options of an unrelated AssemblyScript project in the same folder must not apply.
      if (name === 'asconfig.json') return null;
      const path = resolve(folder, name);
      const text = await readSource(path);
      sources.set(path, text);
      return text;
    },
    writeFile: (name, contents) => void written.set(name, contents),
    reportDiagnostic({ category, message, range }) {
      if (category === DiagnosticCategory.Error) errors.push(problem(message, range));
      if (category === DiagnosticCategory.Warning) warnings.push(problem(message, range));
    },
  });

  if (error && !errors.length) errors.push({ message: error.message });
  if (errors.length) return { sources, errors, warnings };
  const output = {
    binary: written.get('out.wasm') as Uint8Array,
    bindings: written.get('out.js') as string,
    sourceMap: written.get('out.wasm.map') as string | undefined,
    exports,
  };
  return { sources, errors, warnings, output };
}
