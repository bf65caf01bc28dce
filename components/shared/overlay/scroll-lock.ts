const holders = new Set<object>();
let sheet: CSSStyleSheet | undefined;

/** Keeps the page from scrolling until each holder has let go. It writes none of the page's attributes. */
export function lockScroll(holder: object): void {
  holders.add(holder);
  if (sheet) return;
  const root = document.documentElement;
  // The body's overflow is the window's, unless the root has one of its own.
  const scroller = getComputedStyle(root).overflow === 'visible' ? 'body' : 'html';
  const gutter = innerWidth > root.clientWidth ? 'html { scrollbar-gutter: stable }' : '';
  sheet = new CSSStyleSheet();
  sheet.replaceSync(`${scroller} { overflow: hidden !important } ${gutter}`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

export function unlockScroll(holder: object): void {
  if (!holders.delete(holder) || holders.size) return;
  document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
  sheet = undefined;
}
