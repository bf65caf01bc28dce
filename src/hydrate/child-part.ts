import {
  noChange,
  nothing,
  type ChildPart,
  type RenderOptions,
  type RootPart,
  type TemplateResult,
} from 'lit-html';
import {
  getCommittedValue,
  isPrimitive,
  isTemplateResult,
  setCommittedValue,
} from 'lit-html/directive-helpers.js';
import {
  divert,
  newChildPart,
  resolveDirectives,
  type Diversion,
} from '../lit-internals/hydration.js';
import type { RowList } from '../patcher/list/row-list.js';
import { release } from './deferral.js';
import { holdEdits, postponeEdits } from './edits.js';
import { itemsOf, nodesIn, removeNodes, type Region } from './regions.js';
import { RowOffer } from './rows.js';
import { hydrateTemplate } from './template.js';

/** The parts that have yet to look at the server's nodes. */
export const takeovers = new WeakMap<ChildPart, Takeover>();

/**
 * Stands between a part and its first value. Only that value, once directives have run, tells
 * whether the server's nodes can stay. From then on the part is an ordinary one.
 */
class Takeover {
  /** Set once an `each` has turned out to be the value. */
  rows: RowOffer | undefined;
  readonly #part: RootPart;
  readonly #region: Region;
  readonly #diversion: Diversion;
  #serverNodes: Node[];
  /** Whether it has had `noChange`, as from an `until` that is still waiting. */
  #isLate = false;

  constructor(part: RootPart, region: Region) {
    this.#part = part;
    this.#region = region;
    this.#serverNodes = nodesIn(region);
    this.#diversion = divert(part, (value, owner) => this.#receive(value, owner));
  }

  offerRows(list: RowList): void {
    this.rows = new RowOffer(list, this.#region, hydratePart);
  }

  claimMarkup(): boolean {
    if (this.#region.children.length) return false;
    this.#serverNodes = [];
    return true;
  }

  #receive(given: unknown, owner?: object): void {
    if (this.#isLate) holdEdits(this.#serverNodes);
    try {
      const value = resolveDirectives(this.#part, given, owner);
      if (value !== noChange) this.#show(value);
      else if (!this.rows && this.#isWritten) this.#end(this.#serverNodes);
    } finally {
      if (this.rows) {
        this.#end([]);
        this.rows.close();
      }
      this.#isLate = takeovers.has(this.#part);
      if (this.#isLate) postponeEdits(this.#serverNodes);
      else this.#region.elements.forEach(release);
    }
  }

  /** Whether a directive has written to the part by itself. */
  get #isWritten(): boolean {
    const hasOtherNodes = nodesIn(this.#region).length !== this.#serverNodes.length;
    return hasOtherNodes || getCommittedValue(this.#part) !== nothing;
  }

  #show(value: unknown): void {
    const held = this.#describe(value);
    this.#end(held === undefined ? this.#serverNodes : []);
    setCommittedValue(this.#part, held ?? nothing);
    // With an owner that has no directives, lit-html leaves those of the part as they are.
    this.#diversion.setValue(value, {});
  }

  /** What lit-html would hold had it rendered the region for a value like this, if that can be. */
  #describe(value: unknown): unknown {
    const [part, region] = [this.#part, this.#region];
    if (isTemplateResult(value))
      return hydrateTemplate(part, value as TemplateResult, region, hydratePart);
    if (!isPrimitive(value) && Symbol.iterator in (value as object)) {
      const items = itemsOf(region);
      return items.length ? items.map((item) => hydratePart(item, part, part.options)) : undefined;
    }
    const [text, more] = this.#serverNodes;
    if (!(text instanceof Text) || more) return undefined;
    // Text that is right is not written again, which would undo a selection in it.
    return isPrimitive(value) && value != null && String(value) === text.data ? value : text.data;
  }

  #end(unwanted: Node[]): void {
    this.#diversion.restore();
    takeovers.delete(this.#part);
    removeNodes(unwanted);
  }
}

/** A part for the nodes that the server rendered in `region`. */
export function hydratePart(
  region: Region,
  parent: object | undefined,
  options: RenderOptions | undefined,
): RootPart {
  const part = newChildPart(region.start, region.end, parent, options);
  if (region.start.nextSibling !== region.end) takeovers.set(part, new Takeover(part, region));
  return part;
}
