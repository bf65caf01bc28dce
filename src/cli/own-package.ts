import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface OwnPackage {
  name: string;
  version: string;
  files: string[];
  engines: Record<string, string>;
  devDependencies: Record<string, string>;
}

/** The folder of the Tagwright that is running. This module runs from its `dist/lib/src/cli`. */
export const ownFolder = fileURLToPath(new URL('../../../..', import.meta.url));

export const ownPackage = (): OwnPackage =>
  JSON.parse(readFileSync(join(ownFolder, 'package.json'), 'utf8'));
