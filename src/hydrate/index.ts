import type { RenderOptions, RootPart } from 'lit-html';
import { render } from '../element/template.js';
import { rootPartOf } from '../lit-internals/root-part.js';
import { setHydrator } from '../patcher/hydrator.js';
import { takeovers } from './child-part.js';
import { isDeferred, whenReleased } from './deferral.js';
import { adopt, connect, connectAll } from './elements.js';
import { removeNodes } from './regions.js';
import { prepareRoot } from './root.js';

setHydrator({
  connect,
  isDeferred,
  whenReleased,
  adopt,
  offerRows: (list) => takeovers.get(list.part)?.offerRows(list),
  claimRow: (list, stencil, result) => takeovers.get(list.part)?.rows?.claim(stencil, result),
  claimMarkup: (part) => takeovers.get(part)?.claimMarkup() ?? false,
});

if (globalThis.document) connectAll(document);

/**
 * Renders `value` into `container` as `render` does, but keeps the nodes that the server rendered
 * there and what the user has entered in them. After this, `render` updates the container.
 */
export function hydrate(
  value: unknown,
  container: HTMLElement | DocumentFragment,
  options?: RenderOptions,
): RootPart {
  if (!container?.nodeType) {
    throw new TypeError(`hydrate() needs an element to hydrate, but got ${String(container)}.`);
  }
  const isFirst = !rootPartOf(container, options);
  if (isFirst && !prepareRoot(container, options) && !options?.renderBefore)
    removeNodes([...container.childNodes]);
  return render(value, container, options);
}
