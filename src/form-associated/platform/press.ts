let isPressed = false;
const waiting = new Set<() => void>();

function press(): void {
  isPressed = true;
}

function release(): void {
  isPressed = false;
  const actions = [...waiting];
  waiting.clear();
  for (const action of actions) action();
}

/** Mouse events, as focus moves between those two on a touch screen as well. */
export function watchPresses(): void {
  addEventListener('mousedown', press, true);
  // A drag or a native menu swallows the mouseup.
  for (const type of ['mouseup', 'dragend', 'contextmenu', 'keydown', 'input'])
    addEventListener(type, release, true);
}

/** Holds `action` back during a press: if it moved the pressed button, the click would be lost. */
export function afterPress(action: () => void): void {
  if (isPressed) waiting.add(action);
  else action();
}
