import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as vite from 'vite';
import { roleOf, type RouteFile } from '../../app/file-routes.js';
import { readFacts, type Facts } from './facts.js';

/** A route file on disk. */
export interface SourceFile extends RouteFile {
  path: string;
}

export const routesFolder = (root: string): string =>
  vite.normalizePath(join(root, 'app', 'routes'));

/** Whether a path within `app/routes` takes part in routing, or is only kept there. */
export function isRouteName(name: string): boolean {
  if (!/\.m?[jt]s$/.test(name) || /\.(as|server|d|test|spec|stories)\.\w+$/.test(name))
    return false;
  const steps = name.split('/');
  if (roleOf(name).startsWith('_')) steps.pop();
  return !steps.some((step) => /^[_.]/.test(step) && step !== '.well-known');
}

/** The name of the route file at `path`, if there is one. */
export function routeNameOf(root: string, path: string): string | undefined {
  const folder = `${routesFolder(root)}/`;
  const name = path.slice(folder.length);
  return path.startsWith(folder) && isRouteName(name) ? name : undefined;
}

export const isServerOnly = (name: string): boolean =>
  ['_middleware', 'endpoint'].includes(roleOf(name));

function namesIn(folder: string, prefix = ''): string[] {
  return readdirSync(folder)
    .sort()
    .flatMap((entry) => {
      const path = join(folder, entry);
      // An editor's lock file is a link to nowhere.
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return namesIn(path, `${prefix}${entry}/`);
      return stats ? prefix + entry : [];
    });
}

/**
 * Reads `app/routes`. With `importFile`, as the dev server gives it, a faulty file fails only when it
 * is imported, so that the other routes go on working.
 */
export function scanRoutes(
  root: string,
  importFile?: (path: string) => Promise<object>,
): SourceFile[] {
  const folder = routesFolder(root);
  return namesIn(folder)
    .filter(isRouteName)
    .map((name) => {
      const path = `${folder}/${name}`;
      let facts: Facts;
      try {
        facts = readFacts(name, path, readFileSync(path, 'utf8'));
      } catch (error) {
        if (!importFile) throw error;
        return {
          name,
          path,
          exports: ['default', 'load', 'action'],
          import: () => Promise.reject(error),
        };
      }
      return { name, path, ...facts, import: () => (importFile ?? notImported)(path) };
    });
}

export async function notImported(path: string): Promise<never> {
  throw new Error(`${path} is only being listed.`);
}
