import type { Actions } from './actions.js';
import { OWN, isOnControl } from './content.js';
import { HEADER, type Cursor } from './cursor.js';

/** What presses on a table do. */
export class Pointer<Row extends object> {
  readonly #cursor: Cursor;
  readonly #actions: Actions<Row>;

  constructor(cursor: Cursor, actions: Actions<Row>) {
    this.#cursor = cursor;
    this.#actions = actions;
  }

  readonly onMouseDown = (event: MouseEvent): void => {
    // The browser would select all the text in the range as well.
    if (event.shiftKey && this.#actions.isMultiple && !isOnControl(event)) event.preventDefault();
  };

  readonly onClick = (event: MouseEvent): void => {
    const position = this.#cursor.positionOf(event);
    if (!position || event.defaultPrevented || isOnControl(event)) return;
    const actions = this.#actions;
    const { row, column } = position;
    this.#cursor.focusAt(position);

    if (row === HEADER) actions.pressHeader(column);
    else if (event.shiftKey && actions.isMultiple) actions.extendTo(row);
    else if (actions.isCheckboxes(column)) actions.toggle(row);
    else if ((event.ctrlKey || event.metaKey) && (actions.isMultiple || actions.isSingle))
      actions.toggle(row);
    else if (event.detail < 2 && !isSelectingText(event)) actions.pressRow(row);
  };

  /** Gives text that is cut short a tooltip. */
  readonly onPointerOver = ({ target }: PointerEvent): void => {
    const text = (target as Element).closest<HTMLElement>(`:is(.heading, .cell)${OWN}`);
    if (!text) return;
    if (text.scrollWidth > text.clientWidth) text.title = text.innerText.trim();
    else text.removeAttribute('title');
  };
}

/** Whether a click is the end of a drag over text. */
function isSelectingText(event: MouseEvent): boolean {
  return event.detail > 0 && Boolean(getSelection()?.toString());
}
