import type { RootPart, TemplateResult } from 'lit-html';
import { createRootPart, setPartValue } from '../lit-internals/parts.js';
import { RowList } from '../patcher/list/row-list.js';
import type { RowNodes } from '../patcher/list/stamp.js';
import type { Stencil } from '../patcher/list/stencil.js';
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

/** The server's rows, which a list takes in their order as it first shows its items. */
export class RowOffer {
  readonly #list: RowList;
  readonly #hydratePart: HydratePart;
  readonly #items: Iterator<Region, undefined>;
  readonly #spare: Set<Node>;

  constructor(list: RowList, region: Region, hydratePart: HydratePart) {
    this.#list = list;
    this.#hydratePart = hydratePart;
    this.#items = itemsOf(region).values();
    this.#spare = new Set(nodesIn(region));
    list.insert = (row, index) => {
      if (row instanceof ServerRow) for (const node of row.nodes()) this.#spare.delete(node);
      else RowList.prototype.insert.call(list, row, index);
    };
  }

  claim(stencil: Stencil, result: TemplateResult): RowNodes | undefined {
    const { value: item } = this.#items.next();
    return item && new ServerRow(stencil, result, item, this.#list, this.#hydratePart);
  }

  /** Removes what the list has not taken. */
  close(): void {
    Reflect.deleteProperty(this.#list, 'insert');
    removeNodes([...this.#spare]);
  }
}
