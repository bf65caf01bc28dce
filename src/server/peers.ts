/** Loads an optional peer dependency. If it is not installed, the error says what to install. */
export async function importPeer<Module>(
  name: string,
  load: () => Promise<Module>,
): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    const { code, message } = cause as { code?: string; message?: string };
    if (code !== 'ERR_MODULE_NOT_FOUND' || !message?.includes(`'${name}'`)) throw cause;
    throw new Error(`This needs the package "${name}". Run: npm install ${name}`, { cause });
  }
}
