/** The path of the `mousedown`, until its press ends. Firefox sets `:active` too late to tell. */
let pressed: EventTarget[] | undefined;
const waiting = new Set<() => void>();

function press(event: Event): void {
  pressed = event.composedPath();
}

function release({ type, target }: Event): void {
  // A control that loses focus to the press may fire `input`, and the press goes on.
  if (type === 'input' && !pressed?.includes(target!)) return;
  pressed = undefined;
  const actions = [...waiting];
  waiting.clear();
  for (const action of actions) action();
}

/** Follows mouse events, because focus moves between those two on a touch screen as well. */
export function watchPresses(): void {
  addEventListener('mousedown', press, true);
  // A drag or a native menu swallows the mouseup.
  for (const type of ['mouseup', 'dragend', 'contextmenu', 'keydown', 'keyup', 'input'])
    addEventListener(type, release, true);
}

export function isPressed(): boolean {
  return pressed !== undefined;
}

/** Holds `action` back during a press: if it moved the pressed button, the click would be lost. */
export function afterPress(action: () => void): void {
  if (pressed) waiting.add(action);
  else action();
}
