import { noChange, type RenderOptions, type RootPart } from 'lit-html';
import { effect, type EffectCallback } from '../signals/effect.js';
import { Observer } from '../signals/observer.js';
import { batch } from '../signals/scheduler.js';
import { Scope, isolate, withOwner } from '../signals/scope.js';
import { classInfo, stores } from './class-info.js';
import type { PropertyDeclarations, PropertyValues } from './declarations.js';
import { isDormant } from './dormant.js';
import { fillGapsInImitatedDom } from './imitated-dom.js';
import { authorError } from '../patcher/errors.js';
import { hydrator } from '../patcher/hydrator.js';
import { PropertyStore } from './property-store.js';
import { BaseElement, serverTags } from './server-element.js';
import { toStyleSheets, type CSSResultGroup } from './styles.js';
import { render } from './template.js';

/** Behaviour that an element gains through `addController()`. The same as Lit's. */
export interface ReactiveController {
  hostConnected?(): void;
  hostDisconnected?(): void;
  /** Before `render()`. */
  hostUpdate?(): void;
  /** After the DOM is written, and before `updated()`. */
  hostUpdated?(): void;
}

/** An element whose updates have each asked for another this many times will never settle. */
const MAX_CHAINED_UPDATES = 100;

/** Told of each shadow root, so that the drop-in can find the tags inside. */
export const shadowRootListeners: ((root: ShadowRoot) => void)[] = [];

/** The base class of an element whose properties are signals and whose view is a template. */
export class XElement extends BaseElement {
  declare static properties?: PropertyDeclarations;
  declare static styles?: CSSResultGroup;
  static shadowRootOptions: ShadowRootInit = { mode: 'open' };

  static get observedAttributes(): string[] {
    return [...classInfo(this).attributes.keys()];
  }

  /** Registers the class as `tag`. Does nothing if the tag is taken. */
  static define(tag: string): void {
    // Lit gives a server a registry of its own, which cannot render these.
    if (!globalThis.HTMLElement) return void serverTags.set(tag, this);
    const registry = customElements;
    if (registry.get(tag)) return;
    try {
      if (globalThis.CSSStyleSheet) toStyleSheets(this.styles);
      // A registry takes each class once, so a second tag gets a subclass.
      registry.define(tag, registry.getName?.(this) ? class extends this {} : this);
    } catch (error) {
      throw authorError(tag, 'cannot be defined', error);
    }
  }

