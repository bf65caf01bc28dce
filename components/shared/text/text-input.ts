function relay(event: Event): void {
  if (event.composed) return;
  const { host } = event.currentTarget as ShadowRoot;
  // A slotted control's event reaches the page by itself.
  if (host.contains(event.target as Node)) return;
  const { data } = event as TextEvent;
  const init = { data, bubbles: true, cancelable: true, composed: true };
  if (!host.dispatchEvent(new InputEvent(event.type, init))) event.preventDefault();
}

/** Firefox keeps `textInput` inside a shadow root, and React's `onBeforeInput` depends on it. */
export function relayTextInput(host: Element): void {
  host.shadowRoot?.addEventListener('textInput', relay);
}
