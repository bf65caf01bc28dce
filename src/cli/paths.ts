import { readdirSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { codeOf } from './errors.js';

/** Whether `path` is `folder` or lies inside it. */
export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** A path as the user would type it from here. */
export const shown = (path: string): string =>
  isWithin(process.cwd(), path) ? relative(process.cwd(), path) || '.' : path;

/** The names in a folder, or none if it does not exist yet. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    if (codeOf(error) !== 'ENOTDIR') throw error;
    throw new Error(`"${shown(folder)}" is not a folder.`, { cause: error });
  }
}

/** Every file below `folder`, in order, with `/` between names. Links are not followed. */
export function filesBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      if (entry.isFile()) return entry.name;
      const inside = entry.isDirectory() ? filesBelow(join(folder, entry.name)) : [];
      return inside.map((path) => `${entry.name}/${path}`);
    })
    .sort();
}

/** A path as one word of a command that the user may copy. */
export function shellWord(path: string): string {
  if (process.platform === 'win32') return /^[\w.:\\-]+$/.test(path) ? path : `"${path}"`;
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
