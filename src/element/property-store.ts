import { isCommitting } from '../patcher/commit.js';
import { noteDeparture } from '../patcher/written.js';
import { reader, untrack } from '../signals/graph.js';
import type { Observer } from '../signals/observer.js';
import { derivations, transaction } from '../signals/scheduler.js';
import { isolate } from '../signals/scope.js';
import { bump, signal, type Signal } from '../signals/signal.js';
import type { ClassInfo } from './class-info.js';
import { fromAttribute, toAttribute, attributeName, type PropertyValues } from './declarations.js';
import { authorError } from '../patcher/errors.js';
import type { XElement } from './x-element.js';

/** The value is kept beside the signal, so that `hasChanged` decides what readers hear of. */
interface Cell {
  value: unknown;
  hasChanged: boolean;
  revision: Signal<number> | undefined;
}

function hasSetter(object: object | null, name: string): boolean {
  if (!object) return false;
  const { set } = Object.getOwnPropertyDescriptor(object, name) ?? {};
  return set !== undefined || hasSetter(Object.getPrototypeOf(object), name);
}

/**
 * An element's declared properties, kept in step with their attributes. Each is read as a signal,
 * but gets one only when a reader needs it, since most properties keep their default for ever.
 */
export class PropertyStore {
  readonly #host: XElement & Record<string, unknown>;
  readonly #info: ClassInfo;
  readonly #renderer: Observer;
  readonly #cells = new Map<string, Cell>();
  /** Stands for all the properties that have never changed. */
  #unchanged: Signal<number> | undefined;
  #defaults: Map<string, unknown> | undefined;
  /** Values set before the element was defined. They wait until the constructors have run. */
  #early: Map<string, unknown> | undefined;
  /** Properties to reflect once a constructor, which may not set attributes, cannot be running. */
  #unreflected: Set<string> | undefined = new Set();
  /** The property being copied to or from its attribute, which must not echo back. */
  #copying: string | undefined;

