import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';
import type { Settings } from '../../server/handler.js';
import { isServerOnly, type SourceFile } from './scan.js';

export const BROWSER_ENTRY = '/@tagwright/browser';
export const SERVER_ENTRY = '/@tagwright/server';

const literal = JSON.stringify;

/** These are no part of the public API, so they are imported by their place. */
const ownModule = (path: string): string =>
  literal(normalizePath(fileURLToPath(new URL(`../../${path}`, import.meta.url))));

function listFiles(files: readonly SourceFile[], isImported: (name: string) => boolean): string {
  const entries = files.map(({ name, exports, rendering, assets, path }) => {
    const facts = literal({ name, exports, rendering, assets }).slice(1, -1);
    return isImported(name) ? `{${facts}, import: () => import(${literal(path)})}` : `{${facts}}`;
  });
  return `[\n${entries.join(',\n')}\n]`;
}

export function browserEntry(base: string, files: readonly SourceFile[]): string {
  const used = ['default', 'load', 'action'];
  const listed = files.map((file) => ({
    ...file,
    exports: isServerOnly(file.name) ? [] : file.exports.filter((name) => used.includes(name)),
  }));
  return [
    `import { startApp } from ${ownModule('app/start.js')};`,
    `startApp(${literal(base)}, ${listFiles(listed, (name) => !isServerOnly(name))});`,
  ].join('\n');
}

export function serverEntry(files: readonly SourceFile[], settings: Settings): string {
  const { maxBodySize, ...rest } = settings;
  // JSON has no Infinity.
  const options = `{ ...${literal(rest)}, maxBodySize: ${maxBodySize} }`;
  return [
    `import { handlerFor } from ${ownModule('server/handler.js')};`,
    `export default handlerFor(${listFiles(files, () => true)}, ${options});`,
  ].join('\n');
}
