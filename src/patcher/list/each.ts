import { html, noChange, type ChildPart, type TemplateResult } from 'lit-html';
import { AsyncDirective, directive } from 'lit-html/async-directive.js';
import { untrack } from '../../signals/graph.js';
import { Observer } from '../../signals/observer.js';
import { batch } from '../../signals/scheduler.js';
import { isSignal, type ReadonlySignal } from '../../signals/signal.js';
import { updateOrRetry } from '../commit.js';
import { RowList } from './row-list.js';
import type { RowTemplate } from './row.js';

type Items<Item> = Iterable<Item> | null | undefined;

export type EachArguments<Item> = [
  items: Items<Item> | ReadonlySignal<Items<Item>>,
  key: (item: Item, index: number) => unknown,
  row: RowTemplate<Item>,
];

export function readItems<Item>(...[source, key, row]: EachArguments<Item>): Item[] {
  const items = (isSignal(source) ? source.value : source) ?? [];
  if (typeof items !== 'object' || !(Symbol.iterator in items)) {
    throw new TypeError(`each() needs an array or a signal of one, but got ${typeof items}.`);
  }
  if (typeof key !== 'function' || typeof row !== 'function') {
    throw new TypeError('each() needs a key function and a row function: each(items, key, row).');
  }
  return [...(items as Iterable<Item>)];
}

export class ListDirective<Item> extends AsyncDirective {
  #arguments!: EachArguments<Item>;
  #list: RowList | undefined;
  readonly #observer = new Observer(() => this.reconnected());

  /** Used on a server only. */
  render(...parameters: EachArguments<Item>): unknown {
    return readItems(...parameters).map((item, index) => parameters[2](item, index));
  }

  override update(part: ChildPart, parameters: EachArguments<Item>): unknown {
    this.#arguments = parameters;
    const list = (this.#list ??= new RowList(part, this.#isAlive));
    batch(() => {
      // The row function may close over anything that the enclosing render changed.
      for (const row of list.rows) row.outdate();
      this.#refresh();
    });
    return noChange;
  }

  protected override disconnected(): void {
    this.#observer.stop();
    for (const row of this.#list!.rows) row.disconnect();
  }

  protected override reconnected(): void {
    updateOrRetry(this.#list!.part, () => this.#refresh(), this.#isAlive);
  }

  readonly #isAlive = (): boolean => {
    if (this.#list!.part.startNode!.parentNode) return this.isConnected;
    // `keyed` throws a template away without telling its directives.
    this.disconnected();
    return false;
  };

  #refresh(): void {
    const [, key, template] = this.#arguments;
    const list = this.#list!;
    list.template = template as RowTemplate<unknown>;
    list.isConnected = this.isConnected;
    try {
      this.#observer.track(() => {
        const items = readItems(...this.#arguments);
        const keys = items.map((item, index) => key(item, index));
        // Moving and removing nodes runs listeners, whose reads are no business of the list.
        untrack(() => list.show(items, keys));
      });
    } finally {
      if (!this.isConnected) this.disconnected();
    }
  }
}

const list = /* @__PURE__ */ directive(ListDirective);

function refuseAttribute(): never {
  throw new TypeError('each() goes between tags, not in an attribute.');
}

/**
 * Renders `row` for each item, and keeps a row's nodes for as long as its key is in the list.
 * Given a signal, a change to the list runs `row` only for new and replaced items.
 */
export function each<Item>(...parameters: EachArguments<Item>): TemplateResult {
  // In a template of its own, the list has a part that no other content ever shares.
  const result = html`${list(...(parameters as EachArguments<unknown>))}`;
  return Object.assign(result, { toString: refuseAttribute });
}
