import { nothing, type ChildPart } from 'lit-html';
import { setChildPartValue } from 'lit-html/directive-helpers.js';
import { Observer } from '../signals/observer.js';
import { Scope } from '../signals/scope.js';
import { commit, updateOrRetry } from './commit.js';

export type RowTemplate<Item> = (item: Item, index: number) => unknown;

/** One item's nodes, between two marker comments, and the signals that its template read. */
export class Row<Item> {
  #template: RowTemplate<Item> | undefined;
  #item!: Item;
  #index = 0;
  #isShown = false;
  readonly #scope = new Scope(undefined);
  readonly #observer = new Observer(() =>
    updateOrRetry(
      this.part,
      () => this.#render(),
      () => this.#template !== undefined && this.isListAlive(),
    ),
  );

  constructor(
    readonly part: ChildPart,
    readonly isListAlive: () => boolean,
  ) {}

  /** Renders, unless the row already shows this. */
  show(template: RowTemplate<Item>, item: Item, index: number): void {
    const hasShifted = index !== this.#index && template.length > 1;
    if (this.#isShown && Object.is(item, this.#item) && !hasShifted) return;
    this.#template = template;
    this.#item = item;
    this.#index = index;
    this.#render();
  }

  /** Stops following signals, and makes the next `show` render. */
  stop(): void {
    this.#template = undefined;
    this.#isShown = false;
    this.#observer.stop();
    this.#scope.cleanUp();
  }

  nodes(): ChildNode[] {
    const nodes = [this.part.startNode as ChildNode];
    while (nodes.at(-1) !== this.part.endNode) nodes.push(nodes.at(-1)!.nextSibling!);
    return nodes;
  }

  remove(): void {
    this.stop();
    // lit-html's removePart() leaves the end marker behind and the row's own directive connected.
    setChildPartValue(this.part, nothing);
    for (const node of this.nodes()) node.remove();
  }

  #render(): void {
    this.#isShown = false;
    this.#scope.cleanUp();
    this.#observer.track(() => {
      const value = this.#template!(this.#item, this.#index);
      commit(() => setChildPartValue(this.part, value));
    }, this.#scope);
    this.#isShown = true;
  }
}
