import { closeGaps, splitPath } from '../../form/paths.js';
import { ControlGroup, isField, nameOf } from './control-values.js';
import { elementsOf, type Listed } from '../platform/native-form.js';

export interface GroupingOptions {
  /** For controls that have not joined their form yet. */
  elements?: Listed[];
  includes?(control: Listed): boolean;
  /** Where this says no, `items[3]` and `items[7]` are rows 0 and 1, as they are to `parse`. */
  keepsIndexes?(control: Listed, keys: string[]): boolean;
}

/** A form's controls by the path of their field, in document order. Nameless ones are under `''`. */
export function fieldGroups(
  form: HTMLFormElement | null,
  {
    elements = elementsOf(form!),
    includes = () => true,
    keepsIndexes = () => true,
  }: GroupingOptions = {},
): Map<string, ControlGroup> {
  const controls = elements.filter((element) => isField(element) && includes(element));
  const written = controls.map((control) => splitPath(nameOf(control)));
  const closed = closeGaps(written);
  const byPath = new Map<string, Listed[]>();
  controls.forEach((control, at) => {
    const path = (keepsIndexes(control, written[at]!) ? written : closed)[at]!.join('.');
    if (!byPath.has(path)) byPath.set(path, []);
    byPath.get(path)!.push(control);
  });
  return new Map([...byPath].map(([path, members]) => [path, new ControlGroup(members, form)]));
}
