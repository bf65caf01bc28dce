/** Calls back at each moment that may be a page's last: a phone can close a hidden one unannounced. */
export function onPageHide(callback: () => void): () => void {
  const listener = (): void => callback();
  // `visibilitychange` bubbles from the document.
  const types = ['pagehide', 'visibilitychange'];
  for (const type of types) globalThis.addEventListener?.(type, listener);
  return () => types.forEach((type) => globalThis.removeEventListener?.(type, listener));
}
