import { tagwrightPlugin } from './scripts/manifest-plugin.mjs';

export default {
  globs: [
    'components/**/*.ts',
    'src/element/x-element.ts',
    'src/form-associated/control/form-control.ts',
  ],
  exclude: ['components/**/*server.ts', 'components/*/react.ts'],
  outdir: 'dist',
  packagejson: false,
  plugins: [await tagwrightPlugin()],
};
