/** idiomorph and htmx 4 keep spare nodes in a hidden `<div>` beside the body while they work. */
function isMorphing(): boolean {
  return [...document.documentElement.children].some((child) => child.matches('div[hidden]'));
}

/** idiomorph, which Turbo uses too, gives every input the new markup's value. htmx 4 and others do not. */
function isIdiomorph(): boolean {
  const { htmx } = window as { htmx?: { version: string } };
  return isMorphing() && !(parseInt(htmx?.version ?? '') >= 4);
}

/**
 * Call when something has rewritten a control's attributes. Once that has finished, `action` is told
 * whether it replaces what was entered in a native control, or `undefined` if that depends on the markup.
 */
export function afterMorph(control: Element, action: (replacesEdits?: boolean) => void): void {
  if (!isIdiomorph()) return queueMicrotask(action);
  // With `ignoreActiveValue` it goes no further into the focused element, and so leaves this child.
  const probe = control.matches(':focus-within') ? control.appendChild(new Comment('?')) : null;
  queueMicrotask(() => {
    const isSpared = probe?.parentNode === control && probe.data === '?';
    if (isSpared) probe.remove();
    action(!isSpared);
  });
}
