/** How long a pointer that was heading for a submenu may rest on another item, in milliseconds. */
const PATIENCE = 300;

interface Point {
  x: number;
  y: number;
}

/** Whether the line from one point through the next meets the near side of the box. */
function isHeadingFor(box: DOMRect, from: Point, to: Point): boolean {
  const side = from.x < box.left ? box.left : box.right;
  const steps = (side - from.x) / (to.x - from.x);
  const y = from.y + steps * (to.y - from.y);
  return steps > 0 && y >= box.top && y <= box.bottom;
}

/** Lets the pointer cut across other items on its way to an open submenu. */
export class HoverIntent {
  #last: Point | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Runs `action` now, or if the pointer is heading for `submenu`, only once it has stopped short. */
  follow({ x, y }: Point, submenu: Element | undefined, action: () => void): void {
    const from = this.#last;
    this.#last = { x, y };
    this.cancel();
    if (from && submenu && isHeadingFor(submenu.getBoundingClientRect(), from, { x, y }))
      this.#timer = setTimeout(action, PATIENCE);
    else action();
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }

  reset(): void {
    this.cancel();
    this.#last = undefined;
  }
}
