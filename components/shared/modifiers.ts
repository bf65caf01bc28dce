/** Whether a key is part of a shortcut. Shift does not count, as it only changes the key. */
export function hasModifier({ altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return altKey || ctrlKey || metaKey;
}
