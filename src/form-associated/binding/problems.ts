import { nameOf } from '../control/control-values.js';
import type { Listed } from '../platform/native-form.js';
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
