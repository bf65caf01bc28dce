// When two elements may be taken for one, as far as their own tag and attributes say.
import { HTML_NAMESPACE, type Attribute } from './tree.js';

export function valueOf(attributes: Attribute[], name: string): string | undefined {
  for (const attribute of attributes) if (attribute[0] === name) return attribute[1];
  return undefined;
}

function isNativeControl(tag: string): boolean {
  return tag === 'input' || tag === 'textarea' || tag === 'select';
}

/**
 * Elements of different kinds are never matched. Without a key, what was typed into one field must
 * not turn up in another, nor a tick at another value. Numbers in a name are left out, since rows
 * are numbered anew when one goes.
 */
export function kindOf(
  tag: string,
  namespace: string | null,
  attributes: Attribute[],
  isKeyed: boolean,
): string {
  let kind = namespace === HTML_NAMESPACE ? tag : `${tag} in ${namespace}`;
  const is = valueOf(attributes, 'is');
  if (is) kind += ` is ${is}`;
  if (isKeyed || !(isNativeControl(tag) || tag === 'option' || tag.includes('-'))) return kind;

  const name = valueOf(attributes, 'name');
  if (name) kind += ` named ${name.replace(/\d+/g, '')}`;
  const isChoice = /(checkbox|radio|option)$/.test(valueOf(attributes, 'type') ?? tag);
  return isChoice ? `${kind} for ${valueOf(attributes, 'value')}` : kind;
}

/** What tells a control from the others of its kind. Anything else has no such name. */
export function controlName(tag: string, attributes: Attribute[]): string | undefined {
  const isNative = isNativeControl(tag);
  if (!isNative && !tag.includes('-')) return undefined;
  const name = valueOf(attributes, 'name');
  if (name || !isNative) return name;
  return ['type', 'placeholder', 'aria-label'].map((clue) => valueOf(attributes, clue)).join();
}
