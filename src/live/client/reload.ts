import { isEdited, type Field } from './typing.js';

const STORAGE_KEY = 'tagwright:live';

/** Named fields, each with a key that counts those of one name. Secrets are never stored. */
function fieldsIn(root: Element): [key: string, field: Field][] {
  const counts = new Map<string, number>();
  return [
    ...root.querySelectorAll<Field>('[name]:not([slot=x-native], x-otp, [data-no-persist] *)'),
  ].flatMap((field) => {
    const name = field.getAttribute('name')!;
    const clues = `${field.getAttribute('type')} ${field.getAttribute('autocomplete')} ${name}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return /password|passwd|file |one-time|cc-|cv[vc]|card/i.test(clues)
      ? []
      : [[`${counts.get(name)} ${name}`, field]];
  });
}

const stateOf = (field: Field): 'checked' | 'value' =>
  field.matches('[type=checkbox], [type=radio], x-checkbox, x-switch') ? 'checked' : 'value';

/** Loads the page again, and keeps what has been typed for `restoreTyping`. */
export function reloadWithTyping(root: Element): void {
  const edited = fieldsIn(root).filter(([, field]) => isEdited(field));
  try {
    const values = edited.map(([key, field]) => [key, field[stateOf(field)]]);
    sessionStorage[STORAGE_KEY + location.pathname] = JSON.stringify(values);
  } finally {
    location.reload();
  }
}

export function restoreTyping(root: Element): void {
  try {
    const values = new Map(JSON.parse(sessionStorage[STORAGE_KEY + location.pathname]));
    delete sessionStorage[STORAGE_KEY + location.pathname];
    for (const [key, field] of fieldsIn(root)) {
      if (!values.has(key)) continue;
      Object.assign(field, { [stateOf(field)]: values.get(key) });
      field.dispatchEvent(new Event('input', { bubbles: true }));
    }
  } catch {
    // Nothing was kept, or there is no storage.
  }
}
