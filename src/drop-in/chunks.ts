/** The drop-in's files. The build fills this in, from scripts/drop-in/chunk-table.mjs. */
declare const CHUNK_TABLE: {
  /** Each URL is also in a literal `import()`, for a bundler to follow. Only a tag's own file repeats it, for a retry. */
  files: [url: string, load: () => Promise<Exports>][];
  /** For each tag, the index of its own file and then of all that it imports. */
  tags: Record<string, number[]>;
  /** The same for the module that takes over from a server's native controls. */
  natives: number[];
};

type Exports = Record<string, unknown>;

export const chunks = CHUNK_TABLE;

/** In milliseconds. */
const RETRY_DELAYS = [250, 1000];

let retries = 0;

/** Where a tag's own file is fetched from, which the page's import map may have changed. */
export function urlOf(index: number): string {
  const [url] = chunks.files[index]!;
  // A bundler may have emptied `import.meta`.
  return import.meta.resolve?.(url) ?? url;
}

/** Asks for a module and all that it imports at once, instead of a level at a time. */
async function importAll(indexes: number[]): Promise<Exports> {
  return (await Promise.all(indexes.map((index) => chunks.files[index]![1]())))[0]!;
}

/**
 * Firefox 140 and Chromium 143 remember that a module failed and never fetch it again, so the
 * module is asked for under a new URL. Those that it imports cannot be given one.
 */
function importAfresh([index]: number[]): Promise<Exports> {
  const url = `${urlOf(index!)}?retry=${++retries}`;
  return import(url);
}

/** Rejects when the last retry has failed. */
export async function importWithRetries(indexes: number[]): Promise<Exports> {
  let attempt = importAll(indexes);
  for (const delay of RETRY_DELAYS) {
    attempt = attempt.catch(async () => {
      await new Promise((resolve) => setTimeout(resolve, delay));
      return importAll(indexes).catch(() => importAfresh(indexes));
    });
  }
  return attempt;
}
