/** Whether a key is Ctrl+A or ⌘A. A layout without Latin letters has it where A would be. */
export function isSelectAll({ key, code, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return (
    (ctrlKey || metaKey) && (/^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA')
  );
}
