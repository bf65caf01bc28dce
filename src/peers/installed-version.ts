// An app's build replaces this module with the versions that it has bundled.

/**
 * The version of the package that an import of `name` gets. It is unknown if the package is
 * missing or bundled, or if the runtime has no file system.
 */
export function installedVersion(name: string): string | undefined {
  try {
    // A static import would keep `tagwright/server` from loading outside Node.
    const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
    // Many packages do not export their package.json, so look for it above their entry point.
    let file = new URL('package.json', import.meta.resolve(name));
    for (let previous; file.href !== previous; file = new URL('../package.json', file)) {
      previous = file.href;
      const manifest = existsSync(file) && JSON.parse(readFileSync(file, 'utf8'));
      if (manifest.name === name) return manifest.version;
    }
  } catch {
    // Importing the package reports what is wrong, if anything is.
  }
  return undefined;
}
