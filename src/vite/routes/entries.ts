import { fileURLToPath } from 'node:url';
import * as vite from 'vite';
import { installedVersion } from '../../peers/installed-version.js';
import { peerVersions } from '../../peers/versions.js';
import type { Settings } from '../../server/handler.js';
import { LIVE_ID } from '../../server/live-pages.js';
import { TAGS_QUERY, liveOptionsFile, sortFiles } from './live-files.js';
import type { SourceFile } from './scan.js';

export const BROWSER_ENTRY = '/@tagwright/browser';
/** Starts the router, where the browser's entry has first to see whether the page is live. */
export const ROUTER_ENTRY = '/@tagwright/router';
export const SERVER_ENTRY = '/@tagwright/server';

const literal = JSON.stringify;

/** These are no part of the public API, so they are imported by their place. */
const ownPath = (path: string): string =>
  vite.normalizePath(fileURLToPath(new URL(`../../${path}`, import.meta.url)));
const ownModule = (path: string): string => literal(ownPath(path));

export const LIVE_CLIENT = ownPath('live/client/start.js');
export const INSTALLED_VERSION = ownPath('peers/installed-version.js');

/** A built server has no node_modules to look in, so it is told the versions that it bundles. */
export function bundledVersions(): string {
  const versions = Object.keys(peerVersions).map((name) => [name, installedVersion(name)]);
  return `export const installedVersion = (name) => (${literal(Object.fromEntries(versions))})[name];`;
}

function listFiles(
  files: readonly SourceFile[],
  isImported: (file: SourceFile) => boolean,
): string {
  const entries = files.map((file) => {
    const { name, exports, rendering, assets, liveAssets, path } = file;
    const facts = literal({ name, exports, rendering, assets, liveAssets }).slice(1, -1);
    return isImported(file) ? `{${facts}, import: () => import(${literal(path)})}` : `{${facts}}`;
  });
  return `[\n${entries.join(',\n')}\n]`;
}

/** The router leaves to the browser what it has no exports for. */
export function routerEntry(base: string, files: readonly SourceFile[]): string {
  const { browser } = sortFiles(files);
  const used = ['default', 'load', 'action'];
  const listed = files.map((file) => ({
    ...file,
    exports: browser.has(file) ? file.exports.filter((name) => used.includes(name)) : [],
  }));
  const imported = new Set(Array.from(browser, ({ name }) => name));
  return [
    `import { startApp } from ${ownModule('app/start.js')};`,
    `startApp(${literal(base)}, ${listFiles(listed, ({ name }) => imported.has(name))});`,
  ].join('\n');
}

export function browserEntry(base: string, files: readonly SourceFile[]): string {
  const { live } = sortFiles(files);
  if (!live.size) return routerEntry(base, files);
  const tags = Array.from(
    live,
    ({ name, path }) => `${literal(name)}: () => import(${literal(`${path}?${TAGS_QUERY}`)})`,
  );
  return `
    const tags = { ${tags.join(', ')} };
    const live = JSON.parse(document.getElementById(${literal(LIVE_ID)})?.textContent ?? null);
    if (!live) import(${literal(ROUTER_ENTRY)});
    else {
      if (live.connects) import(${literal(LIVE_CLIENT)});
      for (const name of live.files) tags[name]();
    }`;
}

export function serverEntry(
  root: string,
  files: readonly SourceFile[],
  settings: Settings,
): string {
  const { maxBodySize, ...rest } = settings;
  const hasLive = sortFiles(files).live.size > 0;
  const optionsFile = liveOptionsFile(root);
  const liveStart = [
    `import { LiveServer } from ${ownModule('live/live-server.js')};`,
    `import { acceptSockets } from ${ownModule('live/sockets.js')};`,
    optionsFile ? `import options from ${literal(optionsFile)};` : 'const options = {};',
    'const live = new LiveServer(options);',
    'export const attach = (server) => acceptSockets(server, () => live, admit);',
  ];
  // JSON has no Infinity.
  const options = `{ ...${literal(rest)}, maxBodySize: ${maxBodySize}, live }`;
  return [
    `import { handlerFor } from ${ownModule('server/handler.js')};`,
    ...(hasLive ? liveStart : ['const live = undefined;']),
    `const { handle, admit } = handlerFor(${listFiles(files, () => true)}, ${options});`,
    'export default handle;',
  ].join('\n');
}
