/**
 * A plan is a stream of 32-bit words: operations of three words, `code, index, count`, and then
 * END. All removals come first. The other operations each describe the next `count` rows of the
 * new list, from first to last. `index` is in the old list, except for INSERT.
 */
export type Operations = ArrayLike<number>;

export const END = 0;
/** These old rows go. */
export const REMOVE = 1;
/** These old rows come next, and are already in place. */
export const KEEP = 2;
/** These old rows come next, and have to be moved there. */
export const MOVE = 3;
/** These rows of the new list come next, and have to be made. */
export const INSERT = 4;

const WORDS = 3;

/** What the interpreter edits. Without `before`, a row goes to the end. */
export interface RowEditor<Row> {
  remove(row: Row): void;
  move(row: Row, before: Row | undefined): void;
  insert(index: number, before: Row | undefined): Row;
}

/** Carries a plan out on `rows`, and returns the new list. */
export function applyOperations<Row>(
  operations: Operations,
  rows: readonly Row[],
  editor: RowEditor<Row>,
): Row[] {
  const result: Row[] = [];
  // Rows are placed ahead of the next one that stays put.
  let nextKeep = 0;
  for (let at = 0, code; (code = operations[at]) !== END; at += WORDS) {
    while (nextKeep < at || (operations[nextKeep] !== KEEP && operations[nextKeep] !== END)) {
      nextKeep += WORDS;
    }
    const before = operations[nextKeep] === KEEP ? rows[operations[nextKeep + 1]!] : undefined;

    const first = operations[at + 1]!;
    for (let index = first; index < first + operations[at + 2]!; index++) {
      if (code === REMOVE) editor.remove(rows[index]!);
      else result.push(code === INSERT ? editor.insert(index, before) : rows[index]!);
      if (code === MOVE) editor.move(rows[index]!, before);
    }
  }
  return result;
}
