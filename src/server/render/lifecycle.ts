import { noChange } from 'lit-html';
import * as shippedTags from '../../../components/classes.js';
import { classInfo, stores } from '../../element/class-info.js';
import { BaseElement, serverTags } from '../../element/server-element.js';
import { XElement } from '../../element/x-element.js';
import { FormControl } from '../../form-associated/control/form-control.js';
import { divertRendering } from '../../lit-internals/root-part.js';
import { authorError } from '../../patcher/errors.js';
import { untrack } from '../../signals/graph.js';
import { withOwner, type Scope } from '../../signals/scope.js';
import { Builder, type ElementMaker } from './builder.js';
import { ServerElement } from './dom/element.js';
import { withoutBrowserGlobals, type ServerDocument } from './dom/globals.js';
import { createElement } from './dom/natives.js';
import { ServerShadowRoot } from './dom/node.js';
import { markupOf } from './markup.js';
import { needsOf } from './tag-needs.js';

/** An `XElement`, as it is on a server. */
export type Tag = XElement & ServerElement;

const MAX_ROUNDS = 100;
const MAX_DEPTH = 100;

const ownClasses = new Set<unknown>([FormControl, ...Object.values(shippedTags)]);

/** The nearest of Tagwright's classes that an element comes from, if it is more than `XElement`. */
export function shippedBaseOf(element: object | null): XElement | undefined {
  if (!element) return undefined;
  const { constructor } = element;
  return ownClasses.has(constructor)
    ? constructor.prototype
    : shippedBaseOf(Object.getPrototypeOf(element));
}

/** Makes every `XElement` from now on a node of the server's DOM. */
export function installServerElement(): void {
  if (Object.getPrototypeOf(BaseElement) === ServerElement) return;
  if (BaseElement === globalThis.HTMLElement) {
    throw new Error(
      'Tagwright cannot render on a server that has a global HTMLElement. Load it before any DOM shim.',
    );
  }
  Object.setPrototypeOf(BaseElement, ServerElement);
  Object.setPrototypeOf(BaseElement.prototype, ServerElement.prototype);
}

function depthOf(element: ServerElement): number {
  const root = element.getRootNode();
  return root instanceof ServerShadowRoot ? depthOf(root.host) + 1 : 0;
}

/** Errors that name their tag already. */
const isNamed = (error: unknown): boolean =>
  error instanceof Error && /^<\S+> /.test(error.message);

function attempt<Result>(tag: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw isNamed(error) ? error : authorError(tag, 'failed to render on the server', error);
  }
}

/**
 * Takes elements from their making to their first settled rendering. Shipped tags go through all
 * that they would in a browser. An app's own classes only render: their callbacks for connection
 * and for after an update are written for a browser.
 */
export class Lifecycle implements ElementMaker {
  /** Those that have been made and are not yet done with, outer ones first. */
  readonly tags = new Set<Tag>();
  readonly #connected = new Set<Tag>();
  /** Owns the effects that constructors and templates make. */
  readonly #scope: Scope;
  readonly #isInert: boolean;

  /** With `isInert`, no element gets its class. */
  constructor(scope: Scope, isInert = false) {
    this.#scope = scope;
    this.#isInert = isInert;
  }

  create(name: string, isInert: boolean): ServerElement {
    const elementClass = isInert || this.#isInert ? undefined : serverTags.get(name);
    if (!elementClass) return createElement(name, true);
    const tag = this.#run(name, elementClass.prototype, () => createElement(name)) as Tag;
    this.tags.add(tag);
    return tag;
  }

  configure(element: ServerElement, change: () => void): void {
    if (element instanceof XElement) this.#run(element.localName, element, change);
    else change();
  }

  /** Connects and updates the elements, and those that they render, until none has more to do. */
  settle({ microtasks }: ServerDocument): void {
    for (let round = 0; ; round++) {
      for (const tag of this.tags) {
        if (!tag.getRootNode().isConnected) this.#finish(tag);
        else if (!this.#connected.has(tag)) this.#connect(tag);
      }
      const due = [...this.#connected].filter((tag) => shippedBaseOf(tag) && tag.isUpdatePending);
      if (!due.length && !microtasks.length) return;
      if (round === MAX_ROUNDS)
        throw authorError(due[0]?.localName ?? 'x-form', 'never stops updating on the server.');
      for (const tag of due) tag.performUpdate();
      for (const task of microtasks.splice(0)) task();
    }
  }

  /** Has every element let go of the signals that it follows. */
  finish(): void {
    for (const tag of this.tags) this.#finish(tag);
  }

  #run<Result>(name: string, element: object, step: () => Result): Result {
    const owned = (): Result => withOwner(this.#scope, () => untrack(step));
    return attempt(name, shippedBaseOf(element) ? owned : () => withoutBrowserGlobals(owned));
  }

  #connect(tag: Tag): void {
    if (depthOf(tag) > MAX_DEPTH)
      throw authorError(
        tag.localName,
        `is inside more than ${MAX_DEPTH} shadow roots. Does it render itself?`,
      );
    this.#connected.add(tag);
    const base = shippedBaseOf(tag);
    if (!base) return this.#renderOnce(tag);

    const root = this.#attachShadow(tag);
    const show = (value: unknown): void => {
      if (value !== noChange) new Builder(markupOf(value), this).fill(root);
    };
    divertRendering(root, show);
    const { isOverlay } = needsOf(tag.constructor);
    if (isOverlay) Object.defineProperty(tag, 'isConnected', { value: false });
    Object.assign(tag, {
      createRenderRoot: () => root,
      firstUpdated: base['firstUpdated'],
      updated: base['updated'],
    });
    base.connectedCallback.call(tag);
  }

  #renderOnce(tag: Tag): void {
    // Nothing could tell the nodes of an element that renders into itself from its children.
    if (tag['createRenderRoot'] !== XElement.prototype['createRenderRoot']) return;
    const markup = this.#run(tag.localName, tag, () => {
      stores.get(tag)!.start();
      const names = [...classInfo(tag.constructor).declarations.keys()];
      const given = names.filter((name) => Reflect.get(tag, name) !== undefined);
      const changed = new Map(given.map((name) => [name, undefined]));
      if (!tag['shouldUpdate'](changed)) return undefined;
      tag['willUpdate'](changed);
      return markupOf(templateOf(tag));
    });
    if (markup) new Builder(markup, this).fill(this.#attachShadow(tag));
  }

  #attachShadow(tag: Tag): ServerShadowRoot {
    const { shadowRootOptions } = tag.constructor as typeof XElement;
    return (tag as ServerElement).attachShadow(shadowRootOptions);
  }

  #finish(tag: Tag): void {
    this.tags.delete(tag);
    // An update that is on its way would come when the browser's globals have gone.
    tag.performUpdate = () => {};
    if (this.#connected.delete(tag)) shippedBaseOf(tag)?.disconnectedCallback.call(tag);
  }
}

function templateOf(tag: XElement): unknown {
  try {
    const template = tag.render();
    if (template instanceof Promise) throw new TypeError('render() must not be async.');
    return template;
  } catch (error) {
    if (!tag['renderError']) throw error;
    console.error(authorError(tag.localName, 'failed to render', error));
    return tag['renderError'](error);
  }
}
