import type { RenderOptions, RootPart } from 'lit-html';
import { render } from '../element/template.js';
import { hydration } from '../element/x-element.js';
import { hydratePart } from './child-part.js';
import { waitForProperties } from './deferral.js';
import { rootPartHolder } from './lit-internals.js';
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
  if (region)
    rootPartHolder(container, options)._$litPart$ = hydratePart(region, undefined, options);
  return region;
}

hydration.waitFor = (element) =>
  element.hasUpdated || !element.shadowRoot?.firstChild ? undefined : waitForProperties(element);

hydration.adopt = ({ renderRoot }, serverNodes, options) => {
  if (!serverNodes.length || rootPartHolder(renderRoot)._$litPart$) return;
  const region = prepare(renderRoot, options);
  if (!region) return;
  const kept = new Set([region.start, ...nodesIn(region), region.end]);
  serverNodes.splice(0, Infinity, ...serverNodes.filter((node) => !kept.has(node)));
};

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
