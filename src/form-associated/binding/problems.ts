import { rolesOf } from '../roles.js';
import { isDisabled, nameOf } from '../control/control-values.js';
import type { Listed } from '../platform/native-form.js';
import { renderNow, reveal } from '../platform/reveal.js';
import { joinText, textOf } from '../naming/outside-text.js';

/** An error, with the place on the page where it can be put right. */
export interface Problem {
  readonly element: HTMLElement;
  readonly message: string;
}

/** What a person knows a control or a group by. */
export function labelOf(element: Listed & { label?: unknown; labels?: NodeList | null }): string {
  const [label] = element.labels ?? [];
  const slotted = element.querySelector(':scope > [slot=label]');
  const ownText = element.type === 'checkbox' ? element.textContent : '';
  const own = typeof element.label === 'string' ? element.label : '';
  return (
    joinText([
      own ||
        element.ariaLabel ||
        (slotted && textOf(slotted)) ||
        (label && textOf(label, element)) ||
        ownText,
    ]) || nameOf(element)
  );
}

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
