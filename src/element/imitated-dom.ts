// jsdom and happy-dom, where users run their unit tests, lack much of a browser. This adds just
// enough, and only where it is missing, for elements to render there without throwing. It runs without
// being imported, so whatever has to really work belongs in `tagwright/testing/setup`.
import { isImitatedDom } from './imitation.js';

type View = Window & typeof globalThis;

const ignore = (): void => {};
const yes = (): boolean => true;

class IdleObserver {
  observe = ignore;
  unobserve = ignore;
  disconnect = ignore;
}

function fill(target: object, members: object): void {
  for (const [name, member] of Object.entries(members))
    // Vitest declares some globals that its DOM lacks.
    if (target === globalThis ? !Reflect.get(target, name) : !(name in target))
      Reflect.set(target, name, member);
}

/** For a set-up such as global-jsdom, which keeps Node's own events and signals as the globals. */
function acceptNodeEvents(view: View): void {
  const prototype: EventTarget = Object.getPrototypeOf(Node.prototype);
  const { addEventListener, dispatchEvent } = prototype;
  const twins = new WeakMap<AbortSignal, AbortSignal>();
  prototype.dispatchEvent = function (event) {
    const own =
      event instanceof Event
        ? Object.assign(new view.CustomEvent(event.type, event), event)
        : event;
    return dispatchEvent.call(this, own);
  };
  prototype.addEventListener = function (type, listener, options) {
    const { signal } = Object(options);
    if (signal instanceof AbortSignal) {
      if (signal.aborted) return;
      if (!twins.has(signal)) {
        const twin = new view.AbortController();
        signal.addEventListener('abort', () => twin.abort());
        twins.set(signal, twin.signal);
      }
      options = { ...Object(options), signal: twins.get(signal) };
    }
    addEventListener.call(this, type, listener, options);
  };
}

/**
 * Once an element with focus in its shadow root is removed, jsdom 26 to 29 name no active element,
 * and then throw on `:focus`. happy-dom 21 throws if focus is in another root than the one asked.
 */
function mendActiveElement(target: object, fallback: () => Element | null): void {
  const original = Object.getPrototypeOf(target);
  const { get } = Object.getOwnPropertyDescriptor(target, 'activeElement') ?? {};
  Object.defineProperty(target, 'activeElement', {
    configurable: true,
    get() {
      try {
        return (get ? get.call(this) : Reflect.get(original, 'activeElement', this)) ?? fallback();
      } catch {
        return null;
      }
    },
  });
}

/** happy-dom keeps its state under symbols, which only its own package exports. */
export const keyNamed = (object: object, name: string): symbol =>
  Object.getOwnPropertySymbols(object).find(({ description }) => description === name)!;

/** Two faults of happy-dom 21 that would keep a form waiting or updating for ever. */
function mendHappyDom(): void {
  // It has no element that is `:defined`.
  const { matches } = Element.prototype;
  Element.prototype.matches = function (this: Element, selector: string) {
    const isDefined = !this.localName.includes('-') || customElements.get(this.localName);
    const always = selector.replace(':not(:defined)', '[x-no]').replace(':defined', ':not([x-no])');
    return matches.call(this, isDefined ? always : selector);
  } as Element['matches'];

  // A form or a select is a proxy, but its mutation records name the object behind that.
  const key = keyNamed(Node.prototype, 'reportMutation');
  const report = Reflect.get(Node.prototype, key);
  Reflect.set(Node.prototype, key, function (this: Node, record: { target: Node }) {
    record.target = Reflect.get(record.target, keyNamed(record.target, 'proxy')) ?? record.target;
    report.call(this, record);
  });
}

/**
 * Closing jsdom's window removes every element, and a runner deletes the globals before observers
 * and microtasks have dealt with that. So the global object inherits them until the next task.
 */
function outlastClosing(view: View): void {
  const [{ close }, later, inherited] = [view, setTimeout, Object.getPrototypeOf(globalThis)];
  view.close = () => {
    const globals = {
      ...Object.getOwnPropertyDescriptors(view),
      document: { value: view.document },
    };
    Reflect.setPrototypeOf(globalThis, Object.create(inherited, globals));
    later(() => Reflect.setPrototypeOf(globalThis, inherited));
    close.call(view);
  };
}

/** Call once, with the prototype of all our elements. It does nothing in a browser or on a server. */
export function fillGapsInImitatedDom(base: HTMLElement & { performUpdate(): void }): void {
  if (!isImitatedDom()) return;
  const view = document.defaultView!;
  for (const name of Object.getOwnPropertyNames(view))
    if (!(name in globalThis))
      Object.defineProperty(globalThis, name, {
        ...Object.getOwnPropertyDescriptor(view, name),
        configurable: true,
      });
  if (view.Event !== Event) acceptNodeEvents(view);
  // Vitest gives the document Node's global object as its view.
  const ownView = Reflect.get(Document.prototype, 'defaultView', document)!;
  if ('happyDOM' in view) mendHappyDom();
  else if (ownView !== globalThis) outlastClosing(ownView);
  mendActiveElement(document, () => document.body);
  mendActiveElement(ShadowRoot.prototype, () => null);

  fill(globalThis, {
    addEventListener: view.addEventListener.bind(view),
    removeEventListener: view.removeEventListener.bind(view),
    ResizeObserver: IdleObserver,
    IntersectionObserver: IdleObserver,
    requestAnimationFrame: ignore,
    cancelAnimationFrame: ignore,
    reportError: (error: unknown) => console.error(error),
    CSS: {
      supports: ignore,
      escape: (text: string) => text.replace(/[^\w-]/gu, '\\$&').replace(/^\d/, '\\3$& '),
    },
  });
  fill(document, { adoptedStyleSheets: [], elementFromPoint: ignore, execCommand: ignore });
  fill(Element.prototype, {
    scrollIntoView: ignore,
    scrollTo: ignore,
    getAnimations: () => [],
    checkVisibility(this: Element): boolean {
      const isShown = getComputedStyle(this).display !== 'none';
      return isShown && (this.parentElement?.checkVisibility() ?? true);
    },
  });
  fill(CSSStyleSheet.prototype, { replaceSync: ignore });
  fill(HTMLElement.prototype, { showPopover: ignore, hidePopover: ignore });
  fill(HTMLInputElement.prototype, { showPicker: ignore });
  fill(HTMLDialogElement.prototype, {
    showModal(this: HTMLDialogElement) {
      this.open = true;
    },
    close(this: HTMLDialogElement) {
      this.open = false;
    },
  });

  // Closing the window removes the elements, and the updates that this causes would find no DOM.
  const { performUpdate } = base;
  base.performUpdate = function () {
    if (ownView.document && !ownView.closed) performUpdate.call(this);
  };

  // On our own elements alone, since other libraries test for it.
  base.attachInternals = function () {
    const internals = HTMLElement.prototype.attachInternals?.call(this) ?? {};
    fill(internals, {
      states: new Set(),
      form: null,
      labels: [],
      validity: { valid: true },
      validationMessage: '',
      willValidate: true,
      setFormValue: ignore,
      setValidity: ignore,
      checkValidity: yes,
      reportValidity: yes,
    });
    return internals;
  };
}
