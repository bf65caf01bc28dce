import { closeGaps, splitPath } from '../form/paths.js';
import { ControlGroup, isField, nameOf } from './control-values.js';
import { elementsOf, type Listed } from './native-form.js';

/**
 * A form's controls by the path of their field, in document order. Nameless ones are under `''`.
 * Unless indexes are to be kept as written, `items[3]` and `items[7]` are rows 0 and 1.
 */
export function fieldGroups(form: HTMLFormElement, keepIndexes = false): Map<string, ControlGroup> {
  const controls = elementsOf(form).filter(isField);
  const written = controls.map((control) => splitPath(nameOf(control)));
  const byPath = new Map<string, Listed[]>();
  (keepIndexes ? written : closeGaps(written)).forEach((keys, at) => {
    const path = keys.join('.');
    if (!byPath.has(path)) byPath.set(path, []);
    byPath.get(path)!.push(controls[at]!);
  });
  return new Map([...byPath].map(([path, members]) => [path, new ControlGroup(members, form)]));
}
