// What a person would call an element.
import { isFormAssociated } from '../environment.js';
import { flatChildren, isElement } from '../flat-tree.js';

/** The whole text, or a pattern for it. */
export type Name = string | RegExp;

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

export const fits = (name: Name, text: string): boolean =>
  typeof name === 'string' ? tidy(name) === text : text.search(name) >= 0;

export const quote = (name: unknown): string =>
  typeof name === 'string' ? JSON.stringify(name) : String(name);

export const listOf = (names: string[]): string =>
  [...new Set(names.filter(Boolean))].map(quote).join(', ') || 'none';

function rawText(node: Node): string {
  if (!isElement(node)) return node.nodeType === 3 ? node.textContent! : '';
  return flatChildren(node)
    .filter((child) => !isElement(child) || !isLeftOutOfText(child))
    .map(rawText)
    .join('');
}

const isLeftOutOfText = (element: Element): boolean =>
  isFormAssociated(element) ||
  element.matches('select, textarea, style, script, [hidden], [aria-hidden=true]');

export const textOf = (node: Node | null | undefined): string => (node ? tidy(rawText(node)) : '');

export function partOf(element: Element, name: string): HTMLElement | null {
  return element.shadowRoot?.querySelector(`[part~=${name}]`) ?? null;
}

/** Every text that labels the element, with the one that a screen reader would say first. */
export function labelsOf(element: HTMLElement): string[] {
  const root = element.getRootNode() as Document;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const labels = [...root.querySelectorAll('label')].filter(({ control }) => control === element);
  const legend = [...element.children].find(({ localName }) => localName === 'legend');
  return [
    ids.map((id) => textOf(root.getElementById?.(id))).join(' '),
    element.getAttribute('aria-label') ?? '',
    ...[...labels, legend, partOf(element, 'label')].map(textOf),
  ]
    .map(tidy)
    .filter(Boolean);
}
