import type { ChildPart, RenderOptions, TemplateResult } from 'lit-html';
import type { RowList } from './list/row-list.js';
import type { RowNodes } from './list/stamp.js';
import type { Stencil } from './list/stencil.js';

/** What elements and directives ask of `tagwright/hydrate`. */
export interface Hydrator {
  /** Hears of a connection, before the element takes up the properties that it was given early. */
  connect(element: Element): void;
  /** Whether the element's update has to wait for a template around it. */
  isDeferred(element: Element): boolean;
  whenReleased(element: Element): Promise<void>;
  /** Takes the nodes that the next render into `root` can keep out of `serverNodes`. */
  adopt(root: HTMLElement | DocumentFragment, serverNodes: Node[], options: RenderOptions): void;
  /** Hears of a new list, which may be in a part that the server filled. */
  offerRows(list: RowList): void;
  /** The next row that the server rendered for the list, if any is left. */
  claimRow(list: RowList, stencil: Stencil, result: TemplateResult): RowNodes | undefined;
  /** Leaves the server's nodes in `part` to the caller, if they came from markup. Says if it does. */
  claimMarkup(part: ChildPart): boolean;
}

/** A variable, so that a bundle in which nothing sets it loses every call to it as well. */
export let hydrator: Hydrator | undefined;

export function setHydrator(given: Hydrator): void {
  hydrator = given;
}
