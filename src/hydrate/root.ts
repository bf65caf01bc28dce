import type { RenderOptions } from 'lit-html';
import { setRootPart } from '../lit-internals/root-part.js';
import { hydratePart } from './child-part.js';
import { holdEdits } from './edits.js';
import { findRegions, isWhole, nodesIn, type Region } from './regions.js';

export type Container = HTMLElement | DocumentFragment;

/** Has the next `render` into `container` take over the server's nodes, if there are any. */
export function prepareRoot(container: Container, options: RenderOptions = {}): Region | undefined {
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
  setRootPart(container, hydratePart(region, undefined, options), options);
  return region;
}
