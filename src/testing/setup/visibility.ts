// What a tag hides: itself by its own styles, or its children by where it puts their slot.
import type { View } from '../environment.js';
import { flatAncestry, isElement } from '../flat-tree.js';
import { patch } from './patch.js';

type Styles = { cssText?: string } | Styles[] | undefined;
type Host = Element & { hasUpdated?: boolean };

const HIDING_RULE = /:host\(([^{}\s]+(?:, [^{}\s]+)*)\)\s*{\s*display:\s*none/g;
const selectorsByClass = new WeakMap<object, string[]>();

const textOf = (styles: Styles): string =>
  Array.isArray(styles) ? styles.map(textOf).join('') : (styles?.cssText ?? '');

/** Neither DOM matches `:state()` in a style sheet, so these rules are read from the class. */
function hidingSelectors({ constructor }: Element): string[] {
  if (!selectorsByClass.has(constructor)) {
    const rules = textOf(Reflect.get(constructor, 'styles')).matchAll(HIDING_RULE);
    selectorsByClass.set(
      constructor,
      Array.from(rules, ([, selector]) => selector!),
    );
  }
  return selectorsByClass.get(constructor)!;
}

/** Until a tag has rendered, all is taken to be shown, as a query straight after a render expects. */
function isHidden(element: Host): boolean {
  const parent: Host | null = element.parentElement;
  if (parent?.hasUpdated && parent.shadowRoot && !element.assignedSlot) return true;
  if (parent?.matches('details:not([open])') && element.localName !== 'summary') return true;
  if (element.hasAttribute('popover')) return !element.matches(':popover-open');
  if (element.localName === 'dialog') return !element.hasAttribute('open');
  if (element.hasAttribute('hidden')) return true;
  return !!element.hasUpdated && hidingSelectors(element).some((each) => element.matches(each));
}

/** What `display` is, where the DOM would get it wrong. */
function trueDisplay(element: Element): string | undefined {
  const parent = element.parentElement;
  if (!element.shadowRoot && !parent?.shadowRoot) return undefined;
  const outwards = flatAncestry(element).filter(isElement);
  const belowParent = outwards.slice(0, parent ? outwards.indexOf(parent) : 1);
  if (belowParent.some(isHidden)) return 'none';
  return hidingSelectors(element).some((each) => each.includes(':state(')) ? 'block' : undefined;
}

export function installVisibility(view: View): void {
  // Testing Library asks this whether an element is visible.
  const original = view.getComputedStyle.bind(view);
  const getComputedStyle = (...parameters: [Element, string?]): CSSStyleDeclaration => {
    const style = original(...parameters);
    const display = trueDisplay(parameters[0]);
    if (!display) return style;
    const getPropertyValue = (name: string): string =>
      name === 'display' ? display : style.getPropertyValue(name);
    return new Proxy(style, {
      get(_, key) {
        const value = key === 'display' ? display : Reflect.get(style, key);
        if (key === 'getPropertyValue') return getPropertyValue;
        return typeof value === 'function' ? value.bind(style) : value;
      },
    });
  };
  for (const scope of [view, globalThis]) Object.assign(scope, { getComputedStyle });

  const isOff = (element: Element): boolean =>
    isHidden(element) ||
    (element.getRootNode() === view.document && getComputedStyle(element).display === 'none');
  patch(view.Element.prototype, () => ({
    checkVisibility() {
      return this.isConnected && !flatAncestry(this).filter(isElement).some(isOff);
    },
  }));
}
