import type { Plugin, ViteDevServer } from 'vite';
import { wasmModes, type WasmMode } from '../flags.js';
import { Compiler } from './compiler.js';
import { moduleCode } from './module-code.js';
import { compileError } from './problems.js';

const isAssemblyScript = /\.as\.ts$/;
/** Vite adds a version to the files of a dependency. Other queries, such as `?raw`, are its own. */
const isImported = /^[^\0?]*\.as\.ts(\?v=\w+)?$/;

/** Vite's search for dependencies would read these files as TypeScript, and fail on a decorator. */
const skipInScan = {
  name: 'tagwright:assemblyscript-scan',
  load: { filter: { id: isAssemblyScript }, handler: () => 'export {};' },
};

async function switchMode(
  server: ViteDevServer,
  compiler: Compiler,
  mode: WasmMode,
): Promise<void> {
  compiler.mode = mode;
  server.config.logger.info(`WebAssembly mode: ${mode}`);
  const files = [...compiler.results.keys()];
  if (!files.length) return;
  for (const { moduleGraph } of Object.values(server.environments))
    for (const file of files) moduleGraph.onFileChange(file);
  // A failure shows when the page asks for the file.
  await Promise.allSettled(files.map((file) => compiler.compile(file)));
  for (const { hot } of Object.values(server.environments)) hot.send({ type: 'full-reload' });
}

/** Compiles each imported `*.as.ts` file to WebAssembly, behind ordinary synchronous functions. */
export function assemblyScript({ wasm }: { wasm?: WasmMode } = {}): Plugin {
  let compiler: Compiler;

  return {
    name: 'tagwright:assemblyscript',
    enforce: 'pre',
    sharedDuringBuild: true,

    config: () => ({ optimizeDeps: { rolldownOptions: { plugins: [skipInScan] } } }),

    configResolved({ root, logger, tagwrightFlags }) {
      const mode = tagwrightFlags?.wasm ?? wasm ?? 'fast';
      if (!wasmModes.includes(mode))
        throw new TypeError(`wasm must be one of ${wasmModes.join(', ')}, not "${mode}".`);
      compiler = new Compiler(root, logger, mode);
    },

    configureServer(server) {
      const customShortcuts = wasmModes.map((mode) => ({
        key: mode[0]!,
        description: `compile WebAssembly in ${mode} mode`,
        action: () => switchMode(server, compiler, mode),
      }));
      // Not sooner: on a restart, the old server lets go of the keyboard after this hook.
      server.httpServer?.once('listening', () => server.bindCLIShortcuts({ customShortcuts }));
    },

    load: {
      filter: { id: isImported },
      async handler(id) {
        const file = id.split('?')[0]!;
        const compilation = await compiler.compile(file);
        for (const [path, text] of compilation.sources) if (text !== null) this.addWatchFile(path);
        if (!compilation.output) throw compileError(compilation, compiler.root, file);
        return { code: moduleCode(compilation.output), map: { mappings: '' } };
      },
    },

    hotUpdate({ file, modules }) {
      const dependents = compiler.dependentsOf(file);
      if (!dependents.length) return;
      const { moduleGraph, hot } = this.environment;
      for (const dependent of dependents) moduleGraph.onFileChange(dependent);
      // A module that failed to load has no place in the graph from which an update could spread.
      if (dependents.some((dependent) => !compiler.results.get(dependent)!.output)) {
        hot.send({ type: 'full-reload' });
        return [];
      }
      const compiled = dependents.flatMap((each) => [
        ...(moduleGraph.getModulesByFile(each) ?? []),
      ]);
      return [...new Set([...modules, ...compiled])];
    },
  };
}
