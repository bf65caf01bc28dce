const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** Rounded up, so that a file over a limit never seems to be within it. */
export function writeSize(bytes: number, locale: string): string {
  const amountIn = (power: number): number => Math.ceil((bytes * 10) / 1000 ** power) / 10;
  const power = units.findIndex((_, at) => amountIn(at) < 1000 || at === units.length - 1);
  return amountIn(power).toLocaleString([locale, 'en'], {
    style: 'unit',
    unit: units[power],
    unitDisplay: power ? 'short' : 'long',
  });
}

/** Each pick makes a new object of the same file, and a page is not told its path. */
export function identityOf({ name, size, lastModified }: File): string {
  return `${name}/${size}/${lastModified}`;
}

/** The files among anything that is assigned: a file, a list of them, or nothing. */
export function toFiles(value: unknown): File[] {
  const entries = Symbol.iterator in Object(value) ? [...(value as Iterable<unknown>)] : [value];
  // Not `instanceof`, which a file from another frame fails.
  const isFile = (entry: unknown): entry is File => Object(entry)[Symbol.toStringTag] === 'File';
  return [...new Set(entries)].filter(isFile);
}

export function toFileList(files: readonly File[]): FileList {
  // jsdom has no way to make a list.
  if (!globalThis.DataTransfer)
    return Object.assign([...files], { item: (index: number) => files[index] ?? null });
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer.files;
}
