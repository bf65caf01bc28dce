import type { RenderOptions, RootPart } from 'lit-html';
import { render } from '../element/template.js';
import { setHydrator } from '../patcher/hydrator.js';
import { hydratePart, takeovers } from './child-part.js';
import { awaitsHydration, isDeferred, whenReleased } from './deferral.js';
import { guardEdits, holdEdits } from './edits.js';
import { rootPartHolder } from './lit-internals.js';
import { takeOverNatives } from './natives.js';
import { findRegions, isWhole, nodesIn, removeNodes, type Region } from './regions.js';

type Container = HTMLElement | DocumentFragment;

/** Has the next `render` into `container` take over the server's nodes, if there are any. */
function prepare(container: Container, options: RenderOptions = {}): Region | undefined {
  const { renderBefore } = options;
  const regions = findRegions(container).filter(
    (region) => region.start.parentNode === container && isWhole(region),
  );
  const region = renderBefore
    ? regions.findLast(
        ({ end }) => end.compareDocumentPosition(renderBefore) & Node.DOCUMENT_POSITION_FOLLOWING,
      )
    : regions[0];
  if (!region) return undefined;
  holdEdits(nodesIn(region));
  rootPartHolder(container, options)._$litPart$ = hydratePart(region, undefined, options);
  return region;
}

setHydrator({
  connect(element) {
    if (!awaitsHydration(element)) return;
    // A control counts any native control inside it as a part of its own.
    const isReady = (tag: Element): boolean =>
      'typedValue' in element || customElements.get(tag.localName) !== undefined;
    takeOverNatives(element, isReady);
    if (isDeferred(element)) return;
    holdEdits(element.shadowRoot!.childNodes);
    guardEdits(element.childNodes);
  },
  isDeferred,
  whenReleased,
  adopt(root, serverNodes, options) {
    if (!serverNodes.length || rootPartHolder(root)._$litPart$) return;
    const region = prepare(root, options);
    if (!region) return;
    // Only the server's styles read it, and they are about to go.
    (options.host as Element).removeAttribute('x-states');
    const kept = new Set<Node>([region.start, ...nodesIn(region), region.end]);
    serverNodes.splice(0, Infinity, ...serverNodes.filter((node) => !kept.has(node)));
  },
  offerRows: (list) => takeovers.get(list.part)?.offerRows(list),
  claimRow: (list, stencil, result) => takeovers.get(list.part)?.rows?.claim(stencil, result),
  claimMarkup: (part) => takeovers.get(part)?.claimMarkup() ?? false,
});

/**
 * Renders `value` into `container` as `render` does, but keeps the nodes that the server rendered
 * there and what the user has entered in them. After this, `render` updates the container.
 */
export function hydrate(value: unknown, container: Container, options?: RenderOptions): RootPart {
  if (!container?.nodeType) {
    throw new TypeError(`hydrate() needs an element to hydrate, but got ${String(container)}.`);
  }
  const isFirst = !rootPartHolder(container, options)._$litPart$;
  if (isFirst && !prepare(container, options) && !options?.renderBefore)
    removeNodes([...container.childNodes]);
  return render(value, container, options);
}
