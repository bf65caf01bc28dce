import { bindingOf, type Convert } from './bindings.js';

/** What all calls of a tag function with the same names of props have in common. */
export interface Shape {
  /** lit-html updates in place where it meets the same array again. */
  strings: TemplateStringsArray;
  converters: Convert[];
}

/** Names that come from data could otherwise fill a server's memory. */
const MAX_SHAPES = 10_000;
const shapes = new Map<string, Shape>();

const isVoid = (tag: string): boolean =>
  /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/.test(tag);

/** The parser reads whatever is in an `<iframe>` as text, the marker of a binding too. */
export const takesChildren = (tag: string): boolean => !isVoid(tag) && tag !== 'iframe';

function createShape(tag: string, keys: string[]): Shape {
  const bindings = keys.map((key) => bindingOf(tag, key));
  const names = bindings.map(({ name }) => name.toLowerCase());
  // The parser would drop the second, and every later value would go to the wrong place.
  const repeated = keys.find((_, at) => names.indexOf(names[at]!) < at);
  if (repeated) throw new TypeError(`<${tag}> is given "${repeated}" twice, spelt in two ways.`);

  const strings = bindings.map(({ name }) => (name ? ` ${name}=` : ' '));
  if (takesChildren(tag)) strings.push('>', `</${tag}>`);
  else strings.push(isVoid(tag) ? '>' : `></${tag}>`);
  strings[0] = `<${tag}${strings[0]}`;
  return {
    // `raw` tells lit-html that these are a programmer's strings. Every name in them was checked.
    strings: Object.assign(strings, { raw: strings }),
    converters: bindings.map(({ convert }) => convert),
  };
}

export function shapeOf(tag: string, isSvg: boolean, keys: string[]): Shape {
  const id = JSON.stringify([tag, isSvg, keys]);
  let shape = shapes.get(id);
  if (!shape) {
    shapes.set(id, (shape = createShape(tag, keys)));
    if (shapes.size > MAX_SHAPES) shapes.delete(shapes.keys().next().value!);
  }
  return shape;
}
