import { noChange, type ChildPart } from 'lit-html';
import {
  AsyncDirective,
  PartType,
  directive,
  type DirectiveResult,
  type PartInfo,
} from 'lit-html/async-directive.js';
import { getCommittedValue } from 'lit-html/directive-helpers.js';
import { untrack } from '../signals/graph.js';
import { Observer } from '../signals/observer.js';
import { batch } from '../signals/scheduler.js';
import { isSignal, type ReadonlySignal } from '../signals/signal.js';
import { isInPlace, updateOrRetry } from './commit.js';
import { RowList } from './row-list.js';
import type { RowTemplate } from './row.js';

type Items<Item> = Iterable<Item> | null | undefined;

type EachArguments<Item> = [
  items: Items<Item> | ReadonlySignal<Items<Item>>,
  key: (item: Item, index: number) => unknown,
  row: RowTemplate<Item>,
];

function readItems<Item>(...[source, key, row]: EachArguments<Item>): Item[] {
  const items = (isSignal(source) ? source.value : source) ?? [];
  if (typeof items !== 'object' || !(Symbol.iterator in items)) {
    throw new TypeError(`each() needs an array or a signal of one, but got ${typeof items}.`);
  }
  if (typeof key !== 'function' || typeof row !== 'function') {
    throw new TypeError('each() needs a key function and a row function: each(items, key, row).');
  }
  return [...(items as Iterable<Item>)];
}

class EachDirective<Item> extends AsyncDirective {
  #arguments!: EachArguments<Item>;
  #list: RowList<Item> | undefined;
  readonly #observer = new Observer(() => this.reconnected());

  constructor(part: PartInfo) {
    super(part);
    if (part.type !== PartType.CHILD) {
      throw new TypeError('each() goes between tags, not in an attribute.');
    }
  }

  /** Used on a server only. */
  render(...parameters: EachArguments<Item>): unknown {
    return readItems(...parameters).map((item, index) => parameters[2](item, index));
  }

  override update(part: ChildPart, parameters: EachArguments<Item>): unknown {
    this.#arguments = parameters;
    this.#list ??= new RowList(part, this.#isAlive);
    batch(() => {
      // `keyed` asks for new nodes by forgetting what the part holds.
      if (!Array.isArray(getCommittedValue(part))) this.#list!.arrange([]);
      // The row function may close over anything that the enclosing render changed.
      this.disconnected();
      this.#refresh();
    });
    return noChange;
  }

  protected override disconnected(): void {
    this.#observer.stop();
    for (const row of this.#list!.rows) row.stop();
  }

  protected override reconnected(): void {
    updateOrRetry(this.#list!.part, () => this.#refresh(), this.#isAlive);
  }

  readonly #isAlive = (): boolean => {
    if (isInPlace(this.#list!.part, this)) return this.isConnected;
    this.disconnected();
    return false;
  };

  #refresh(): void {
    const [, key, template] = this.#arguments;
    const list = this.#list!;
    const failures: unknown[] = [];
    try {
      this.#observer.track(() => {
        const items = readItems(...this.#arguments);
        const keys = items.map((item, index) => key(item, index));
        // Moving and removing nodes runs listeners, whose reads are no business of the list.
        untrack(() => list.arrange(keys));
        list.rows.forEach((row, index) => {
          try {
            row.show(template, items[index]!, index);
          } catch (error) {
            failures.push(error);
          }
        });
      });
    } finally {
      if (!this.isConnected) this.disconnected();
    }
    if (failures.length) throw failures[0];
  }
}

/**
 * Renders `row` for each item, and keeps a row's nodes for as long as its key is in the list.
 * Given a signal, a change to the list runs `row` only for new and replaced items.
 */
export const each = /* @__PURE__ */ directive(EachDirective) as <Item>(
  ...parameters: EachArguments<Item>
) => DirectiveResult;
