import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { relative } from 'node:path';

/** React is CommonJS, so an ES module has to name each export. */
function commonJs(file) {
  // React cannot load in this process, whose console the runner has replaced.
  const names = execFileSync(process.execPath, ['-p', `Object.keys(require('${file}')).join()`]);
  return `import all from '${file}'; export default all; export const { ${names} } = all;`;
}

/** The source of each module, by the name that tests import. */
const modules = {
  react: () => commonJs('react'),
  'react-dom': () => commonJs('react-dom'),
  'react-dom/client': () => commonJs('react-dom/client'),
  'react-dom/server': () => `export { renderToString } from 'react-dom/server.browser';`,
  'react-hook-form': () => `export * from 'react-hook-form';`,
  '@tanstack/react-form': () => `export * from '@tanstack/react-form';`,
  'vee-validate': () => `export * from 'vee-validate';`,
  vue: () => `export * from 'vue';`,
  'vue/server-renderer': () => `export { renderToString } from 'vue/server-renderer';`,
};

const folder = '__frameworks__';

const entries = {
  name: 'entries',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' ? { path, namespace: 'entry' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
      contents: modules[path](),
      resolveDir: process.cwd(),
    }));
  },
};

/** One split build, so that the modules share a single copy of each framework. */
async function bundle() {
  const { outputFiles } = await build({
    entryPoints: Object.keys(modules).map((name) => ({ in: name, out: name })),
    plugins: [entries],
    // These builds of Vue compile `template` strings.
    alias: {
      vue: 'vue/dist/vue.esm-bundler.js',
      'vue/server-renderer': '@vue/server-renderer/dist/server-renderer.cjs.js',
      '@vue/compiler-core': '@vue/compiler-core/dist/compiler-core.cjs.js',
      '@vue/compiler-dom': '@vue/compiler-dom/dist/compiler-dom.cjs.js',
    },
    external: ['node:stream', 'stream'],
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: folder,
    write: false,
  });
  return new Map(
    outputFiles.map(({ path, text }) => [`/${relative('.', path).replaceAll('\\', '/')}`, text]),
  );
}

let files;

/** Serves the development builds of React and Vue, which are the ones that warn, as ES modules. */
export const frameworks = {
  name: 'frameworks',
  resolveImport: ({ source }) => (source in modules ? `/${folder}/${source}.js` : undefined),
  async serve({ path }) {
    if (!path.startsWith(`/${folder}/`)) return;
    files ??= bundle();
    return (await files).get(path);
  },
};
