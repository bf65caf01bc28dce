import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findManifest } from '../built-app.js';
import { isWithin, namesIn, shown } from '../paths.js';

const outputs = ['app.json', 'client', 'server'];
/** Where the earlier build waits. If a build is killed, this also marks its remains as ours. */
const asideName = '.earlier-build';

const remove = (path: string): void => rmSync(path, { recursive: true, force: true });

/** Replaces the outputs in `to` with those in `from`. */
function moveOutputs(from: string, to: string): void {
  for (const name of outputs) {
    remove(join(to, name));
    if (existsSync(join(from, name))) renameSync(join(from, name), join(to, name));
  }
}

function requireUsable(outDir: string, sources: string[]): void {
  const refusal = (reason: string): Error =>
    new Error(`The build cannot go into "${shown(outDir)}", ${reason}. Choose another --out-dir.`);

  const names = namesIn(outDir);
  const ownFile = names.find((name) => !name.startsWith('.'));
  if (ownFile && !findManifest(outDir) && !names.includes(asideName)) {
    throw refusal(`which holds other files, such as ${ownFile}`);
  }
  if (sources.some((source) => isWithin(source, outDir))) {
    throw refusal("which is among the app's sources");
  }
}

/**
 * Runs `build` if `outDir` is new, empty or an earlier build. If it fails or is interrupted, the
 * earlier build is put back.
 */
export async function buildInto(
  outDir: string,
  sources: string[],
  build: () => Promise<void>,
): Promise<void> {
  requireUsable(outDir, sources);
  const aside = join(outDir, asideName);
  mkdirSync(aside, { recursive: true });
  if (findManifest(outDir)) moveOutputs(outDir, aside);
  for (const name of outputs) remove(join(outDir, name));

  const interrupt = (signal: NodeJS.Signals): void => {
    moveOutputs(aside, outDir);
    remove(aside);
    process.exit(signal === 'SIGINT' ? 130 : 143);
  };

  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    await build();
  } catch (error) {
    moveOutputs(aside, outDir);
    throw error;
  } finally {
    remove(aside);
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}
