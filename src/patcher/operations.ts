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

// The plan for a tree is a run of the operations below, each of three words too. Its old nodes are
// numbered as they are opened, from the root, which is 0. In its lists, INSERT counts among the
// plan's insertions and the others among those nodes, so MOVE can fetch from another parent.
// REMOVE also stands outside any list, at the end, for nodes that others first had to leave.

/** `CHILDREN, node, 0`: a list for its children follows, up to `END, 0, 0`. Insertion n is `~n`. */
export const CHILDREN = 5;
/** `OPEN, node, count`: its children, which must be so many, get the next numbers. These lead. */
export const OPEN = 7;
/** `SET_TEXT, node, value`, where `value` is an index in the plan's values. So for the next two. */
export const SET_TEXT = 8;
export const SET_ATTRIBUTE = 9;
export const UNSET_ATTRIBUTE = 10;

export const WORDS = 3;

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
