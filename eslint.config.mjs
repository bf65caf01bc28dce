import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of `src`, with the folders it may import. */
const layers = {
  signals: [],
  'lit-internals': [],
  peers: [],
  patcher: ['signals', 'lit-internals'],
  element: ['signals', 'patcher'],
  form: ['signals'],
  'form-associated': ['signals', 'patcher', 'element', 'form'],
  react: ['signals', 'peers', 'element', 'form', 'form-associated', 'hydrate'],
  vue: ['signals', 'peers', 'form'],
  testing: ['signals', 'element'],
  tags: ['signals', 'patcher', 'element'],
  hydrate: ['signals', 'lit-internals', 'patcher', 'element'],
  router: ['signals', 'patcher', 'element'],
  app: ['signals', 'patcher', 'element', 'form', 'hydrate', 'router'],
  server: [
    'signals',
    'lit-internals',
    'peers',
    'patcher',
    'element',
    'form',
    'form-associated',
    'router',
    'app',
  ],
  live: ['signals', 'lit-internals', 'peers', 'patcher', 'form', 'router', 'app', 'server'],
  vite: ['peers', 'router', 'app', 'server', 'live'],
  cli: ['peers', 'app', 'server', 'vite'],
};

/** The subfolders of a folder, from the bottom up. Each may import only types from those after it. */
const subfolders = {
  'src/patcher': ['list', 'tree'],
  'src/form': ['messages', 'text', 'rules', 'model', 'parse'],
  'src/form-associated': [
    'platform',
    'autofill',
    'naming',
    'submit',
    'control',
    'binding',
    'sending',
    'storing',
    'groups',
    'draft',
    'form',
    'hypermedia',
  ],
  'components/shared': ['styles', 'focus', 'overlay', 'text', 'choice'],
};

const forbidImports = (files, regex, message) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

// This uses typescript-eslint's version of the rule. Setting ESLint's own a second time would
// replace the restrictions between folders.
const subfolderDirection = Object.entries(subfolders).flatMap(([folder, order]) =>
  order.slice(0, -1).map((name, at) => {
    const above = order.slice(at + 1);
    const regex = `^\\.\\./(${above.join('|')})/`;
    const message = `${folder}/${name} may import only types from ${above.join(', ')}.`;
    const patterns = [{ regex, message, allowTypeImports: true }];
    return {
      files: [`${folder}/${name}/**`],
      rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
    };
  }),
);

const noImportCycles = {
  files: ['src/**/*.ts', 'components/**/*.ts'],
  plugins: { 'import-x': importX },
  settings: {
    'import-x/extensions': ['.ts'],
    'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
  },
  rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
};

const importDirection = Object.entries(layers).map(([layer, allowed]) => {
  const others = Object.keys(layers).filter((name) => name !== layer && !allowed.includes(name));
  return forbidImports(
    `src/${layer}/**`,
    `^tagwright|^(\\.\\./)+(src/)?(${[...others, 'components'].join('|')})/|^\\.\\./index\\.js`,
    `src/${layer} may import ${allowed.join(', ') || 'no other folder'}.`,
  );
});

export default defineConfig(
  globalIgnores(['dist', 'storybook-static', '**/.next', '**/next-env.d.ts', '**/*.generated.ts']),
  { files: ['**/*.jsx'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**', 'components/**', 'wasm/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Hooks name the arguments that their overrides get.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
    },
  },
  importDirection,
  subfolderDirection,
  noImportCycles,
  {
    files: ['src/**', 'components/**'],
    ignores: ['src/lit-internals/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^_\\$/], Literal[value=/^_\\$/]',
          message: "Only src/lit-internals may use lit-html's private members.",
        },
        {
          selector:
            'ImportDeclaration[importKind=value][source.value=/^(react|vue|vite)$/] > ImportSpecifier[importKind=value]',
          message:
            'Import the namespace. A name that an old version lacks would fail before the version check.',
        },
      ],
    },
  },
  forbidImports(
    'src/server/render/**',
    '^tagwright|/(router|app|vite|cli)/',
    'The renderer knows of tags and of hydration, but not of apps.',
  ),
  forbidImports(
    'components/**',
    '/src/(?!([a-z-]+/)?index\\.js$|form-associated/platform/|server/render/tag-kit\\.js$|react/components/kit\\.js$)',
    'Tags use only the public API, from an index.js, the workarounds for browsers and the kits for server.ts and react.ts.',
  ),
  {
    files: ['src/signals/**', 'src/form/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'HTMLElement'] },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts through getters, and tests subscribe to a signal by reading it.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  {
    files: ['test/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression[callee.name=aTimeout][arguments.0.value!=0], Identifier[name=waitForTimeout]',
          message: 'Wait for a condition, or hold the timers. A slow machine outlasts any sleep.',
        },
        {
          selector: 'ImportSpecifier[imported.name=waitUntil]',
          message: 'Use until() of test/browser/support/time.js. This one gives up after a second.',
        },
      ],
    },
  },
);
