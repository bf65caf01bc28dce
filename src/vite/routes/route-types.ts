import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FileRoutes } from '../../app/file-routes.js';
import { notImported, scanRoutes } from './scan.js';

const quoted = (pattern: string): string => `'${pattern.replace(/['\\]/g, '\\$&')}'`;

/** Writes `app/routes.d.ts`, by which `href` knows the app's patterns. */
export async function writeRouteTypes(root: string): Promise<{ file: string; patterns: string[] }> {
  const { targets } = new FileRoutes(scanRoutes(root, notImported));
  const patterns = targets.map(({ pattern }) => pattern!).sort();
  const types = [
    '// Written from app/routes by "tagwright dev", "build" and "gen router". Edits are lost.',
    "import 'tagwright/app';",
    '',
    "declare module 'tagwright/app' {",
    '  interface Routes {',
    ...patterns.map((pattern) => `    ${quoted(pattern)}: true;`),
    '  }',
    '}',
    '',
  ].join('\n');

  const file = join(root, 'app', 'routes.d.ts');
  // An unchanged file would still wake every watcher.
  if (types !== (await readFile(file, 'utf8').catch(() => ''))) await writeFile(file, types);
  return { file, patterns };
}
