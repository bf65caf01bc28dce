import { valueOf } from '../../patcher/tree/kinds.js';
import { escapeHtml } from '../../server/shell.js';
import { HANDLERS, OWN, type LiveAttribute, type LiveElement, type LiveNode } from '../protocol.js';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The attributes that show, before any script runs, what a property will. */
function standIns([, , attributes]: LiveElement): LiveAttribute[] {
  return attributes.flatMap(([name, json]): LiveAttribute[] => {
    if (!/^\.(value|checked|selected|disabled|hidden|open)$/.test(name)) return [];
    const value: unknown = JSON.parse(json);
    if (name !== '.value') return value ? [[name.slice(1), '']] : [];
    return typeof value === 'object' ? [] : [['value', `${value}`]];
  });
}

/** Before the client has loaded, a form would put what is typed, passwords too, into the address. */
function holdsBack([, , attributes]: LiveElement): LiveAttribute[] {
  const isLive = /(^| )(x-)?submit:/.test(valueOf(attributes, HANDLERS) ?? '');
  const hasFallback = attributes.some(([name]) => name === 'method' || name === 'action');
  return isLive && !hasFallback ? [['method', 'dialog']] : [];
}

function contentOf(element: LiveElement, value: string | undefined, isInTag: boolean): string {
  const [tag, namespace, , children] = element;
  // Only a template's own text can be in a script. CSS has an escape for what would end a style.
  if (!namespace && tag === 'script') return children.join('');
  if (!namespace && tag === 'style') return children.join('').replace(/<(?=[/!a-z])/gi, '\\3c ');
  const content = toHtml(tag === 'textarea' && value !== undefined ? [value] : children, isInTag);
  // The parser drops a line break at the start of these.
  return /^(pre|textarea)$/.test(tag) && content[0] === '\n' ? `\n${content}` : content;
}

function elementHtml(element: LiveElement, isWithinTag: boolean): string {
  const [tag, namespace] = element;
  const isInTag = isWithinTag || tag.includes('-');
  const attributes = [
    ...element[2].filter(([name]) => name[0] !== '.'),
    ...standIns(element),
    ...holdsBack(element),
  ];
  if (isInTag) attributes.push([OWN, attributes.map(([name]) => name).join(' ')]);
  const start = `<${tag}${attributes.map(([name, text]) => ` ${name}="${escapeHtml(text)}"`).join('')}>`;
  if (!namespace && VOID.test(tag)) return start;
  return `${start}${contentOf(element, valueOf(attributes, 'value'), isInTag)}</${tag}>`;
}

export function toHtml(nodes: LiveNode[], isInTag = false): string {
  return nodes
    .map((node) => (typeof node === 'string' ? escapeHtml(node) : elementHtml(node, isInTag)))
    .join('');
}
