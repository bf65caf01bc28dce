// Changes to a control that come with neither an event nor a mutation.

const watchers = new WeakMap<Element, WeakRef<() => void>>();

/**
 * No event says that a script has set a native control's value, and the host's outdated verdict
 * would hold back a `requestSubmit()` on the next line. A framework's own accessor is kept.
 * The caller must hold on to `onSet`.
 */
export function watchProperties(control: Element, onSet: () => void): void {
  for (const name of watchers.has(control)
    ? []
    : ['value', 'checked', 'selectedIndex', 'required', 'disabled']) {
    const { get, set } =
      Object.getOwnPropertyDescriptor(control, name) ??
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), name) ??
      {};
    if (!set) continue;
    Object.defineProperty(control, name, {
      configurable: true,
      get,
      set(value) {
        set.call(control, value);
        watchers.get(control)!.deref()?.();
      },
    });
  }
  watchers.set(control, new WeakRef(onSet));
}

const awaitedTags = new WeakMap<() => void, Set<string>>();

/** Calls back when the element's tag gets its definition. The caller must hold on to `onDefined`. */
export function awaitDefinition({ localName }: Element, onDefined: () => void): void {
  if (!localName.includes('-') || customElements.get(localName)) return;
  const tags = awaitedTags.get(onDefined) ?? new Set();
  if (tags.has(localName)) return;
  awaitedTags.set(onDefined, tags.add(localName));
  // Weakly, since a tag that is never defined would keep the caller alive.
  const callback = new WeakRef(onDefined);
  customElements.whenDefined(localName).then(
    () => callback.deref()?.(),
    () => {},
  );
}
