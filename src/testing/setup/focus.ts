import type { View } from '../environment.js';
import { flatDescendants, focusedIn } from '../flat-tree.js';
import { addDefaultAction } from './default-action.js';
import { patch } from './patch.js';

const FOCUSABLE = 'a[href], button, input, select, textarea, [tabindex]';

/** Neither DOM knows `delegatesFocus`. */
export function installFocus(view: View): void {
  patch(view.HTMLElement.prototype, (original) => ({
    focus(options?: FocusOptions) {
      const root = this.shadowRoot;
      if (!root || !delegatesFocus(this)) {
        // happy-dom would focus any element at all, and so one that holds the field at fault.
        if (!this.localName.includes('-') || this.hasAttribute('tabindex'))
          original.focus.call(this, options);
        return;
      }
      if (root.contains(focusedIn(this.ownerDocument))) return;
      flatDescendants(root)
        .find((inner) => inner.matches(FOCUSABLE) && !inner.matches(':disabled'))
        ?.focus(options);
    },
  }));

  // With no layout, a test clicks on a tag where a person would hit the control inside it.
  view.addEventListener(
    'click',
    (event) => {
      const host = event.composedPath()[0] as HTMLElement;
      if (event.detail && host.shadowRoot && delegatesFocus(host)) host.focus();
    },
    true,
  );
  addDefaultAction(view, 'click', (event, host) => {
    if (event.detail) host.shadowRoot?.querySelector<HTMLElement>('button[role=combobox]')?.click();
  });
}

/** jsdom drops the option, so it is read where `XElement` and Lit declare it. */
function delegatesFocus(host: HTMLElement): boolean {
  const { shadowRootOptions } = host.constructor as { shadowRootOptions?: ShadowRootInit };
  return Boolean(host.shadowRoot!.delegatesFocus || shadowRootOptions?.delegatesFocus);
}
