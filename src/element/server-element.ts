/** Where there is no DOM, the server renderer puts an element of its own behind this. */
export const BaseElement: typeof HTMLElement =
  globalThis.HTMLElement ?? class extends EventTarget {};

/** The class behind each tag, where there is no DOM. */
export const serverTags = new Map<string, typeof HTMLElement>();
