import { serverTags } from '../../../element/server-element.js';
import type { Lifecycle } from '../lifecycle.js';
import { ServerElement } from './element.js';
import * as natives from './natives.js';
import { escapeCss } from './selectors.js';
import { ServerNode, ServerShadowRoot, ServerText } from './node.js';

let areShown = false;

/** The tree that is being rendered hangs from one of these. */
export class ServerDocument extends ServerNode {
  readonly documentElement = natives.createElement('html');
  readonly body = natives.createElement('body');
  readonly activeElement = null;
  readonly lifecycle: Pick<Lifecycle, 'create'>;
  readonly microtasks: (() => void)[] = [];

  constructor(locale: string | undefined, lifecycle: Pick<Lifecycle, 'create'>) {
    super();
    this.lifecycle = lifecycle;
    this.append(this.documentElement);
    this.documentElement.append(this.body);
    if (locale) this.documentElement.setAttribute('lang', locale);
  }

  override get nodeType(): number {
    return 9;
  }

  /** Code that runs between steps, or that is an app's own, finds that it is in no page. */
  override get isConnected(): boolean {
    return areShown;
  }

  createElement(tag: string): ServerElement {
    return this.lifecycle.create(tag, false);
  }

  /** A deep copy, in which custom elements have their classes. */
  importNode(node: ServerNode, _isDeep: true, isInert = false): ServerNode {
    if (node instanceof ServerText) return new ServerText(node.data);
    let copy = new ServerNode();
    if (node instanceof ServerElement) {
      const { localName, namespaceURI, attributes } = node;
      const element = Object.assign(this.lifecycle.create(localName, isInert), { namespaceURI });
      for (const { name, value } of attributes) element.setAttribute(name, value);
      if (element instanceof natives.ServerTemplate)
        element.content.append(this.importNode((node as typeof element).content, true, true));
      copy = element;
    }
    copy.append(...node.childNodes.map((child) => this.importNode(child, true, isInert)));
    return copy;
  }
}

/** Nothing changes behind a tag's back on a server, and nothing has a size. */
class IdleObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
  takeRecords(): never[] {
    return [];
  }
}

const never = (): number => 0;

const shared = {
  Node: ServerNode,
  Text: ServerText,
  Element: ServerElement,
  HTMLElement: ServerElement,
  ShadowRoot: ServerShadowRoot,
  HTMLDetailsElement: natives.ServerDetails,
  HTMLDialogElement: class {},
  HTMLFormElement: natives.ServerForm,
  HTMLInputElement: natives.ServerInput,
  HTMLObjectElement: class {},
  HTMLOptGroupElement: natives.ServerOptGroup,
  HTMLOptionElement: natives.ServerOption,
  HTMLSelectElement: natives.ServerSelect,
  HTMLSlotElement: natives.ServerSlot,
  MutationObserver: IdleObserver,
  ResizeObserver: IdleObserver,
  IntersectionObserver: IdleObserver,
  DataTransfer: class {
    readonly files: File[] = [];
    readonly items = { add: (file: File) => this.files.push(file) };
  },
  getComputedStyle: ({ hidden }: { hidden: boolean }) => ({ display: hidden ? 'none' : 'inline' }),
  location: { hash: '' },
  window: new ServerNode(),
  addEventListener: never,
  removeEventListener: never,
  CSS: { escape: escapeCss, supports: () => true },
  customElements: {
    get: (tag: string) => serverTags.get(tag),
    whenDefined: () => new Promise(never),
    upgrade: never,
  },
  // What a tag leaves for later is the browser's to do.
  setTimeout: never,
  requestAnimationFrame: never,
  cancelAnimationFrame: never,
  fetch: () => new Promise(never),
  reportError: (error: unknown) => console.error(error),
};

function showing<Result>(isShown: boolean, step: () => Result): Result {
  const previous = areShown;
  areShown = isShown;
  try {
    return step();
  } finally {
    areShown = previous;
  }
}

/**
 * Lends the shipped tags a browser's globals while `step` runs. It is synchronous, so no other
 * request sees them, and the tags need no branches for a server, which every page would download.
 */
export function withBrowserGlobals<Result>(document: ServerDocument, step: () => Result): Result {
  const queueMicrotask = (task: () => void): void => void document.microtasks.push(task);
  const lent = Object.entries({ ...shared, document, queueMicrotask }).map(([name, value]) => {
    const own = Object.getOwnPropertyDescriptor(globalThis, name);
    const real: unknown = Reflect.get(globalThis, name);
    const get = (): unknown => (areShown ? value : real);
    Object.defineProperty(globalThis, name, { configurable: true, get });
    return { name, own };
  });
  try {
    return showing(true, step);
  } finally {
    for (const { name, own } of lent) {
      if (own) Object.defineProperty(globalThis, name, own);
      else Reflect.deleteProperty(globalThis, name);
    }
  }
}

/** For an app's own code, which may ask `typeof document` to learn where it runs. */
export function withoutBrowserGlobals<Result>(step: () => Result): Result {
  return showing(false, step);
}
