// A server names a field after its own model, which is seldom quite the name that the form sent.
import type { SubmitAttempt } from '../../form/model/submit-attempt.js';
import { isIndex, splitPath } from '../../form/paths.js';
import { labelOf } from '../binding/problems.js';
import type { FormHost } from '../form/form-host.js';
import type { AnswerError } from './read-answer.js';

/** The keys under which frameworks put the errors of an object as a whole. */
const WHOLE = /^(base|__all__|non_?field_?errors|__root__|\$)$/i;

/** Rails sends the rows of `items` as `items_attributes`. */
const fold = (keys: readonly string[]): string =>
  keys.map((key) => key.replace(/_attributes$|[-_]/g, '').toLowerCase()).join('.');

/** The names that were sent, and all that they are nested in. */
class SentNames {
  readonly #exact = new Set<string>();
  readonly #folded = new Map<string, string[]>();
  /** What a server may have left off the front: `order`, or JSON:API's `data.attributes`. */
  readonly #roots = new Map<string, string[]>();

  constructor(names: Iterable<string>) {
    for (const keys of Array.from(names, (name) => splitPath(name))) {
      keys.forEach((key, at) => {
        const outer = keys.slice(0, at + 1);
        this.#exact.add(outer.join('.'));
        if (!this.#folded.has(fold(outer))) this.#folded.set(fold(outer), outer);
        const isRoot = at < keys.length - 1 && (!at || (at === 1 && key === 'attributes'));
        if (isRoot) this.#roots.set(outer.join('.'), outer);
      });
    }
  }

  isExact(keys: string[]): boolean {
    return this.#exact.has(keys.join('.'));
  }

  /** The sent name that `keys` means. Keys beyond what was sent stay as they are. */
  match(keys: string[]): string[] | undefined {
    const roots = [...this.#roots.values()];
    const inner = keys.length > 1 && !this.#lookUp(keys.slice(0, 1)) ? [keys.slice(1)] : [];
    for (const name of [keys, ...inner]) {
      const own = this.#matchBelow([], name);
      if (own) return own;
      const rooted = roots.map((root) => this.#matchBelow(root, name)).filter(Boolean);
      // With both `billing.city` and `shipping.city`, an error for `city` belongs to neither.
      if (rooted.length) return rooted.length === 1 ? rooted[0] : undefined;
    }
  }

  #matchBelow(root: string[], keys: string[]): string[] | undefined {
    for (let length = keys.length; length; length--) {
      const found = this.#lookUp([...root, ...keys.slice(0, length)]);
      if (found) return [...found, ...keys.slice(length)];
    }
  }

  /** The error of an association, `shop` or `tags`, is that of the field `shop_id` or `tag_ids`. */
  #lookUp(keys: string[]): string[] | undefined {
    if (this.isExact(keys)) return keys;
    const name = fold(keys);
    return [name, `${name}id`, `${name.replace(/s$/, '')}ids`]
      .map((each) => this.#folded.get(each))
      .find(Boolean);
  }
}

export interface FieldMatcher {
  has(name: string): boolean;
  /** Groups messages by the name of their field, as `setErrors` takes them. */
  byPath(errors: AnswerError[]): Record<string, string[]>;
}

/** `isJson` says that the server saw the values, in which a row's index is its place. */
export function matchFields(
  form: FormHost,
  { sent, renumbered }: SubmitAttempt,
  isJson: boolean,
): FieldMatcher {
  const { groups, bindings } = form.binder.peek()!;
  const groupPaths = groups.peek().map(({ field }) => field.path);
  // A list without rows has sent nothing, and can be refused for just that.
  const names = new SentNames([...sent.keys(), ...groupPaths]);

  /** Rails leaves out the index, as in `items.sku`. With several rows, the list has to say it. */
  function placeInList(keys: string[], message: string): AnswerError {
    const at = keys.findIndex((_, depth) => !names.isExact(keys.slice(0, depth + 1)));
    const [list, rest] = [keys.slice(0, at), keys.slice(at)];
    const first = at > 0 && !isIndex(rest[0]!) && names.match([...list, '0', ...rest]);
    if (!first || !names.isExact(first)) return { name: keys.join('.'), message };
    if (!names.isExact([...list, '1'])) return { name: first.join('.'), message };
    const path = sent.get(first.join('.'))?.()?.path;
    const control = bindings.get(path!)?.controls[0];
    return {
      name: list.join('.'),
      message: `${control ? labelOf(control) : rest.join('.')}: ${message}`,
    };
  }

  function place({ name, message }: AnswerError): AnswerError {
    const keys = splitPath(name);
    if (names.isExact(keys)) return { name, message };
    const match = names.match(keys);
    if (match && names.isExact(match)) return { name: match.join('.'), message };
    if (WHOLE.test(keys.at(-1) ?? '')) {
      const whole = place({ name: keys.slice(0, -1).join('.'), message });
      // `order.base` is about the form, unless a group stands for `order`.
      return keys.length === 2 && !groupPaths.includes(whole.name) ? { name: '', message } : whole;
    }
    return match ? placeInList(match, message) : { name, message };
  }

  /** Other servers repeat the index in a row's names. Rails counts the rows as they came. */
  function toPlace(name: string): string {
    const keys = splitPath(name);
    const length = keys.findLastIndex(isIndex) + 1;
    const row = keys.slice(0, length).join('.');
    const path = !isJson && !row.includes('_attributes.') && renumbered.get(row);
    return path ? [path, ...keys.slice(length)].join('.') : name;
  }

  return {
    has: (name) => WHOLE.test(name) || names.match(splitPath(name)) !== undefined,
    byPath(errors) {
      const byPath = new Map<string, string[]>();
      for (const { name, message } of errors.map(place)) {
        const path = toPlace(name);
        if (!byPath.get(path)?.push(message)) byPath.set(path, [message]);
      }
      return Object.fromEntries(byPath);
    },
  };
}
