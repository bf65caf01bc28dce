import { valueOf } from '../../patcher/tree/kinds.js';
import { escapeHtml } from '../../server/shell.js';
import {
  HANDLERS,
  OWN,
  PROPERTIES,
  type LiveAttribute,
  type LiveElement,
  type LiveNode,
} from '../protocol.js';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** What an element and those around it are. */
interface Place {
  isInTag?: boolean;
  hasSubmitHandler?: boolean;
}

/** What shows a property before any script runs. `undefined` if no attribute can. */
function standIn([name, json]: LiveAttribute): LiveAttribute[] | undefined {
  if (!/^\.(value|checked|selected|disabled|hidden|open)$/.test(name)) return;
  const value: unknown = JSON.parse(json);
  if (name !== '.value') return value ? [[name.slice(1), '']] : [];
  if (value === null) return [];
  return typeof value === 'object' ? undefined : [['value', `${value}`]];
}

function attributesOf([tag, , given]: LiveElement, place: Place): LiveAttribute[] {
  const properties = given.filter(([name]) => name[0] === '.');
  // Markup from trustedHTML() must not be able to set properties, even where a sanitiser lets it by.
  const attributes = given.filter(([name]) => name[0] !== '.' && name !== PROPERTIES);
  attributes.push(...properties.flatMap((property) => standIn(property) ?? []));

  // Before the client has loaded, the form would put what is typed, passwords too, into the address.
  const hasFallback = given.some(([name]) => name === 'method' || name === 'action');
  if (tag === 'form' && place.hasSubmitHandler && !hasFallback)
    attributes.push(['method', 'dialog']);

  if (place.isInTag) attributes.push([OWN, attributes.map(([name]) => name).join(' ')]);
  const unshown = tag.includes('-') ? properties.filter((property) => !standIn(property)) : [];
  if (unshown.length) attributes.push([PROPERTIES, JSON.stringify(unshown)]);
  return attributes;
}

function contentOf(element: LiveElement, value: string | undefined, place: Place): string {
  const [tag, namespace, , children] = element;
  // Only a template's own text can be in a script. CSS has an escape for what would end a style.
  if (!namespace && tag === 'script') return children.join('');
  if (!namespace && tag === 'style') return children.join('').replace(/<(?=[/!a-z])/gi, '\\3c ');
  const content = toHtml(tag === 'textarea' && value !== undefined ? [value] : children, place);
  // The parser drops a line break at the start of these.
  return /^(pre|textarea)$/.test(tag) && content[0] === '\n' ? `\n${content}` : content;
}

function elementHtml(element: LiveElement, around: Place): string {
  const [tag, namespace, given] = element;
  const place = {
    isInTag: around.isInTag || tag.includes('-'),
    hasSubmitHandler:
      around.hasSubmitHandler || /(^| )(x-)?submit:/.test(valueOf(given, HANDLERS) ?? ''),
  };
  const attributes = attributesOf(element, place);
  const start = `<${tag}${attributes.map(([name, text]) => ` ${name}="${escapeHtml(text)}"`).join('')}>`;
  if (!namespace && VOID.test(tag)) return start;
  return `${start}${contentOf(element, valueOf(attributes, 'value'), place)}</${tag}>`;
}

export function toHtml(nodes: LiveNode[], around: Place = {}): string {
  return nodes
    .map((node) => (typeof node === 'string' ? escapeHtml(node) : elementHtml(node, around)))
    .join('');
}

/** Reads back the properties that `toHtml` has written, for the server to render the tag with. */
export function propertiesOf(element: Pick<Element, 'getAttribute'>): object {
  const written: LiveAttribute[] = JSON.parse(element.getAttribute(PROPERTIES) ?? '[]');
  return Object.fromEntries(written.map(([name, json]) => [name.slice(1), JSON.parse(json)]));
}
