// lit-html's `render()` keeps its part on the container, under one name in all of its builds.
import type { RenderOptions, RootPart } from 'lit-html';

interface Holder {
  _$litPart$?: object;
}

/** The part that `render()` has made in `container`, or before `options.renderBefore`. */
export function rootPartOf(container: Node, options?: RenderOptions): RootPart | undefined {
  return ((options?.renderBefore ?? container) as Holder)._$litPart$ as RootPart | undefined;
}

/** Makes the next `render()` with the same container and options use `part`. */
export function setRootPart(container: Node, part: RootPart, options?: RenderOptions): void {
  ((options?.renderBefore ?? container) as Holder)._$litPart$ = part;
}

/** Makes `render()` pass its value to `show`, and leave `container` alone. */
export function divertRendering(container: object, show: (value: unknown) => void): void {
  (container as Holder)._$litPart$ = { _$AI: show, _$setValue: show, setConnected() {} };
}
