/** The edits that turn one word into the other. Swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        at(i - 1, j) + 1,
        at(i, j - 1) + 1,
        at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
        isSwap ? at(i - 2, j - 2) + 1 : Infinity,
      );
    }
  }
  return at(a.length, b.length);
}

const lettersOf = (word: string): string => word.toLowerCase().replaceAll('-', '');

/** Asks whether the nearest of `known` was meant, if any is near. */
export function suggest(typed: string, known: readonly string[]): string | undefined {
  const letters = lettersOf(typed);
  const gapTo = (word: string): number =>
    letters.length > 2 && lettersOf(word).startsWith(letters)
      ? 1
      : distance(letters, lettersOf(word));
  const [nearest] = known.toSorted((a, b) => gapTo(a) - gapTo(b));
  const isNear = nearest !== undefined && gapTo(nearest) <= Math.ceil(letters.length / 4);
  return isNear ? `Did you mean "${nearest}"?` : undefined;
}

/** Says that `typed` is not one of `known`, and what is. */
export function notOneOf(what: string, typed: string, known: readonly string[]): string {
  const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(known);
  return `There is no ${what} "${typed}". ${suggest(typed, known) ?? `Use ${choices}.`}`;
}
