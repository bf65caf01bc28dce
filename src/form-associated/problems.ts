import { controlStates } from './control-state.js';
import { isDisabled, nameOf } from './control-values.js';
import type { Listed } from './native-form.js';
import { joinText, textOf } from './outside-text.js';

/** An error, with the place on the page where it can be put right. */
export interface Problem {
  readonly element: HTMLElement;
  readonly message: string;
}

export function inDocumentOrder(problems: Problem[]): Problem[] {
  return problems.sort((a, b) =>
    a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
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

/** Shows and focuses a control, or the first one of a group. Says whether it took focus. */
export function focusProblem(element: Listed): boolean {
  element.dispatchEvent(new Event('x-reveal', { bubbles: true }));
  for (
    let outer = element.closest('details');
    outer;
    outer = outer.parentElement?.closest('details') ?? null
  )
    outer.open = true;

  const root = element.getRootNode() as Document;
  const candidates = [
    element,
    ...element.querySelectorAll<HTMLElement>('*'),
    ...(element.shadowRoot?.querySelectorAll('button') ?? []),
  ];
  const isFocused = candidates.some((candidate) => {
    if (!isDisabled(candidate)) candidate.focus();
    return element.contains(root.activeElement);
  });
  if (!isFocused) return false;
  // Focus scrolls only the inner control into view, without its label and message.
  element.scrollIntoView({ block: 'nearest' });
  if (!controlStates.has(element)) element.reportValidity?.();
  return true;
}
