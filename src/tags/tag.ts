import { nothing, type TemplateResult } from 'lit-html';
import { isDirectiveResult, isTemplateResult } from 'lit-html/directive-helpers.js';
import { html, svg } from '../element/template.js';
import { computed } from '../signals/computed.js';
import { isSignal } from '../signals/signal.js';
import { asChild } from './bindings.js';
import { shapeOf, takesChildren } from './shape.js';
import type { TagFunction } from './types.js';

const validName = /^[a-z][\p{L}\p{N}_.-]*$/iu;
/** Their content is code, or text that the parser does not unescape, or not a child at all. */
const unbindable = /^(script|style|template|noscript|noembed|noframes|plaintext|xmp)$/i;

function isProps(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === Object.prototype || prototype === null;
  return isPlain && !isTemplateResult(value) && !isDirectiveResult(value);
}

function textOf(child: unknown): string {
  if (isSignal(child)) return textOf(child.value);
  if (Array.isArray(child)) return child.map(textOf).join('');
  if (child == null || child === nothing || typeof child === 'boolean') return '';
  if (typeof child !== 'object') return String(child);
  throw new TypeError('<textarea> and <title> hold only text.');
}

/** The one value that stands for all of an element's children, however many they are. */
function contentOf(tag: string, children: unknown[]): unknown {
  // In these, the markers between the items of a list would be read as text.
  if (tag === 'textarea' || tag === 'title') {
    const hasSignal = children.flat(Infinity).some(isSignal);
    return hasSignal ? computed(() => textOf(children)) : textOf(children);
  }
  return children.map(asChild);
}

function tagFunction<Host>(name: string, isSvg: boolean): TagFunction<Host> {
  if (typeof name !== 'string' || !validName.test(name))
    throw new TypeError(`${JSON.stringify(name)} is not the name of an element.`);
  if (unbindable.test(name)) throw new TypeError(`<${name}> cannot be made by a tag function.`);
  const tag = isSvg ? name : name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const isEmpty = !takesChildren(tag);

  return (...children: unknown[]): TemplateResult => {
    const props = isProps(children[0]) ? (children.shift() as Record<string, unknown>) : {};
    const keys = Object.keys(props);
    const { strings, converters } = shapeOf(tag, isSvg, keys);
    const values = keys.map((key, at) => converters[at]!(props[key]));
    if (!isEmpty) values.push(contentOf(tag, children));
    else if (children.length) throw new TypeError(`<${tag}> cannot have children.`);
    return (isSvg ? svg : html)(strings, ...values);
  };
}

/** The function for any HTML element, such as a custom one: `tag('x-input')({ label: 'Name' })`. */
export function tag<Name extends string>(
  name: Name,
): TagFunction<Name extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Name] : Element> {
  return tagFunction(name, false);
}

/** The function for any element inside an `<svg>`, such as `svgTag('feBlend')` or `svgTag('a')`. */
export function svgTag<Name extends string>(
  name: Name,
): TagFunction<Name extends keyof SVGElementTagNameMap ? SVGElementTagNameMap[Name] : SVGElement> {
  return tagFunction(name, true);
}
