import type { CSSResultGroup } from '../../../element/styles.js';
import { joinText, textOf } from '../../../form-associated/naming/outside-text.js';
import { rolesOf } from '../../../form-associated/roles.js';
import { NATIVE_SLOT, RESTORE } from '../../../hydrate/natives.js';
import type { ServerElement } from '../dom/element.js';
import { createElement } from '../dom/natives.js';
import type { ServerNode } from '../dom/node.js';

export type Attributes = Record<string, string | boolean | null | undefined>;

/** The styles that show a tag's native control, and that go when it does. */
export const nativeStyles = new WeakMap<ServerElement, CSSResultGroup>();

export function element(
  tag: string,
  attributes: Attributes,
  ...children: (ServerNode | string)[]
): ServerElement {
  const made = createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value != null && value !== false) made.setAttribute(name, value === true ? '' : value);
  made.append(...children);
  return made;
}

/** What belongs to the tag's own input, or to scripts. */
const NOT_COPIED = /^(id|part|class|name|role|list|value|disabled|aria-.*)$/;

/** A native control like the one inside the tag, with `attributes` added. */
export function copyOfInput(tag: Element, attributes: Attributes): ServerElement {
  const inner = rolesOf(tag).control!.control as unknown as ServerElement;
  const copied = inner.attributes.filter(({ name }) => !NOT_COPIED.test(name));
  return element(inner.localName, {
    ...Object.fromEntries(copied.map(({ name, value }) => [name, value])),
    ...attributes,
  });
}

/** The text that a part shows, through any slots. */
export function textIn(tag: ServerElement, part: string): string {
  const found = tag.shadowRoot!.querySelector(part) as unknown as Element | null;
  return joinText([found && textOf(found)]);
}

/** Changes the attributes of a part for as long as the native control is there. */
export function meanwhile(part: ServerElement, attributes: Record<string, string | null>): void {
  const before = Object.keys(attributes).map((name) => [name, part.getAttribute(name)]);
  part.setAttribute(RESTORE, JSON.stringify(Object.fromEntries(before)));
  for (const [name, text] of Object.entries(attributes)) {
    if (text === null) part.removeAttribute(name);
    else part.setAttribute(name, text);
  }
}

export interface StandIn {
  natives: ServerElement[];
  /** Without them, the natives are sent but not shown. */
  styles?: CSSResultGroup;
  /** Selects the element in the shadow root that they are shown after. */
  after?: string;
  /** Whether the slot poses as that element, so that the natives can inherit its look. */
  isLookalike?: boolean;
}

/** Makes native controls children of a tag, where its form finds them, and shows them in it. */
export function placeStandIn(tag: ServerElement, standIn: StandIn): void {
  const { natives, styles, after = '[part~=control]', isLookalike } = standIn;
  for (const native of natives) native.setAttribute('slot', NATIVE_SLOT);
  tag.append(...natives);
  const model = styles && tag.shadowRoot!.querySelector(after);
  if (!model) return;

  const look = isLookalike ? ['id', 'class', 'part'] : [];
  const slot = element('slot', {
    ...Object.fromEntries(look.map((name) => [name, model.getAttribute(name)])),
    name: NATIVE_SLOT,
  });
  const parent = model.parentNode!;
  parent.insertBefore(slot, parent.childNodes[parent.childNodes.indexOf(model) + 1] ?? null);
  nativeStyles.set(tag, styles);
}
