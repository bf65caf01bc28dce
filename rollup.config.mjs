import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { minify } from 'vite';
import { chunkNames, noImportOfEntries } from './scripts/drop-in/chunk-names.mjs';
import { chunkTable } from './scripts/drop-in/chunk-table.mjs';
import { chunkOf } from './scripts/drop-in/tiers.mjs';
import { components, entryPoints } from './scripts/entry-points.mjs';
import { minifyTemplates } from './scripts/minify-templates.mjs';

/** Strips types. Checking them, and writing declarations, is left to `tsc`. */
const typescript = {
  name: 'typescript',
  async transform(source, id) {
    if (!id.endsWith('.ts')) return;
    const { code, map } = await transform(minifyTemplates(source, id), {
      loader: 'ts',
      target: 'es2022',
      sourcefile: id,
      sourcemap: true,
    });
    return { code, map: { ...JSON.parse(map), sourcesContent: [source] } };
  },
};

/** The optional stylesheet, minified. */
const stylesheet = {
  name: 'stylesheet',
  async generateBundle() {
    const paths = ['components/tagwright.css', 'src/react/components/stand-ins/styles.css'];
    const source = paths.map((path) => readFileSync(path, 'utf8')).join('');
    const { code } = await transform(source, { loader: 'css', minify: true });
    this.emitFile({ type: 'asset', fileName: 'tagwright.css', source: code });
    // TypeScript asks for the types even of an import that takes nothing.
    this.emitFile({ type: 'asset', fileName: 'tagwright.css.d.ts', source: 'export {};\n' });
  },
};

/** Vite's minifier, whose output gzips a little smaller than Terser's or esbuild's. */
const minifier = {
  name: 'minifier',
  async renderChunk(source, { fileName }) {
    const { code, map, errors } = await minify(fileName, source, {
      module: true,
      sourcemap: true,
      compress: { target: 'es2022' },
      codegen: { legalComments: 'inline' },
    });
    if (errors.length) this.error(errors[0].message);
    return { code, map };
  },
};

/** Chunks that import each other fail or not by the order in which a page happens to load them. */
const noCircularChunks = {
  name: 'no-circular-chunks',
  onLog(_level, log) {
    if (log.code === 'CIRCULAR_CHUNK') this.error(log);
  },
};

/** Has the drop-in fetch its stand-ins for jsdom and happy-dom only where it needs them. */
const lazyImitatedDom = {
  name: 'lazy-imitated-dom',
  resolveId: (source) =>
    source === './imitated-dom.js' ? resolve('src/drop-in/imitated-dom.ts') : null,
};

// lit-html's build for Node is its build for browsers, except that it imports without a document.
const plugins = [
  nodeResolve({ extensions: ['.ts', '.js'], exportConditions: ['node'] }),
  typescript,
];
const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const packages = Object.keys({ ...dependencies, ...peerDependencies });
const isExternal = (id) =>
  id.startsWith('node:') || packages.some((name) => `${id}/`.startsWith(`${name}/`));

/** Modules that no entry point imports. */
const loadedByPath = [
  'src/app/start.ts',
  'src/cli/bin.ts',
  'src/react/components/create-component.ts',
  ...components.map((folder) => `components/${folder}/react.ts`).filter(existsSync),
  'src/server/handler.ts',
  'src/live/live-server.ts',
  'src/live/client/start.ts',
  'src/vite/assemblyscript/runtime.ts',
  'src/vite/assemblyscript/worker.ts',
  'src/vite/styles/runtime.ts',
];

const { withChunks, afterChunks } = chunkTable();

rmSync('dist', { recursive: true, force: true });

export default [
  // One file per module, for bundlers and for Node.
  {
    input: [...Object.values(entryPoints), ...loadedByPath],
    external: isExternal,
    plugins,
    output: { dir: 'dist/lib', preserveModules: true, preserveModulesRoot: '.', sourcemap: true },
  },
  // The client of live pages, for a server with no build step.
  {
    input: 'src/live/client/start.ts',
    plugins: [...plugins, minifier],
    output: { file: 'dist/live.js' },
  },
  // The drop-in, with its dependencies inside, for a page with no build step.
  {
    input: { tagwright: 'src/drop-in/tagwright.ts' },
    plugins: [
      lazyImitatedDom,
      ...plugins,
      withChunks,
      minifier,
      noCircularChunks,
      noImportOfEntries,
      stylesheet,
    ],
    output: {
      dir: 'dist',
      ...chunkNames,
      // The loader asks for them all at once.
      hoistTransitiveImports: false,
      manualChunks: chunkOf,
      onlyExplicitManualChunks: true,
      sourcemap: true,
    },
  },
  // Its loader alone. Built apart, so that it shares no file that a page would have to wait for.
  {
    input: 'src/drop-in/tags.ts',
    plugins: [...plugins, afterChunks, minifier],
    output: { file: 'dist/tags.js', sourcemap: true },
  },
];
