import { XMenuItem } from '../menu-item/menu-item.js';
import { childrenOf } from '../shared/dom.js';

/** The items in a slot or an element that can be seen, with those in groups but not in submenus. */
export function itemsIn(parent: Element): XMenuItem[] {
  return childrenOf(parent).flatMap((child) => {
    if (!(child instanceof XMenuItem)) return itemsIn(child);
    return child.checkVisibility() ? [child] : [];
  });
}

/** The text of an item, without its icon, shortcut or submenu. */
export function labelOf(item: Element): string {
  return [...item.childNodes]
    .filter((node) => node instanceof Text || (node instanceof Element && !node.slot))
    .map((node) => node.textContent)
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
}
