// A control in a group has two names: the one that is sent, which is spelt as the page spells its
// names, and the path of its field in the model.
import { splitPath } from '../../form/paths.js';

/** A name, taken apart after the prefix of a group. */
export interface Split {
  readonly rest: string;
  /** The name to send for this rest, or for another. */
  put(rest: string): string;
}

/** How a group names what is inside it. */
export interface Names {
  readonly path: string;
  /** Set in a list that names its entries for a back end other than `parse`. */
  readonly isForeign?: boolean | undefined;
  /** The paths of the groups, this or outer ones, in which numbers are keys and not indexes. */
  readonly keyedPaths?: readonly string[] | undefined;
  /** The name to send for a relative name. */
  spell(name: string): string;
  /** Takes apart a name that has the group's prefix already. */
  split(name: string): Split | undefined;
}

const asWritten = (name: string): string => name;

export const UNGROUPED: Names = {
  path: '',
  spell: asWritten,
  split: (rest) => ({ rest, put: asWritten }),
};

/** The place of a relative name in a pattern, with what joins it to the prefix. */
export const NAME_SLOT = /\[\{name\}\]|[-._]?\{name\}/;

/** Puts a name into a pattern such as `order[{name}]`. The name `.` is the group itself. */
export function fill(pattern: string, name: string): string {
  return pattern.replace(NAME_SLOT, (slot) => {
    if (/^[.[]/.test(name)) return name === '.' ? '' : name;
    if (slot[0] !== '[') return slot.slice(0, -'{name}'.length) + name;
    return `[${splitPath(name).join('][')}]${name.endsWith('[]') ? '[]' : ''}`;
  });
}

/** Names go on in brackets after a prefix that ends in one. */
export function patternAfter(prefix: string): string {
  return prefix.replace(/\[\]$/, '') + (prefix.endsWith(']') ? '[{name}]' : '.{name}');
}

/** What follows `keys` in a name, however they are spelt there. */
export function after(name: string, keys: readonly string[]): string | undefined {
  for (const key of keys) {
    const [text, found] = /^[.[]*([^.[\]]+)\]*/.exec(name) ?? [];
    if (found !== key) return;
    name = name.slice(text!.length);
  }
  return name;
}

/** Takes apart a name that is either relative or in full. */
export function locate(names: Names, name: string): Split {
  return names.split(name) ?? { rest: name, put: names.spell };
}

export function sentName(names: Names, name: string): string {
  const { rest, put } = locate(names, name);
  return name && put(rest);
}

/** The path of a name's field, for `splitPath`. It ends in `[]` if the field is a list. */
export function fieldPath(names: Names, name: string): string {
  return name && names.path ? `${names.path}.${locate(names, name).rest}` : name;
}

/** The names inside a group that is itself called `name` among `outer`. */
export function groupNames(outer: Names, name: string, isKeyed = false): Names {
  const keys = splitPath(locate(outer, name).rest);
  const pattern = patternAfter(sentName(outer, name));
  const path = [...splitPath(outer.path), ...keys].join('.');
  return {
    path,
    keyedPaths: isKeyed ? [...(outer.keyedPaths ?? []), path] : outer.keyedPaths,
    isForeign: outer.isForeign,
    spell: (name) => fill(pattern, name),
    split(name) {
      const whole = outer.split(name);
      const rest = whole && after(whole.rest, keys);
      if (!rest || !splitPath(rest, 1).length) return;
      return { rest, put: (other) => whole.put(whole.rest.slice(0, -rest.length) + other) };
    },
  };
}
