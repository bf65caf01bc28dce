import * as Vue from 'vue';

export type Tag = HTMLElement & Record<string, unknown>;

export const isDefined = (element: Element): boolean => element.matches(':defined');

/** Runs `action` once the element is of its class: at once, if it is already. */
export function whenDefined(element: Element, action: () => void): void {
  if (isDefined(element)) return action();
  customElements.whenDefined(element.localName).then(() => {
    // Only elements in a document upgrade by themselves, and `<KeepAlive>` takes its own out.
    customElements.upgrade(element);
    action();
  });
}

/** `validateOn` has the attribute `validate-on`, but these are named as native ones are. */
const unhyphenated = /^(readOnly|(min|max)Length|dirName|tabIndex|noValidate|form[A-Z]\w+)$/;

function attributeName(name: string): string {
  const property = Vue.camelize(name).replace(/^default(?=Value$|Checked$|Selected$)/, '');
  return (
    unhyphenated.test(property) ? property : property.replace(/\B[A-Z]/g, '-$&')
  ).toLowerCase();
}

function toAttribute(name: string, value: unknown): string | undefined {
  if (typeof value === 'boolean' && name !== 'value') return value ? '' : undefined;
  if (/^(string|number|bigint|boolean)$/.test(typeof value)) return String(value);
}

/** The attributes that stand for these properties. One that should be absent is `undefined`. */
export function toAttributes(props: Record<string, unknown>): Record<string, string | undefined> {
  return Object.fromEntries(
    Object.entries(props).map(([name, value]) => [attributeName(name), toAttribute(name, value)]),
  );
}
