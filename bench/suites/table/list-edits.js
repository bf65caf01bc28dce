/**
 * The edits that only rearrange rows, for a table that renders from an array. `update` takes a
 * function from the old array to the new.
 */
export function listEdits(update) {
  return {
    clear: () => update(() => []),
    remove: (index) => update((rows) => rows.toSpliced(index, 1)),
    swap: (a, b) => update((rows) => rows.with(a, rows[b]).with(b, rows[a])),
    rotate: (count) => update((rows) => rows.slice(count).concat(rows.slice(0, count))),
    move: (moves) =>
      update((rows) => {
        const moved = rows.slice();
        for (const { from, to } of moves) moved.splice(to, 0, ...moved.splice(from, 1));
        return moved;
      }),
  };
}
