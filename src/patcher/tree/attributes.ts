import { attributeOf, findAll, nameOf, ofElement } from './dom.js';
import { inertDocument, parse } from './inert.js';
import type { Attribute } from './tree.js';
import { trustAttribute } from './trust.js';

function styleOf(element: Element): CSSStyleDeclaration | undefined {
  const { style } = element as Partial<ElementCSSInlineStyle>;
  return nameOf(element) === 'form' ? Reflect.get(HTMLElement.prototype, 'style', element) : style;
}

/** A strict Content-Security-Policy ignores a `style` attribute, but not the style object. */
function applyStyle(element: Element, text: string): void {
  const style = styleOf(element);
  const wanted = inertDocument().body.style;
  wanted.cssText = text;
  if (style && style.cssText !== wanted.cssText) style.cssText = wanted.cssText;
}

/** Gives effect to the `style` attributes in a new subtree. */
export function applyStyles(node: Node): void {
  for (const element of findAll(node, '[style]'))
    if (!styleOf(element)?.length) applyStyle(element, attributeOf(element, 'style')!);
}

/** The parser takes names, such as `@click`, that `setAttribute` refuses. */
function setOddAttribute(element: Element, name: string, value: string): void {
  const attribute = (parse(`<i ${name}>`).firstChild as Element).attributes[0]!.cloneNode() as Attr;
  attribute.value = value;
  Element.prototype.setAttributeNode.call(element, attribute);
}

export function setAttribute(element: Element, [name, text, namespace]: Attribute): void {
  const tagNamespace = ofElement(element, 'namespaceURI');
  const value = trustAttribute(nameOf(element), tagNamespace, name, text, namespace);
  try {
    if (namespace) Element.prototype.setAttributeNS.call(element, namespace, name, value);
    else Element.prototype.setAttribute.call(element, name, value);
  } catch (error) {
    if ((error as Error).name !== 'InvalidCharacterError') throw error;
    setOddAttribute(element, name, value);
  }
  if (name === 'style') applyStyle(element, text);
}

export function unsetAttribute(element: Element, [name, , namespace]: Attribute): void {
  // Without its attribute a modal dialog would be hidden, and still block the page.
  if (name === 'open' && element.matches('dialog:modal')) (element as HTMLDialogElement).close();
  const localName = namespace ? name.replace(/.*:/, '') : name;
  Element.prototype.removeAttributeNS.call(element, namespace ?? null, localName);
}
