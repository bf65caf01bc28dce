import { once } from 'node:events';
import type { Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { explainListening, hostFlag, parsePort } from '../address.js';
import { readManifest } from '../built-app.js';
import { defineCommand } from '../command.js';
import { Misuse } from '../errors.js';
import { cwdFlag, enter } from '../project.js';
import { accent, stopSignal } from '../terminal.js';
import { createHttpServer } from './http-server.js';
import { loadServerEntry } from './server-entry.js';
import { createSite } from './site.js';

function parseOrigin(text: string, source: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new Misuse(`${source} must be an origin such as https://example.com, not "${text}".`);
}

function parseSeconds(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) <= 86_400) return Number(text);
  throw new Misuse(`--shutdown-timeout must be from 0 to 86400 seconds, not "${text}".`);
}

function originOf(server: Server, host: string): string {
  const { port } = server.address() as AddressInfo;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

export const start = defineCommand({
  summary: 'Serve the built app',
  flags: {
    port: { short: 'p', value: 'PORT', help: 'The port: 3000 by default' },
    host: hostFlag,
    origin: { value: 'URL', help: 'The origin that visitors see, if a proxy stands in front' },
    'out-dir': { value: 'DIR', help: 'The build to serve: dist by default' },
    'shutdown-timeout': {
      value: 'SECONDS',
      help: 'How long requests may go on after SIGTERM or SIGINT: 10 by default',
    },
    cwd: cwdFlag,
  },
  details: 'The variables PORT, HOST and ORIGIN stand in for their flags. /healthz answers 200.',

  async run(flags) {
    function setting<Value>(
      name: 'port' | 'host' | 'origin',
      parse: (text: string, source: string) => Value,
    ): Value | undefined {
      const variable = name.toUpperCase();
      const text = flags[name] ?? process.env[variable]?.trim();
      return text ? parse(text, flags[name] ? `--${name}` : variable) : undefined;
    }
    const port = setting('port', parsePort) ?? 3000;
    const host = setting('host', String) ?? '127.0.0.1';
    const origin = setting('origin', parseOrigin);
    const seconds = parseSeconds(flags['shutdown-timeout'] ?? '10');

    process.env.NODE_ENV ??= 'production';
    const outDir = resolve(enter(flags.cwd), flags['out-dir'] ?? 'dist');
    const manifest = readManifest(outDir);
    const entry = manifest.hasServer ? await loadServerEntry(outDir) : undefined;
    const site = await createSite(outDir, manifest, entry?.default, origin);
    const { server, shutDown } = await createHttpServer(site);
    const attachment = await entry?.attach?.(server);

    await once(server.listen(port, host), 'listening').catch((error: unknown) => {
      throw explainListening(error, host, port);
    });
    const stopped = stopSignal();
    console.log(`Listening on ${accent(originOf(server, host) + manifest.base)}`);

    await stopped;
    const finished = shutDown(seconds, attachment);
    console.log('Stopping.');
    await finished;
  },
});
