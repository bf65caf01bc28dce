// How an `XElement` takes over the shadow root that the server gave it.
import type { RenderOptions } from 'lit-html';
import { rootPartOf } from '../lit-internals/root-part.js';
import { awaitsHydration, isDeferred } from './deferral.js';
import { guardEdits, holdEdits } from './edits.js';
import { takeOverNatives } from './natives.js';
import { nodesIn } from './regions.js';
import { prepareRoot, type Container } from './root.js';

/** The element's custom states, for the server's styles alone. */
const STATES = 'x-states';

export function connect(element: Element): void {
  if (!awaitsHydration(element)) return;
  // A control counts any native control inside it as a part of its own.
  const isReady = (tag: Element): boolean =>
    'typedValue' in element || customElements.get(tag.localName) !== undefined;
  takeOverNatives(element, isReady);
  if (isDeferred(element)) return;
  holdEdits(element.shadowRoot!.childNodes);
  guardEdits(element.childNodes);
}

/** For elements that were defined a moment before this module ran. A bundler decides that order. */
export function connectAll(root: ParentNode): void {
  for (const element of root.querySelectorAll('*')) {
    connect(element);
    if (element.shadowRoot) connectAll(element.shadowRoot);
  }
}

export function adopt(root: Container, serverNodes: Node[], options: RenderOptions): void {
  if (!serverNodes.length || rootPartOf(root)) return;
  (options.host as Element).removeAttribute(STATES);
  const region = prepareRoot(root, options);
  if (!region) return;
  const kept = new Set<Node>([region.start, ...nodesIn(region), region.end]);
  serverNodes.splice(0, Infinity, ...serverNodes.filter((node) => !kept.has(node)));
}