  constructor(host: XElement, info: ClassInfo, renderer: Observer) {
    this.#host = host as XElement & Record<string, unknown>;
    this.#info = info;
    this.#renderer = renderer;
    this.#early = this.#takeOwnProperties(
      (name) => info.declarations.has(name) || hasSetter(host, name),
    );
  }

  /** `accessor` is the class's own, if it has one. It then holds the value. */
  get(name: string, accessor?: PropertyDescriptor): unknown {
    if (isCommitting()) return untrack(() => this.get(name, accessor));
    const cell = this.#cells.get(name);
    if (reader) this.#track(name, cell);
    if (accessor) return accessor.get?.call(this.#host);
    return cell ? cell.value : this.#info.declarations.get(name)!.default;
  }

  set(name: string, value: unknown, accessor?: PropertyDescriptor): void {
    // React and Vue assign what is written as an attribute, where there is a property of its name.
    if (this.#copying !== name && this.#isJson(name, value)) return this.readAttribute(name, value);
    transaction(() =>
      isolate(() => {
        const old = this.get(name, accessor);
        if (accessor) accessor.set!.call(this.#host, value);
        const given = accessor ? this.get(name, accessor) : this.#normalize(name, value);
        const held = accessor || value == null ? given : this.#asReadBack(name, given);
        if (!accessor) this.#cell(name).value = held;
        const reflected = value == null && !accessor ? null : given;
        if (this.announce(name, old, held, reflected)) this.#tellReaders(name);
      }),
    );
  }

  /** Passes a new value on to the attribute and to the element's next update. Says if it is a change. */
  announce(name: string, old: unknown, value: unknown, reflected = value): boolean {
    const declaration = this.#info.declarations.get(name)!;
    const { hasChanged = (a, b) => !Object.is(a, b) } = declaration;
    if (declaration.useDefault && !this.#defaults?.has(name)) {
      (this.#defaults ??= new Map()).set(name, value);
    } else if (declaration.reflect && this.#copying !== name) {
      if (this.#unreflected && !('default' in declaration)) this.#unreflected.add(name);
      else this.#reflect(name, reflected);
    }
    const isChange = hasChanged(value, old);
    if (isChange) this.#host.requestUpdate(name, old);
    return isChange;
  }

  readAttribute(name: string, text: string | null): void {
    if (this.#copying === name) return;
    const declaration = this.#info.declarations.get(name)!;
    let value;
    try {
      value = fromAttribute(text, declaration) ?? this.#defaults?.get(name) ?? null;
    } catch (error) {
      throw authorError(
        this.#host.localName,
        `cannot read its ${attributeName(name, declaration)} attribute`,
        error,
      );
    }
    this.#unreflected?.delete(name);
    this.#copy(name, () => (this.#host[name] = value));
  }

  /** The setter of a `noAccessor` property only calls `requestUpdate`, so it reflects with the update. */
  reflectUnmanaged(changed: PropertyValues): void {
    for (const name of changed.keys() as Iterable<string>) {
      const declaration = this.#info.declarations.get(name);
      if (declaration?.noAccessor && declaration.reflect) this.#reflect(name, this.#host[name]);
    }
  }

  /** Does what had to wait for the constructors. Called when the element is first connected. */
  start(): void {
    const waiting = this.#unreflected;
    if (!waiting) return;
    this.#unreflected = undefined;

    const fields = this.#takeOwnProperties((name) => this.#info.declarations.has(name));
    if (fields) {
      const names = [...fields.keys()].join(', ');
      const problem = `has class fields that hide its properties until it is connected: ${names}. Use "declare", and assign in the constructor.`;
      console.warn(authorError(this.#host.localName, problem).message);
    }
    for (const values of [fields, this.#early])
      values?.forEach((value, name) => (this.#host[name] = value));
    this.#early = undefined;
    for (const name of waiting) this.#reflect(name, this.#host[name]);
  }

  #track(name: string, cell: Cell | undefined): void {
    if (reader === this.#renderer) this.#info.rendered.add(name);
    // Derivations share one signal. Only the library makes them, and an extra run does no harm.
    else if (!cell?.hasChanged && (reader as Observer).queue === derivations) {
      this.#info.derivedFrom.add(name);
      void (this.#unchanged ??= signal(0)).value;
    } else void (this.#cell(name).revision ??= signal(0)).value;
  }

  #tellReaders(name: string): void {
    const cell = this.#cell(name);
    if (!cell.hasChanged && this.#info.derivedFrom.has(name)) bump(this.#unchanged);
    cell.hasChanged = true;
    bump(cell.revision);
    // `requestUpdate` is not enough for a change that is made after an update has rendered.
    if (this.#info.rendered.has(name)) this.#renderer.invalidate();
  }

  #cell(name: string): Cell {
    let cell = this.#cells.get(name);
    if (!cell) {
      const value = this.#info.declarations.get(name)!.default;
      this.#cells.set(name, (cell = { value, hasChanged: false, revision: undefined }));
    }
    return cell;
  }

  #isJson(name: string, value: unknown): value is string {
    const declaration = this.#info.declarations.get(name)!;
    return (
      typeof value === 'string' &&
      /^\s*[[{]/.test(value) &&
      (declaration.type === Object || declaration.type === Array) &&
      attributeName(name, declaration) !== undefined
    );
  }

  /** A property with a default holds only its type, as a native one does. */
  #normalize(name: string, value: unknown): unknown {
    const { default: fallback } = this.#info.declarations.get(name)!;
    if (fallback === undefined) return value;
    if (value == null) return fallback;
    if (typeof fallback === 'boolean') return Boolean(value);
    if (typeof fallback === 'number') return Number(value);
    return typeof fallback === 'string' ? String(value) : value;
  }

  /** As natively, a reflected property with a default reads as what its attribute then means. */
  #asReadBack(name: string, value: unknown): unknown {
    const declaration = this.#info.declarations.get(name)!;
    return declaration.reflect &&
      declaration.converter &&
      'default' in declaration &&
      this.#copying !== name
      ? (fromAttribute(toAttribute(value, declaration), declaration) ?? declaration.default)
      : value;
  }

  #reflect(name: string, value: unknown): void {
    const declaration = this.#info.declarations.get(name)!;
    const attribute = attributeName(name, declaration);
    const text = toAttribute(value, declaration);
    if (!attribute || text === this.#host.getAttribute(attribute)) return;
    noteDeparture(this.#host, attribute, this.#host.getAttribute(attribute));
    this.#copy(name, () =>
      text === null
        ? this.#host.removeAttribute(attribute)
        : this.#host.setAttribute(attribute, text),
    );
  }

  #copy(name: string, copy: () => void): void {
    const previous = this.#copying;
    this.#copying = name;
    try {
      copy();
    } finally {
      this.#copying = previous;
    }
  }

  /** Removes the plain properties that hide those of the class, and returns their values. */
  #takeOwnProperties(isHiding: (name: string) => boolean): Map<string, unknown> | undefined {
    let values: Map<string, unknown> | undefined;
    for (const name of Object.keys(this.#host)) {
      if (!isHiding(name)) continue;
      (values ??= new Map()).set(name, this.#host[name]);
      delete this.#host[name];
    }
    return values;
  }
}
