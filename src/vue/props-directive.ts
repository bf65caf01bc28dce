import * as Vue from 'vue';
import type { ObjectDirective, VNode } from 'vue';
import { isDefined, toAttributes, whenDefined, type Tag } from './elements.js';

type Props = Record<string, unknown>;

/** What each element's template binds now. */
export const boundProps = new WeakMap<Element, Props>();

function write(element: Tag, name: string, value: unknown): void {
  const property = Vue.camelize(name);
  // A native property, such as `title`, would make the text "null" of it.
  const isRemoval = value == null && property in HTMLElement.prototype;
  const isProperty = isDefined(element) && property in element && !isRemoval;
  if (isProperty && Reflect.set(element, property, value)) return;
  for (const [attribute, text] of Object.entries(toAttributes({ [name]: value }))) {
    if (text === undefined) element.removeAttribute(attribute);
    else element.setAttribute(attribute, text);
  }
}

/** What falls through from a parent component is still in the vnode, and wins. */
function ownProps(props: Props, vnode: VNode): Props {
  return Object.fromEntries(
    Object.entries(props).filter(([name]) => !(name in (vnode.props ?? {}))),
  );
}

function writeAll(element: Tag): void {
  for (const [name, value] of Object.entries(boundProps.get(element)!))
    if (value !== undefined) write(element, name, value);
}

/**
 * Stands in for `v-bind`. Where Vue sees no property, as on a server, before the tag is defined or
 * under a hyphenated name, it writes "false", which turns a flag on, and "[object Object]".
 */
export const propsDirective: ObjectDirective<Tag, Props> = {
  beforeMount(element, { value }, vnode) {
    boundProps.set(element, ownProps(value, vnode));
    if (!isDefined(element)) writeAll(element);
    whenDefined(element, () => writeAll(element));
  },

  beforeUpdate(element, binding, vnode) {
    const before = boundProps.get(element)!;
    const props = ownProps(binding.value, vnode);
    boundProps.set(element, props);
    for (const [name, value] of Object.entries(props)) {
      // As on a native input, a bound value is put back after an edit that the app did not take.
      const hasStrayed = name === 'value' && value != null && String(element.value) !== `${value}`;
      if (hasStrayed || !Object.is(value, before[name])) write(element, name, value);
    }
  },

  getSSRProps: ({ value }) => toAttributes(value),
};
