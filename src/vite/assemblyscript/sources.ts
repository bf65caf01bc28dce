import { readFile } from 'node:fs/promises';

/** The text of each file that the compiler asked for, or `null` where there was none. */
export type Sources = Map<string, string | null>;

export async function readSource(path: string): Promise<string | null> {
  try {
    return (await readFile(path, 'utf8')).replace(/^\uFEFF/, '');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'EISDIR') return null;
    throw error;
  }
}

export async function areUnchanged(sources: Sources): Promise<boolean> {
  for (const [path, text] of sources) if ((await readSource(path)) !== text) return false;
  return true;
}
