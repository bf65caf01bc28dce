import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { findManifest } from '../built-app.js';
import { isWithin, namesIn, shown } from '../paths.js';

const outputs = ['app.json', 'client', 'server'];

/**
 * Runs `build` if `outDir` is new, empty or an earlier build. A build that fails or is interrupted
 * leaves nothing of its own, which could be served or be mistaken for the user's files next time.
 */
export async function buildInto(
  outDir: string,
  sources: string[],
  build: () => Promise<void>,
): Promise<void> {
  const refusal = (reason: string): Error =>
    new Error(`The build cannot go into "${shown(outDir)}", ${reason}. Choose another --out-dir.`);

  const [ownFile] = namesIn(outDir).filter((name) => !name.startsWith('.'));
  if (ownFile && !findManifest(outDir))
    throw refusal(`which holds other files, such as ${ownFile}`);
  if (sources.some((source) => isWithin(source, outDir))) {
    throw refusal("which is among the app's sources");
  }

  const clear = (): void => {
    for (const name of outputs) rmSync(join(outDir, name), { recursive: true, force: true });
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    clear();
    process.exit(signal === 'SIGINT' ? 130 : 143);
  };

  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    await build();
  } catch (error) {
    clear();
    throw error;
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}
