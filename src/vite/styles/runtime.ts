// Runs in the app, on the client and the server. It is bundled by its path, so it imports nothing.

/** A `CSSResult` whose text the dev server can replace. */
export interface ImportedStyles {
  readonly cssText: string;
  readonly styleSheet: CSSStyleSheet;
  /** Returns false if the old text lives on elsewhere, as it does inside a css`` template. */
  swap(text: string): boolean;
}

/** A shadow root ignores these rules, but heeds those of the document. */
const isForDocument = ({ cssText }: CSSRule): boolean => /^@(property|font-face)\b/.test(cssText);

export function importedStyles(text: string): ImportedStyles {
  let sheet: CSSStyleSheet | undefined;
  let documentSheet: CSSStyleSheet | undefined;
  let isCopied = false;

  function fill(target: CSSStyleSheet): CSSStyleSheet {
    target.replaceSync(text);
    const rules = /@(property|font-face)/.test(text)
      ? [...target.cssRules].filter(isForDocument)
      : [];
    if (rules.length && !documentSheet)
      document.adoptedStyleSheets.push((documentSheet = new CSSStyleSheet()));
    documentSheet?.replaceSync(rules.map(({ cssText }) => cssText).join(''));
    return target;
  }

  return {
    get cssText() {
      isCopied = true;
      return text;
    },
    get styleSheet() {
      return (sheet ??= fill(new CSSStyleSheet()));
    },
    swap(next) {
      text = next;
      if (sheet) fill(sheet);
      return !isCopied;
    },
  };
}

interface ElementClass {
  styles?: unknown;
}

const styledClasses = new WeakSet<object>();

/**
 * Puts `shared` before the styles of `element`, if that is an element class with markup of the
 * app's own: it has a render method, or extends a class that does.
 */
export function addStyles(element: ElementClass, shared: ImportedStyles, renders: boolean): void {
  const parent = Object.getPrototypeOf(element) as ElementClass;
  if (!('shadowRootOptions' in element) || !(renders || styledClasses.has(parent))) return;
  styledClasses.add(element);

  // `styles` may be a getter, or be assigned after the class is declared.
  const own = Object.getOwnPropertyDescriptor(element, 'styles');
  let assigned: unknown = own?.value;
  Object.defineProperty(element, 'styles', {
    configurable: true,
    get(this: ElementClass) {
      const declared = assigned ?? own?.get?.call(this) ?? Reflect.get(parent, 'styles', this);
      const rest = [declared ?? []].flat(Infinity).filter((styles) => styles !== shared);
      return [shared, ...rest];
    },
    set(this: ElementClass, value: unknown) {
      if (this === element) assigned = value;
      else Object.defineProperty(this, 'styles', { value, configurable: true, writable: true });
    },
  });
}