  readonly #observer = new Observer(() => this.requestUpdate());
  readonly #properties = new PropertyStore(
    this,
    classInfo(this.constructor as typeof XElement),
    this.#observer,
  );
  readonly #controllers = new Set<ReactiveController>();
  /** Owns the effects that `render()` makes. */
  readonly #renderScope = new Scope(undefined);
  #root: HTMLElement | DocumentFragment | undefined;
  #part: RootPart | undefined;
  /** What the server rendered, until the first template takes its place. */
  #serverNodes: ChildNode[] | undefined;
  #changed: PropertyValues = new Map();
  #isAttached = false;
  #hasUpdated = false;
  #isUpdatePending = true;
  #isUpdating = false;
  #chainedUpdates = 0;
  #allowUpdates!: () => void;
  readonly #firstConnection = new Promise<void>((resolve) => (this.#allowUpdates = resolve));
  #update = this.#scheduleUpdate();

  constructor() {
    super();
    stores.set(this, this.#properties);
    if (this.connectedCallback !== XElement.prototype.connectedCallback) {
      // In a browser, a promise costs a fraction of what `queueMicrotask` does.
      void Promise.resolve().then(() => {
        if (this.isConnected && !this.#isAttached && !isDormant(this)) {
          reportError(authorError(this.localName, 'must call super.connectedCallback().'));
        }
      });
    }
  }

  /** Where the template is rendered. */
  get renderRoot(): HTMLElement | DocumentFragment {
    this.#serverNodes ??= [...(this.shadowRoot?.childNodes ?? [])];
    return (this.#root ??= this.createRenderRoot());
  }

  /** Whether it has rendered at least once. */
  get hasUpdated(): boolean {
    return this.#hasUpdated;
  }

  /** Whether an update has been asked for and has not yet rendered. */
  get isUpdatePending(): boolean {
    return this.#isUpdatePending;
  }

  /** Resolves after the pending update: to `true`, unless that update asked for another. */
  get updateComplete(): Promise<boolean> {
    return this.getUpdateComplete();
  }

  connectedCallback(): void {
    if (isDormant(this)) return;
    this.#attempt('connect', () => {
      hydrator?.connect(this);
      this.#properties.start();
      void this.renderRoot;
      this.#isAttached = true;
      this.#allowUpdates();
      this.#part?.setConnected(true);
      // What `render()` read has not been followed since the element was removed.
      this.requestUpdate();
      for (const controller of [...this.#controllers]) controller.hostConnected?.();
    });
  }

  disconnectedCallback(): void {
    if (isDormant(this)) return;
    this.#attempt('disconnect', () => {
      this.#isAttached = false;
      this.#stopFollowing();
      this.#part?.setConnected(false);
      for (const controller of this.#controllers) controller.hostDisconnected?.();
    });
  }

  attributeChangedCallback(attribute: string, _old: string | null, text: string | null): void {
    const name = classInfo(this.constructor as typeof XElement).attributes.get(attribute);
    if (name) this.#properties.readAttribute(name, text);
  }

  /** Has `controller` told of connection and of updates. */
  addController(controller: ReactiveController): void {
    this.#controllers.add(controller);
    if (this.#isAttached) controller.hostConnected?.();
  }

  /** Undoes `addController`. */
  removeController(controller: ReactiveController): void {
    this.#controllers.delete(controller);
  }

  /** An effect that runs while the element is connected. Returns its disposer. */
  protected effect(callback: EffectCallback): () => void {
    const scope = new Scope(undefined);
    scope.onFailure = (error) =>
      reportError(authorError(this.localName, 'failed in an effect', error));
    const controller = {
      hostConnected: () => void withOwner(scope, () => effect(callback)),
      hostDisconnected: () => void scope.cleanUp(),
    };
    this.addController(controller);
    return () => {
      this.removeController(controller);
      scope.cleanUp();
    };
  }

  /** Schedules an update in a microtask. Properties and signals do this by themselves. */
  requestUpdate(name?: PropertyKey, old?: unknown): void {
    if (name !== undefined && !this.#changed.has(name)) {
      this.#changed.set(name, this.#hasUpdated ? old : undefined);
    }
    if (this.#isUpdatePending) return;
    this.#isUpdatePending = true;
    this.#update = this.#scheduleUpdate();
  }

  /** Carries out the pending update now, if there is one. */
  performUpdate(): void {
    if (!this.#isUpdatePending || this.#isUpdating || isDormant(this)) return;
    this.#isUpdating = true;
    try {
      this.#attempt('update', () => this.#runUpdate());
    } finally {
      this.#isUpdating = false;
      this.#chainedUpdates = this.#isUpdatePending ? this.#chainedUpdates + 1 : 0;
      if (!this.#isAttached) this.#stopFollowing();
    }
  }

  protected getUpdateComplete(): Promise<boolean> {
    return this.#update;
  }

  /** Attaches a shadow root with the class's styles, or adopts one that came from the server. */
  protected createRenderRoot(): HTMLElement | DocumentFragment {
    const { shadowRootOptions, styles } = this.constructor as typeof XElement;
    const root = this.shadowRoot ?? this.attachShadow(shadowRootOptions);
    root.adoptedStyleSheets = toStyleSheets(styles);
    for (const listener of shadowRootListeners) listener(root);
    return root;
  }

  /** Return `false` to leave an update out. */
  protected shouldUpdate(_changed: PropertyValues): boolean {
    return true;
  }

  /** Runs before `render()`. Properties set here are part of the same update. */
  protected willUpdate(_changed: PropertyValues): void {}

  /** Renders. An override must call `super.update()`. */
  protected update(_changed: PropertyValues): void {
    const root = this.renderRoot;
    const options: RenderOptions = { host: this, isConnected: this.#isAttached };
    this.#renderScope.cleanUp();
    this.#observer.track(() => {
      const template = this.#renderOrFallback();
      hydrator?.adopt(root, this.#serverNodes!, options);
      if (template !== noChange) for (const node of this.#serverNodes!.splice(0)) node.remove();
      this.#part = render(template, root, options);
    }, this.#renderScope);
  }

  /** Returns the template. It runs again when a property or a signal that it read changes. */
  render(): unknown {
    return noChange;
  }

  /** If a class has this, it is shown while `render()` throws. `requestUpdate()` tries again. */
  protected renderError?(error: unknown): unknown;

  protected firstUpdated(_changed: PropertyValues): void {}

  protected updated(_changed: PropertyValues): void {}

  async #scheduleUpdate(): Promise<boolean> {
    await this.#firstConnection;
    while (hydrator?.isDeferred(this)) await hydrator.whenReleased(this);
    this.performUpdate();
    return !this.#isUpdatePending;
  }

  /** Runs `action` as one change, apart from whatever effect brought it about. */
  #attempt(verb: string, action: () => void): void {
    try {
      batch(() => isolate(action));
    } catch (error) {
      throw authorError(this.localName, `failed to ${verb}`, error);
    }
  }

  #runUpdate(): void {
    const changed = this.#changed;
    let isRendering = false;
    try {
      if (this.#chainedUpdates >= MAX_CHAINED_UPDATES) {
        throw new Error('each update changes a property or signal, and so causes another.');
      }
      if (!this.shouldUpdate(changed)) return;
      this.willUpdate(changed);
      for (const controller of this.#controllers) controller.hostUpdate?.();
      this.#properties.reflectUnmanaged(changed);
      isRendering = true;
      this.update(changed);
    } finally {
      // An observer that has reported a change is silent until it runs or is told to go on.
      if (!isRendering) this.#observer.skip();
      this.#isUpdatePending = false;
      this.#changed = new Map();
    }
    for (const controller of this.#controllers) controller.hostUpdated?.();
    if (!this.#hasUpdated) {
      this.#hasUpdated = true;
      this.firstUpdated(changed);
    }
    this.updated(changed);
  }

  #renderOrFallback(): unknown {
    try {
      const template = this.render();
      if (template instanceof Promise) throw new TypeError('render() must not be async.');
      return template;
    } catch (error) {
      if (!this.renderError) throw error;
      console.error(authorError(this.localName, 'failed to render', error));
      return this.renderError(error);
    }
  }

  #stopFollowing(): void {
    this.#observer.stop();
    this.#renderScope.cleanUp();
  }
}

// Only a test runner needs this, and a bundler drops it from a production build.
if (typeof process !== 'undefined' && process.env.NODE_ENV !== 'production')
  fillGapsInImitatedDom(XElement.prototype);
