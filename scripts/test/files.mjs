import { existsSync, readdirSync, statSync } from 'node:fs';
import { posix } from 'node:path';

/** `path` and everything below it, with forward slashes on every system. */
export function pathsIn(path) {
  if (!existsSync(path)) return [];
  const below = statSync(path).isDirectory() ? readdirSync(path, { recursive: true }) : [];
  return [path, ...below.map((name) => posix.join(path, name.replaceAll('\\', '/')))].sort();
}

export const testsIn = (path) =>
  pathsIn(path).filter(
    (file) => /\.(test|chromium)\.\w+$/.test(file) && !/\/fixtures\//.test(file),
  );
