import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { mergeConfig } from 'vite';
import { entryPoints } from '../scripts/entry-points.mjs';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const sources = { ...entryPoints, 'tagwright/custom-elements.json': 'dist/custom-elements.json' };

// Stories use the package's public names, but run its source so that an edit shows at once.
const alias = Object.entries(sources).map(([name, path]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fromRoot(path),
}));

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/*.stories.js'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true, enableCrashReports: false },
  features: {
    actions: false,
    backgrounds: false,
    interactions: false,
    sidebarOnboardingChecklist: false,
  },
  viteFinal: (config) =>
    mergeConfig(config, {
      resolve: { alias },
      // The minifier rewrites light-dark() to a form that ignores a color-scheme set by script.
      build: { cssMinify: false },
      // Where node_modules is a link, Storybook's own files lie outside the project.
      server: { fs: { allow: [fromRoot(''), realpathSync(fromRoot('node_modules'))] } },
      // Vite reloads the page whenever it meets a dependency that it did not find at the start.
      optimizeDeps: { entries: ['.storybook/preview.js', 'stories/*.stories.js'] },
    }),
};
