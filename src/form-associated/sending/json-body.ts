import { isEqual, setAt, splitPath, valueAt } from '../../form/paths.js';
import type { Outgoing } from './types.js';

/** The typed values, with the pressed button and with what listeners did to the form's data. */
export function toJsonBody(
  { values, formData, entries, submitter }: Outgoing,
  isLeftOut: (name: string) => boolean,
): string {
  const body = JSON.parse(JSON.stringify(values));
  const button = submitter?.getAttribute('name');
  if (button && formData.has(button))
    setAt(body, splitPath(button), formData.getAll(button).at(-1));

  const before = new FormData();
  for (const entry of entries) before.append(...entry);
  for (const name of new Set([...before.keys(), ...formData.keys()])) {
    const now = formData.getAll(name);
    if (isEqual(now, before.getAll(name))) continue;
    const keys = splitPath(name);
    const isList = now.length > 1 || name.endsWith('[]') || Array.isArray(valueAt(body, keys));
    setAt(body, keys, isList ? now : now[0]);
  }

  for (const name of Object.keys(body)) if (isLeftOut(name)) delete body[name];
  return JSON.stringify(body);
}
