import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { checkout, npm, npmInstall, runScript } from './packed.js';

const registry = npm(checkout, 'config', 'get', 'registry').trim();

// The settings of the npm that runs the tests are not a user's. Nor is CI, which freezes lock files.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|CI$)/.test(name))),
  npm_config_registry: registry,
  npm_config_update_notifier: 'false',
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  YARN_ENABLE_TELEMETRY: 'false',
};

function manager(bin, settings) {
  async function run(cwd, ...args) {
    const command = [join(checkout, 'node_modules', bin), ...args];
    await promisify(execFile)(process.execPath, command, {
      cwd,
      env: { ...env, ...settings },
    }).catch(({ message, stdout }) => Promise.reject(new Error(message + stdout)));
  }
  return {
    install: (folder) => run(folder, 'install'),
    add: (folder, tarball) => run(folder, 'add', `tagwright@file:${tarball}`),
    runScript: (folder, script) => run(folder, 'run', script),
  };
}

/** Each with its default settings, which for Yarn 4 means Plug'n'Play and no `node_modules`. */
export const packageManagers = {
  npm: {
    install: npmInstall,
    add: npmInstall,
    runScript,
  },
  pnpm: manager('pnpm/bin/pnpm.cjs'),
  'Yarn 1': manager('yarn/bin/yarn.js', { YARN_REGISTRY: registry }),
  'Yarn 4': manager('@yarnpkg/cli-dist/bin/yarn.js', { YARN_NPM_REGISTRY_SERVER: registry }),
};
