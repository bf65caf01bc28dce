// React 18 writes every prop of a custom element as an attribute, and React 19 sets no property
// while it hydrates. So React gets only what both versions handle, and the rest is sorted here.
import type { Props, Tag } from './types.js';

export type Attributes = Record<string, string | undefined>;

export interface SortedProps {
  readonly forReact: Props;
  readonly properties: Props;
  /** Those that have no property on the tag, such as `id` and `aria-label`. */
  readonly attributes: Attributes;
  /** By the event's type. */
  readonly listeners: Record<string, (event: Event) => unknown>;
}

/** These attributes spell out both of their states. */
const SPELT_OUT = /^(aria-.*|data-.*|spellcheck|draggable|contenteditable)$/;

/** A controlled property also serves as the default, whose attribute a server can write. */
const DEFAULTS = { value: 'defaultValue', checked: 'defaultChecked', selected: 'defaultSelected' };

/** `onStepChange` for `x-step-change`. */
export function handlerName(type: string): string {
  return `on${type.slice(1).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())}`;
}

function toAttribute(name: string, value: unknown): string | undefined {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (typeof value !== 'boolean') return undefined;
  if (name === 'autocorrect') return value ? 'on' : 'off';
  if (SPELT_OUT.test(name)) return String(value);
  return value ? '' : undefined;
}

/** Returns the function that sorts the props of `tag`. */
export function propSorter(tag: Tag): (props: Props) => SortedProps {
  // React spells some in its own way, such as `autoComplete`.
  const properties = new Map(Object.keys(tag.properties).map((name) => [name.toLowerCase(), name]));
  const events = new Map(tag.events.map((type) => [handlerName(type), type]));
  return (props) => {
    const sorted: SortedProps = { forReact: {}, properties: {}, attributes: {}, listeners: {} };
    for (const [name, value] of Object.entries(props)) {
      if (value === undefined || /^(children|suppressHydrationWarning)$/.test(name)) continue;
      const lowerCase = name.toLowerCase();
      const property = properties.get(lowerCase);
      if (property) sorted.properties[property] = value;
      else if (lowerCase.startsWith('on')) {
        if (typeof value !== 'function') continue;
        const type = events.get(name) ?? (name.includes('-') ? name.slice(2) : undefined);
        if (type) sorted.listeners[type] = value;
        else sorted.forReact[name] = value;
      } else if (name === 'className') sorted.forReact.class = value;
      else if (name === 'style') sorted.forReact.style = value;
      else {
        const text = toAttribute(lowerCase, value);
        if (text !== undefined) sorted.attributes[lowerCase] = text;
      }
    }
    return sorted;
  };
}

/** The attributes that a tag starts with, and the properties that those cannot stand for. */
export function firstState(tag: Tag, sorted: SortedProps): [Attributes, Props] {
  const attributes = { ...sorted.attributes };
  const left: Props = {};
  const given = { ...sorted.properties };
  for (const [name, defaultName] of Object.entries(DEFAULTS))
    if (name in given && defaultName in tag.properties) given[defaultName] ??= given[name];
  for (const [name, value] of Object.entries(given)) {
    const attribute = tag.properties[name];
    const text = attribute ? toAttribute(attribute, value) : undefined;
    if (text !== undefined) attributes[attribute!] = text;
    else if (name in sorted.properties && !(attribute && (value === false || value === null)))
      left[name] = value;
  }
  return [attributes, left];
}

export function writeAttributes(element: Element, before: Attributes, now: Attributes): void {
  for (const name in { ...before, ...now }) {
    const text = now[name];
    if (text === before[name]) continue;
    if (text === undefined) element.removeAttribute(name);
    else element.setAttribute(name, text);
  }
}

function isSameValue(held: unknown, given: unknown): boolean {
  if (Array.isArray(given))
    return (
      Array.isArray(held) &&
      held.length === given.length &&
      given.every((item, at) => isSameValue(held[at], item))
    );
  // "1.50" is on its way to another number, and must not be rewritten.
  if (typeof given === 'number') return held !== '' && held !== null && Number(held) === given;
  return held === (given ?? '');
}

/** Leaves a control alone that holds `value` already, and so its caret and any text half typed. */
export function writeProperty(element: Props, name: string, value: unknown): void {
  if (name !== 'value' || !('typedValue' in element)) element[name] = value;
  else if (value === undefined) return;
  else if (typeof value === 'object' && value !== null) {
    if (!isSameValue(element.typedValue, value)) element.typedValue = value;
  } else {
    const wanted = Number.isNaN(value) ? '' : value;
    if (!isSameValue(element.value, wanted)) element.value = wanted;
  }
}

export function writeProperties(element: Element, before: Props, now: Props): void {
  for (const name of Object.keys({ ...before, ...now }))
    if (!Object.is(before[name], now[name])) writeProperty(element, name, now[name]);
}
