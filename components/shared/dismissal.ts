import type { ReactiveController, XElement } from '../../src/index.js';
import { isWithin } from './dom.js';

export type DismissReason = 'escape' | 'outside';

export interface DismissalOptions {
  /** What a press or focus can be inside of. The first is the layer itself. */
  parts(): (Element | null | undefined)[];
  dismiss(reason: DismissReason): void;
  /** A modal layer hears Escape after its content, and hides the layers below from presses. */
  isModal?: boolean;
}

/** The open layers, from the bottom up. */
let layers: DismissalOptions[] = [];

/** Whether the browser has a dialog or a popover of the page's own to close first. */
function isCovered(layer: DismissalOptions, event: Event): boolean {
  const [panel] = layer.parts();
  const ours = layers.map((each) => each.parts()[0]);
  const { host } = (panel?.getRootNode() ?? {}) as Partial<ShadowRoot>;
  return [...event.composedPath(), ...(host?.querySelectorAll(':popover-open') ?? [])].some(
    (node) =>
      node instanceof Element &&
      node.matches('dialog:modal, :popover-open:not([popover=manual])') &&
      !ours.includes(node) &&
      !isWithin(panel ?? null, node),
  );
}

function onEscape(event: KeyboardEvent, isEarly: boolean): void {
  const top = layers.at(-1);
  if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
  if (!top || isEarly === Boolean(top.isModal) || isCovered(top, event)) return;
  event.preventDefault();
  event.stopPropagation();
  // A key that is held down would go through every layer.
  if (!event.repeat) top.dismiss('escape');
}

function onOutside(event: Event): void {
  const path = event.composedPath();
  for (const layer of [...layers].reverse()) {
    if (layer.isModal || layer.parts().some((part) => path.includes(part!))) return;
    if (layers.includes(layer)) layer.dismiss('outside');
  }
}

let isListening = false;

function listen(): void {
  if (isListening) return;
  isListening = true;
  addEventListener('keydown', (event) => onEscape(event, true), true);
  addEventListener('keydown', (event) => onEscape(event, false));
  addEventListener('pointerdown', onOutside, true);
  addEventListener('focusin', onOutside, true);
}

/**
 * Asks the top layer to close on Escape, and any layer when a press or focus goes outside it. The
 * browser's own close watchers will not do: they close at once all the layers that opened without
 * a click between them, such as a dialog and a tooltip inside it.
 */
export class Dismissal implements ReactiveController {
  readonly #layer: DismissalOptions;

  constructor(host: XElement, options: DismissalOptions) {
    this.#layer = options;
    host.addController(this);
  }

  /** Puts the layer on top. */
  start(): void {
    listen();
    layers = [...layers.filter((layer) => layer !== this.#layer), this.#layer];
  }

  /** Also dismisses the popups that are open inside the layer. */
  stop(): void {
    if (!layers.includes(this.#layer)) return;
    layers = layers.filter((layer) => layer !== this.#layer);
    const [panel] = this.#layer.parts();
    const isInside = (part: Element | null | undefined): boolean => isWithin(part ?? null, panel!);
    for (const layer of [...layers].reverse()) {
      if (!layer.isModal && layers.includes(layer) && layer.parts().some(isInside))
        layer.dismiss('outside');
    }
  }

  hostDisconnected(): void {
    this.stop();
  }
}
