const isLink = (node: EventTarget): node is HTMLElement =>
  node instanceof Element && node.matches('a[href], area[href]');

export function isSamePage(a: URL | Location, b: URL | Location): boolean {
  return a.pathname === b.pathname && a.search === b.search;
}

/** Where a click leads, if it is a plain click on a link that would load in this window. */
export function clickedUrl(event: MouseEvent): URL | undefined {
  const { button, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (event.defaultPrevented || button || altKey || ctrlKey || metaKey || shiftKey) return;
  const link = event.composedPath().find(isLink);
  if (!link || link.isContentEditable || link.matches('[download], [rel~=external i]')) return;

  const target =
    link.getAttribute('target') ?? document.querySelector<HTMLBaseElement>('base[target]')?.target;
  const address = link.getAttribute('href')!;
  if ((target && target !== '_self') || !URL.canParse(address, document.baseURI)) return;

  const url = new URL(address, document.baseURI);
  // The browser moves within a page by itself, and so sets :target.
  return url.href.includes('#') && isSamePage(url, location) ? undefined : url;
}
