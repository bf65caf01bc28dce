const types = ['mousedown', 'click', 'dblclick'] as const;

function absorb(event: MouseEvent): void {
  const isSecond = event.detail === 2;
  if (isSecond) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  if (event.type === (isSecond ? 'dblclick' : 'mousedown'))
    for (const type of types) removeEventListener(type, absorb, true);
}

/**
 * Call with a click that removes something. If it turns out to be half of a double click, the other
 * half reaches nothing: by then another button has moved under the pointer.
 */
export function absorbDoubleClick({ detail }: MouseEvent): void {
  if (detail === 1) for (const type of types) addEventListener(type, absorb, true);
}
