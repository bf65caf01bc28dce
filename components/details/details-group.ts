import { Family } from '../shared/family.js';
import type { XDetails } from './details.js';

/** What `<x-accordion>` shows its sections, which is no part of its own API. */
export interface DetailsGroup {
  headingLevel(): number;
  /** Whether opening one section closes the rest. */
  isExclusive(): boolean;
  sections(): XDetails[];
}

export const detailsFamily = new Family<DetailsGroup, XDetails>();

/** Whether the page's address points at `element` or at something in it. */
export function holdsFragment(element: Element): boolean {
  const id = location.hash.slice(1);
  if (!id) return false;
  // `:target` may be unset while the page loads, but it alone knows encoded ids and `<a name>`.
  return element.contains(document.querySelector(':target') ?? document.getElementById(id));
}
