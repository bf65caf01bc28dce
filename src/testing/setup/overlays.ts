import type { View } from '../environment.js';
import { patch } from './patch.js';

const popovers = new WeakSet<Element>();
const modals = new WeakSet<Element>();

export const isOpenPopover = (element: Element): boolean =>
  popovers.has(element) && element.isConnected;

export const isModal = (element: Element): boolean =>
  modals.has(element) && element.hasAttribute('open');

/** Opens and closes dialogs and popovers. Nothing is laid out, and the page does not become inert. */
export function installOverlays(view: View): void {
  function toggle(popover: HTMLElement, isOpen: boolean): boolean {
    if (isOpen === isOpenPopover(popover)) return isOpen;
    const [oldState, newState] = isOpen ? ['closed', 'open'] : ['open', 'closed'];
    const fire = (type: string, cancelable: boolean): boolean =>
      popover.dispatchEvent(
        Object.assign(new view.Event(type, { cancelable }), { oldState, newState }),
      );
    if (!fire('beforetoggle', isOpen)) return false;
    popovers[isOpen ? 'add' : 'delete'](popover);
    void Promise.resolve().then(() => fire('toggle', false));
    return isOpen;
  }

  patch(view.HTMLElement.prototype, () => ({
    showPopover() {
      toggle(this, true);
    },
    hidePopover() {
      toggle(this, false);
    },
    togglePopover(force?: boolean) {
      return toggle(this, typeof force === 'boolean' ? force : !isOpenPopover(this));
    },
  }));

  patch(view.HTMLDialogElement.prototype, () => ({
    show() {
      this.open = true;
    },
    showModal() {
      modals.add(this);
      this.open = true;
    },
    close(returnValue?: string) {
      if (!this.open) return;
      if (returnValue !== undefined) this.returnValue = returnValue;
      modals.delete(this);
      this.open = false;
      void Promise.resolve().then(() => this.dispatchEvent(new view.Event('close')));
    },
  }));
}
