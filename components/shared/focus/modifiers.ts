/** Whether a key is part of a shortcut. Shift does not count, as it only changes the key. */
export function hasModifier({ altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return altKey || ctrlKey || metaKey;
}

/** The event's `key`, which WebKit on Linux gives as `Unidentified` for Shift+Tab. */
export function keyOf({ key, code }: KeyboardEvent): string {
  return key === 'Unidentified' && code === 'Tab' ? code : key;
}

/** Which way an arrow key goes among the radios in `group`: 1 is forward, and -1 is back. */
export function arrowStep({ key }: KeyboardEvent, group: Element): number | undefined {
  const forward = group.matches(':dir(rtl)') ? -1 : 1;
  return { ArrowDown: 1, ArrowUp: -1, ArrowRight: forward, ArrowLeft: -forward }[key];
}
