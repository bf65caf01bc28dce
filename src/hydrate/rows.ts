import type { RootPart, TemplateResult } from 'lit-html';
import { createRootPart, setPartValue } from '../patcher/lit-parts.js';
import type { RowList } from '../patcher/row-list.js';
import type { RowNodes } from '../patcher/stamp.js';
import type { Stencil } from '../patcher/stencil.js';
import { itemsOf, nodesIn, removeNodes, type Region } from './regions.js';
import type { HydratePart } from './template.js';

/** A row of `each` that the server rendered. It is a lit-html part, with the markers as its ends. */
class ServerRow implements RowNodes {
  readonly first: ChildNode;
  readonly last: ChildNode;
  readonly update: (values: unknown[]) => void;
  readonly #region: Region;
  readonly #root: RootPart;

  constructor(
    readonly stencil: Stencil,
    template: TemplateResult,
    region: Region,
    list: RowList,
    hydratePart: HydratePart,
  ) {
    this.first = region.start;
    this.last = region.end;
    this.#region = region;
    this.#root = createRootPart(list.part);
    this.setConnected(list.isConnected);
    const part = hydratePart(region, this.#root, list.part.options);
    this.update = (values) => setPartValue(part, { ...template, values }, 0);
  }

  nodes(): ChildNode[] {
    return [this.first, ...nodesIn(this.#region), this.last];
  }

  remove(): void {
    removeNodes(this.nodes());
  }

  setConnected(isConnected: boolean): void {
    this.#root.setConnected(isConnected);
  }
}

/**
 * Hands the server's rows to `list` in their order, as it first shows its items. The function that
 * this returns ends that, and removes what the list has not taken.
 */
export function offerRows(list: RowList, region: Region, hydratePart: HydratePart): () => void {
  const items = itemsOf(region).values();
  const spare = new Set(nodesIn(region));
  const { insert } = list;
  list.claim = (stencil, result) => {
    const { value: item } = items.next();
    return item && new ServerRow(stencil, result, item, list, hydratePart);
  };
  list.insert = (row, index) => {
    if (row instanceof ServerRow) for (const node of row.nodes()) spare.delete(node);
    else insert.call(list, row, index);
  };
  return () => {
    list.claim = undefined;
    list.insert = insert;
    removeNodes([...spare]);
  };
}
