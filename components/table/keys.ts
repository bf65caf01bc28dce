import { keyOf } from '../shared/focus/modifiers.js';
import { isSelectAll } from '../shared/choice/select-all.js';
import type { Actions } from './actions.js';
import { OWN, isFromOverlay } from './content.js';
import { HEADER, type Cursor, type Position } from './cursor.js';

/** The keys of the data grid pattern. */
export class Keys<Row extends object> {
  readonly #cursor: Cursor;
  readonly #actions: Actions<Row>;
  readonly #pageSize: () => number;

  constructor(cursor: Cursor, actions: Actions<Row>, pageSize: () => number) {
    this.#cursor = cursor;
    this.#actions = actions;
    this.#pageSize = pageSize;
  }

  readonly onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.isComposing || event.altKey) return;
    const isHandled = (event.target as Element).matches(OWN)
      ? this.#move(event) || this.#act(event)
      : this.#leaveControl(event);
    if (isHandled) event.preventDefault();
  };

  /** Tab scrolls to the cell by itself, but may leave it under the header. */
  readonly onKeyUp = (event: KeyboardEvent): void => {
    if (keyOf(event) === 'Tab' && event.target === this.#cursor.stop)
      this.#cursor.moveTo(this.#cursor);
  };

  /** A link or control in a cell keeps every other key for itself. */
  #leaveControl(event: KeyboardEvent): boolean {
    if ((event.key !== 'Escape' && event.key !== 'F2') || isFromOverlay(event)) return false;
    this.#cursor.moveTo(this.#cursor);
    return true;
  }

  #move(event: KeyboardEvent): boolean {
    const cursor = this.#cursor;
    const destination = this.#destinationOf(event);
    if (!destination) return false;
    const from = cursor.row;
    const isExtending = event.shiftKey && this.#actions.isMultiple && from !== HEADER;
    const row = isExtending ? Math.max(0, destination.row) : destination.row;
    cursor.moveTo({ ...destination, row });
    if (isExtending && cursor.row !== from) this.#actions.extendTo(cursor.row, from);
    return true;
  }

  #destinationOf({ key, ctrlKey, metaKey, currentTarget }: KeyboardEvent): Position | undefined {
    const { row, column, end } = this.#cursor;
    if (ctrlKey || metaKey) {
      if (key === 'Home') return { row: HEADER, column: 0 };
      return key === 'End' ? end : undefined;
    }
    const right = getComputedStyle(currentTarget as Element).direction === 'rtl' ? -1 : 1;
    const destinations: Record<string, Position> = {
      ArrowUp: { row: row - 1, column },
      ArrowDown: { row: row + 1, column },
      ArrowLeft: { row, column: column - right },
      ArrowRight: { row, column: column + right },
      Home: { row, column: 0 },
      End: { row, column: end.column },
      PageUp: { row: row === HEADER ? row : Math.max(0, row - this.#pageSize()), column },
      PageDown: { row: row + this.#pageSize(), column },
    };
    return destinations[key];
  }

  #act(event: KeyboardEvent): boolean {
    const { key } = event;
    const cursor = this.#cursor;
    const actions = this.#actions;
    if (event.ctrlKey || event.metaKey) {
      if (!isSelectAll(event) || !actions.isMultiple) return false;
      if (!event.repeat) actions.toggleAll();
      return true;
    }
    if (key === 'F2') return cursor.enter();
    if (key !== 'Enter' && key !== ' ') return false;
    if (event.repeat) return true;

    if (cursor.row === HEADER) actions.pressHeader(cursor.column);
    else if (key === ' ') actions.toggle(cursor.row);
    else if (!cursor.enter()) actions.pressRow(cursor.row);
    return true;
  }
}
