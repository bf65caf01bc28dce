import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AppManifest } from '../vite/routes/manifest.js';
import { shown } from './paths.js';

/** What a build left in `folder`, of any format. Other tools write an app.json too. */
export function findManifest(folder: string): AppManifest | undefined {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, 'app.json'), 'utf8'));
    return Number.isInteger(manifest.format) && 'hasServer' in manifest ? manifest : undefined;
  } catch {
    return undefined;
  }
}

export function readManifest(folder: string): AppManifest {
  const manifest = findManifest(folder);
  if (manifest?.format === 1) return manifest;
  throw new Error(
    manifest
      ? `Another version of Tagwright made the build in "${shown(folder)}". Run "tagwright build" again.`
      : `There is no build in "${shown(folder)}". Run "tagwright build" first, or name the build with --out-dir.`,
  );
}
