import { explainListening, hostFlag, parsePort } from './address.js';
import { defineCommand } from './command.js';
import { ownPackage } from './own-package.js';
import {
  cwdFlag,
  enterApp,
  loadVite,
  pluginFlags,
  pluginSettings,
  requirePlugin,
} from './project.js';
import { bold, dim, stopSignal } from './terminal.js';

export const dev = defineCommand({
  summary: 'Serve the app from its source, and update it as you edit',
  flags: {
    port: { short: 'p', value: 'PORT', help: 'The port: by default the first free one from 5173' },
    host: hostFlag,
    open: { help: 'Open the app in a browser' },
    ...pluginFlags,
    cwd: cwdFlag,
  },
  details:
    "A flag overrides vite.config.ts, which also holds Vite's proxy, HTTPS and watch settings.",

  async run(flags) {
    const { host, open } = flags;
    const settings = pluginSettings(flags);
    const port = flags.port && { port: parsePort(flags.port, '--port'), strictPort: true };
    const root = enterApp(flags.cwd);
    const { createServer } = await loadVite();
    const stopped = stopSignal();
    const server = await createServer({ ...settings, root, server: { ...port, host, open } });

    try {
      requirePlugin(server.config);
      await server.listen().catch((error: unknown) => {
        throw explainListening(error, server.config.server.host, server.config.server.port);
      });
      console.log(`\n  ${bold('Tagwright')} ${dim(ownPackage().version)}\n`);
      server.printUrls();
      server.bindCLIShortcuts({ print: true });
      await stopped;
      // Vite ends the process itself on SIGTERM, with 143 unless a code is set.
      process.exitCode = 0;
    } finally {
      await server.close();
    }
  },
});
