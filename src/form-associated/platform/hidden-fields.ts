// Browsers autofill only native fields. These helpers hold native ones that exist for that alone.
import { intercept } from './events.js';
import { isBrowser } from './imitation.js';

const closedRoots = new WeakMap<Element, ShadowRoot>();

export type OptionData = Pick<HTMLOptionElement, 'value' | 'label' | 'disabled'>;

/** A server or an imitated DOM has no user to fill in for. Their `CSS.supports()` says yes to all. */
export function hasAutofill(): boolean {
  return isBrowser();
}

/**
 * A root that the browser's autofill looks into, and the page's forms, selectors and test tools do
 * not. The caller places its `host`, and hears `change` on the fields.
 */
export function createHiddenRoot(): ShadowRoot {
  const holder = document.createElement('span');
  const root = holder.attachShadow({ mode: 'closed' });
  closedRoots.set(holder, root);
  // The real control fires its own, once it has the value.
  intercept(holder, 'input', (event) => event.stopImmediatePropagation());
  return root;
}

/** The element's shadow root, be it open or one of those. */
export function rootOf(element: Element): ShadowRoot | undefined {
  return element.shadowRoot ?? closedRoots.get(element);
}

export function setOptions(select: HTMLSelectElement, options: readonly OptionData[]): void {
  select.replaceChildren(
    ...options.map(({ value, label, disabled }) =>
      Object.assign(document.createElement('option'), { value, text: label, disabled }),
    ),
  );
}
