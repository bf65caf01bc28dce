import type { RootPart } from 'lit-html';
import { render } from '../element/template.js';

export type Paint = typeof render;

const outlets = new Map<HTMLElement, RootPart | undefined>();
const used = new WeakSet<HTMLElement>();
let content: unknown;

function fill(outlet: HTMLElement, paint?: Paint): void {
  // What the page's author put there stands in only until the first route.
  if (!used.has(outlet) && !paint) outlet.replaceChildren();
  used.add(outlet);
  const part = (paint ?? render)(content, outlet);
  part.setConnected(true);
  outlets.set(outlet, part);
}

/** Shows `value` in the outlet, now or when there is one. `paint` replaces `render` this once. */
export function showInOutlet(value: unknown, paint?: Paint): HTMLElement | undefined {
  content = value;
  for (const outlet of outlets.keys()) fill(outlet, paint);
  return outlets.keys().next().value;
}

export function defineOutlet(): void {
  if (customElements.get('x-outlet')) return;
  customElements.define(
    'x-outlet',
    class extends HTMLElement {
      connectedCallback(): void {
        if (this.parentElement?.closest('x-outlet')) {
          throw new Error('An <x-outlet> cannot hold another. A layout places its "children".');
        }
        outlets.set(this, undefined);
        if (content) fill(this);
      }

      disconnectedCallback(): void {
        outlets.get(this)?.setConnected(false);
        outlets.delete(this);
      }
    },
  );
}
