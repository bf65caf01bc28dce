import type { Listed } from '../platform/native-form.js';
import { renderNow, reveal } from '../platform/reveal.js';
import { rolesOf } from '../roles.js';
import { isDisabled } from './control-values.js';

/** Focuses an element, or the first thing inside it that takes focus. Says whether any did. */
export function focusWithin(element: Element): boolean {
  const root = element.getRootNode() as Document;
  const candidates = [
    element,
    ...element.querySelectorAll('*'),
    ...(element.shadowRoot?.querySelectorAll('button') ?? []),
  ] as HTMLElement[];
  return candidates.some((candidate) => {
    renderNow(candidate);
    if (!isDisabled(candidate)) candidate.focus();
    return element.contains(root.activeElement);
  });
}

/** Shows and focuses a control, or the first one of a group. Says whether it took focus. */
export function focusProblem(element: Listed): boolean {
  reveal(element);
  if (!focusWithin(element)) return false;
  // Focus scrolls only the inner control into view, without its label and message.
  element.scrollIntoView({ block: 'nearest' });
  if (!rolesOf(element).control) element.reportValidity?.();
  return true;
}
