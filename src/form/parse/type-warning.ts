import { ANY, type Blueprint } from '../model/blueprint.js';
import { splitPath } from '../paths.js';

/** The paths that each definition's author has been told of. */
const warned = new WeakMap<object, Set<string>>();

/** The path as the definition has it, with `*` for a row or a free key. */
function patternOf(path: string, blueprint: Blueprint): string {
  const keys = splitPath(path).map((key) => {
    const parent = blueprint;
    blueprint = parent.below(key)!;
    return parent.children.has(key) ? key : ANY;
  });
  return keys.join('.');
}

/** Warns, once for each, of fields whose `min` or `max` has counted the digits of a number. */
export function warnOfMissingTypes(paths: string[], root: Blueprint, definition: object): void {
  const known = warned.get(definition) ?? new Set();
  warned.set(definition, known);
  for (const path of paths) {
    const pattern = patternOf(path, root);
    if (known.has(pattern)) continue;
    known.add(pattern);
    console.warn(
      `The field "${pattern}" has no type, so parse() reads it as text, and its min or max counts characters. Add types: { '${pattern}': 'number' } to the definition, or 'string' if that is meant.`,
    );
  }
}
