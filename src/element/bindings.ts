import { effect } from '../signals/effect.js';
import { untrack } from '../signals/graph.js';
import { scope } from '../signals/scope.js';
import { isSignal, type ReadonlySignal } from '../signals/signal.js';
import { isScriptUrl } from './safe-url.js';

export type BindingSource = ReadonlySignal | (() => unknown);

/**
 * A source for the element's text, or sources by name. As in a template, `.name` is a property and
 * `?name` a boolean attribute. A bare name is the property if there is one, else the attribute.
 */
export type Binding = BindingSource | Record<string, BindingSource>;

const takesMarkup = /^(innerHTML|outerHTML|srcdoc)$/i;
const takesUrl = /^((xlink:)?href|src|action|formaction|data)$/i;

function isSource(value: unknown): value is BindingSource {
  return isSignal(value) || typeof value === 'function';
}

function write(element: Element, target: string, value: unknown): void {
  const name = target.replace(/^[.?]/, '');
  if (target[0] === '?') return void element.toggleAttribute(name, Boolean(value));
  if (takesUrl.test(name) && typeof value !== 'function' && isScriptUrl(value)) value = undefined;

  const present = Reflect.get(element, name);
  // A missing value removes the attribute: most properties would show the word "null".
  const isUnset = value == null && element.hasAttribute(name) && name !== 'value';
  if (target[0] === '.' || (name in element && !isUnset)) {
    const next = typeof present === 'string' ? String(value ?? '') : value;
    // Writing what is already there would move the caret.
    if (present === next || Reflect.set(element, name, next)) return;
  }
  if (value == null) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

function bind(selector: string, elements: Element[], target: string, source: unknown): void {
  const name = target.replace(/^[.?]/, '');
  if (!isSource(source))
    throw new TypeError(`bindings(): "${selector}" needs a signal or a function for ${name}.`);
  const isCode = (element: Element): boolean =>
    element.matches('script, style') || (/^on/i.test(name) && name.toLowerCase() in element);
  if (takesMarkup.test(name) || elements.some(isCode)) {
    throw new TypeError(
      `bindings(): ${name} of "${selector}" would turn text into markup or code. Use render() for that.`,
    );
  }
  effect(() => {
    const value = isSignal(source) ? source.value : source();
    untrack(() => elements.forEach((element) => write(element, target, value)));
  });
}

/** Keeps the elements that match each selector now in step with state. Returns the disposer. */
export function bindings(map: Record<string, Binding>, root: ParentNode = document): () => void {
  return scope(() => {
    for (const [selector, binding] of Object.entries(map)) {
      const elements = [...root.querySelectorAll(selector)];
      if (!elements.length) throw new Error(`bindings(): nothing matches "${selector}".`);
      const targets =
        typeof binding === 'object' && binding && !isSource(binding)
          ? binding
          : { textContent: binding };
      for (const [target, source] of Object.entries(targets))
        bind(selector, elements, target, source);
    }
  });
}
