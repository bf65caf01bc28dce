/** Whether a key is part of a shortcut. Shift does not count, as it only changes the key. */
export function hasModifier({ altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return altKey || ctrlKey || metaKey;
}

/** The event's `key`, which WebKit on Linux gives as `Unidentified` for Shift+Tab. */
export function keyOf({ key, code }: KeyboardEvent): string {
  return key === 'Unidentified' && code === 'Tab' ? code : key;
}
