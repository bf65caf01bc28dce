import { installedVersion } from './installed-version.js';
import { checkVersion, type Peer } from './versions.js';

/** Loads an optional package. If it is missing or too old, the error says what to install. */
export async function importPeer<Module>(name: Peer, load: () => Promise<Module>): Promise<Module> {
  checkVersion(name, installedVersion(name));
  try {
    return await load();
  } catch (cause) {
    const { code, message } = cause as { code?: string; message?: string };
    // In a build, Vite has put a module that throws this in the package's place.
    const isLeftOut = message?.startsWith(`Could not resolve "${name}"`);
    const isMissing = code === 'ERR_MODULE_NOT_FOUND' && message?.includes(`'${name}'`);
    if (!isMissing && !isLeftOut) throw cause;
    const remedy = `Run: npm install ${name}${isLeftOut ? ', and build again.' : ''}`;
    throw new Error(`This needs the package "${name}". ${remedy}`, { cause });
  }
}
