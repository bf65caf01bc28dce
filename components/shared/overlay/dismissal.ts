import type { ReactiveController, XElement } from '../../../src/index.js';
import { ancestry, focusedElement, isWithin } from '../dom.js';
import { pageWide } from '../page-wide.js';
import { drawnInside, listenAround, topModal } from './top-layer.js';

/** `hidden` cannot be refused: the layer that this one is drawn inside has closed. */
export type DismissReason = 'escape' | 'outside' | 'hidden';

export interface DismissalOptions {
  /** What a press or focus can be inside of. The first is the layer itself. */
  parts(): (Element | null | undefined)[];
  dismiss(reason: DismissReason): void;
  /** A modal layer hears Escape after its content, and hides the layers below from presses. */
  isModal?: boolean;
  /** A hint, such as a tooltip, does not use up the press that dismisses it. */
  isHint?: boolean;
}

interface Layer extends DismissalOptions {
  /** Where focus can go back to, the best place first. */
  openers: (Element | null | undefined)[];
}

/** The open layers, from the bottom up, whichever copy of the library they come from. */
const layers = pageWide<Layer[]>('layers', []);

const spentPresses = pageWide('spent-presses', new WeakSet<Event>());

/** Says whether the layer was open. */
function removeLayer(layer: Layer): boolean {
  const index = layers.indexOf(layer);
  if (index >= 0) layers.splice(index, 1);
  return index >= 0;
}

/** Whether this `pointerdown` has closed a popup, and so should not close a dialog as well. */
export const isSpent = (press: Event): boolean => spentPresses.has(press);

const panelOf = (layer: Layer): Element | null => layer.parts()[0] ?? null;

function holds(layer: Layer, node: Node | null | undefined): boolean {
  return layer.parts().some((part) => part && isWithin(node ?? null, part));
}

function hostsOf(element: Element | null): Element[] {
  const root = element?.getRootNode();
  return root instanceof ShadowRoot ? [root.host, ...hostsOf(root.host)] : [];
}

/** Passes over those that are inert behind a modal dialog, whenever they were opened. */
function topLayer(): Layer | undefined {
  const modal = layers.length > 0 && topModal();
  return layers.findLast((layer) => !modal || isWithin(panelOf(layer), modal));
}

/** Whether the browser has something of the page's own to close or to clear first. */
function isCovered(layer: Layer, target: Node): boolean {
  const panel = panelOf(layer);
  if (!panel) return false;
  const isSearch = target instanceof HTMLInputElement && target.type === 'search';
  if (layer.isModal && isSearch && target.value) return true;
  return [...ancestry(target), ...drawnInside(panel)].some(
    (node) =>
      node instanceof Element &&
      node.matches(':is(:popover-open:not([popover=manual]), select:open)') &&
      !isWithin(panel, node),
  );
}

function onEscape(event: KeyboardEvent, isEarly: boolean): void {
  if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
  const top = topLayer();
  if (!top || isEarly === Boolean(top.isModal)) return;
  if (isCovered(top, event.composedPath()[0] as Node)) return;
  event.preventDefault();
  event.stopPropagation();
  // A key that is held down would go through every layer.
  if (!event.repeat) top.dismiss('escape');
}

/** Whether an event that seems to be outside a layer may yet belong to it. */
function isInDoubt(layer: Layer, target: Node, event: Event): boolean {
  const around = ancestry(panelOf(layer));
  // A press on what cannot take focus gives it to an ancestor that can, such as a dialog.
  if (event.type === 'focusin') return around.includes(target);
  // The listener on that root will see where the press really was.
  return around.some(
    (node) => node instanceof ShadowRoot && node.mode === 'closed' && node.host === target,
  );
}

function dismissOutside(target: Node, event: Event): void {
  // A layer stays for the sake of one that was opened from it, wherever that is in the document.
  const inUse: (Node | null | undefined)[] = [target];
  for (const layer of [...layers].reverse()) {
    if (layer.isModal) return;
    if (inUse.some((node) => holds(layer, node)) || isInDoubt(layer, target, event)) {
      inUse.push(...layer.parts());
    } else if (layers.includes(layer)) {
      if (!layer.isHint) spentPresses.add(event);
      layer.dismiss('outside');
    }
  }
}

const onEarlyKey = (event: KeyboardEvent): void => onEscape(event, true);
const onLateKey = (event: KeyboardEvent): void => onEscape(event, false);

function onOutside(event: Event): void {
  if (layers.length) dismissOutside(event.composedPath()[0] as Node, event);
}

/** This is all that a page hears of a press in a frame. */
function onWindowBlur(event: Event): void {
  // Firefox makes the frame the active element only after this event.
  setTimeout(() => {
    const focused = focusedElement();
    if (focused instanceof HTMLIFrameElement) dismissOutside(focused, event);
  });
}

/**
 * Asks the top layer to close on Escape, and any layer when a press or focus goes outside it. The
 * browser's own close watchers will not do: they close at once all the layers that opened without
 * a click between them, such as a dialog and a tooltip inside it.
 */
export class Dismissal implements ReactiveController {
  readonly #layer: Layer;

  constructor(host: XElement, options: DismissalOptions) {
    this.#layer = { ...options, openers: [] };
    host.addController(this);
  }

  /** Puts the layer on top, and notes where focus is. */
  start(): void {
    const layer = this.#layer;
    addEventListener('keydown', onEarlyKey, true);
    addEventListener('keydown', onLateKey);
    addEventListener('blur', onWindowBlur);
    listenAround(panelOf(layer), 'pointerdown', onOutside);
    listenAround(panelOf(layer), 'focusin', onOutside);

    removeLayer(layer);
    const focused = focusedElement();
    // The opener may be in a menu or a dialog that closes before this layer does.
    const below = layers.findLast((other) => !other.isHint && holds(other, focused));
    layer.openers = [focused, ...layer.parts().slice(1), ...(below?.openers ?? [])];
    // Or in a row that is removed meanwhile, and then its table knows where focus should go.
    layer.openers.push(...hostsOf(focused));
    layers.push(layer);
  }

  /** Also dismisses the layers that are open inside this one. */
  stop(): void {
    if (!removeLayer(this.#layer)) return;
    const panel = panelOf(this.#layer);
    for (const layer of [...layers].reverse()) {
      const isInside = panel && layer.parts().some((part) => isWithin(part ?? null, panel));
      if (isInside && layers.includes(layer)) layer.dismiss('hidden');
    }
  }

  /** Gives focus back to where it was at `start()`, or to the nearest thing that can still take it. */
  returnFocus(): void {
    for (const opener of this.#layer.openers.splice(0)) {
      if (!(opener instanceof HTMLElement) || opener === document.body) continue;
      opener.focus({ preventScroll: true });
      if (isWithin(focusedElement(), opener)) return;
    }
  }

  hostDisconnected(): void {
    this.stop();
  }
}
