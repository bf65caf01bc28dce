import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as vite from 'vite';
import { FileRoutes, filesOf, isLive, type RouteFile } from '../../app/file-routes.js';
import { parseModule } from './syntax.js';

/** Asks for only what a live page's or layout's file needs in the browser. */
export const TAGS_QUERY = 'live-tags';

/** The module whose default export is the options of the app's live pages, if there is one. */
export function liveOptionsFile(root: string): string | undefined {
  return ['ts', 'js']
    .map((extension) => vite.normalizePath(join(root, 'app', `live.server.${extension}`)))
    .find(existsSync);
}

/** The files that live pages show, and those that the browser renders. A layout may be among both. */
export function sortFiles<File extends RouteFile>(
  files: readonly File[],
): { live: Set<File>; browser: Set<File> } {
  const { targets, unclaimed } = new FileRoutes(files);
  const sorted = { live: new Set<File>(), browser: new Set<File>() };
  for (const target of [...targets, ...unclaimed].filter(({ isEndpoint }) => !isEndpoint)) {
    const screens = [...(target.file ? [target] : []), target.notFound, target.failed];
    for (const file of screens.flatMap(filesOf))
      sorted[isLive(target) ? 'live' : 'browser'].add(file as File);
  }
  return sorted;
}

/** A file's bare imports, which register its tags and bring its stylesheets. All else stays behind. */
export function tagImports(path: string, source: string): string {
  const names = parseModule(path, source)
    .filter(
      ({ type, start, end }) =>
        type === 'ImportDeclaration' && /^import\s*['"]/.test(source.slice(start, end)),
    )
    .map((statement) => statement.source!.value as string)
    .filter((name) => !/\.server(\.\w+)?$/.test(name));
  const hasTags = names.some((name) => !name.endsWith('.css'));
  return [...(hasTags ? ['tagwright/hydrate'] : []), ...names]
    .map((name) => `import ${JSON.stringify(name)};`)
    .join('\n');
}
