import type { XElement } from '../element/x-element.js';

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

/** Makes the `autofocus` attribute work on an element that delegates its focus. */
export function supportAutofocus(host: XElement): void {
  host.addController({
    hostConnected: () => host.getRootNode().addEventListener('beforetoggle', onOpening, true),
    hostUpdated() {
      // The browser passed over it while there was nothing here to focus.
      if (!host.hasUpdated && host.autofocus && document.activeElement === document.body)
        host.focus();
    },
  });
}
