import type { XElement } from '../../element/x-element.js';

/** Chromium passes over a shadow host when it looks for `autofocus` in a dialog or a popover. */
function onOpening(event: Event): void {
  const overlay = event.target as Element;
  const wanted = overlay.querySelector<HTMLElement>('[autofocus]');
  if ((event as ToggleEvent).newState !== 'open' || !wanted?.shadowRoot) return;
  const focus = (): void => {
    clearTimeout(timer);
    overlay.removeEventListener('focusin', focus);
    wanted.focus();
  };
  const timer = setTimeout(focus);
  overlay.addEventListener('focusin', focus);
}

/** Makes `autofocus` work in the dialogs and popovers of a document or a shadow root. */
export function watchOverlays(root: Node): void {
  root.addEventListener('beforetoggle', onOpening, true);
}

/** Call after an update. The browser passed over the host while there was nothing in it to focus. */
export function autofocus(host: XElement): void {
  if (!host.hasUpdated && host.autofocus && document.activeElement === document.body) host.focus();
}
