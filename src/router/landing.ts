/** Resolves when new elements have rendered, and before they are painted. */
export function rendered(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    // A hidden tab has no frames.
    setTimeout(resolve, 100);
  });
}

/** The element that the URL's fragment names. */
export function fragmentTarget({ hash }: URL, outlet?: HTMLElement): HTMLElement | null {
  const root = (outlet?.isConnected ? outlet.getRootNode() : document) as Document;
  const id = hash.slice(1);
  try {
    return root.getElementById(id) ?? root.getElementById(decodeURIComponent(id));
  } catch {
    return null;
  }
}

/** Moves focus into a new page, so that a screen reader names it and Tab starts there. */
export function focusPage(outlet: HTMLElement, fragment: HTMLElement | null): void {
  const autofocus = outlet.querySelector<HTMLElement>('[autofocus]');
  const target = fragment ?? autofocus ?? outlet.querySelector('h1') ?? outlet;
  target.focus({ preventScroll: true });
  if (target.matches(':focus-within') || target.hasAttribute('tabindex')) return;

  // It is no control, so it shows no ring and is focusable only this once.
  const { outline } = target.style;
  target.tabIndex = -1;
  target.style.outline = 'none';
  target.focus({ preventScroll: true });
  const restore = (): void => {
    target.removeAttribute('tabindex');
    target.style.outline = outline;
  };
  target.addEventListener('blur', restore, { once: true });
}
