import { html, type TemplateResult } from 'lit-html';
import { isTemplateResult } from 'lit-html/directive-helpers.js';
import { Observer } from '../signals/observer.js';
import { Scope } from '../signals/scope.js';
import { commit, updateOrRetry } from './commit.js';
import type { RowList } from './row-list.js';
import { Stamp } from './stamp.js';
import { stencilOf } from './stencil.js';

export type RowTemplate<Item> = (item: Item, index: number) => unknown;

/** The signals that a row's template read, and the effects that it made. */
class RowWatcher extends Observer {
  readonly scope = new Scope(undefined);
  row: Row<unknown> | undefined;

  constructor() {
    super(() => this.row!.rerender());
  }
}

/** Most templates read and make nothing, and leave their watcher to the next row. */
let spareWatcher: RowWatcher | undefined;

/** One item of a list, with its nodes. */
export class Row<Item> {
  /** Missing until the row has rendered without an error. */
  stamp: Stamp | undefined;
  isMisplaced = false;
  #item!: Item;
  #index = 0;
  #isShown = false;
  #watcher: RowWatcher | undefined;
  readonly #list: RowList<Item>;

  constructor(list: RowList<Item>) {
    this.#list = list;
  }

  /** Renders, unless the row already shows this. */
  show(item: Item, index: number, usesIndex: boolean): void {
    const hasShifted = usesIndex && index !== this.#index;
    this.#index = index;
    if (this.#isShown && Object.is(item, this.#item) && !hasShifted) return;
    this.#item = item;
    this.#render();
  }

  rerender(): void {
    updateOrRetry(
      this.#list.part,
      () => this.#render(),
      () => this.#watcher !== undefined && this.#list.isAlive(),
    );
  }

  /** Forgets what the template read and made, so that the next `show` renders. */
  outdate(): void {
    this.#isShown = false;
    this.#watcher?.stop();
    this.#watcher?.scope.cleanUp();
    this.#watcher = undefined;
  }

  disconnect(): void {
    this.outdate();
    this.stamp?.setConnected(false);
  }

  #render(): void {
    const watcher = (this.#watcher ??= spareWatcher ?? new RowWatcher());
    if (watcher === spareWatcher) spareWatcher = undefined;
    watcher.row = this as Row<unknown>;
    this.#isShown = false;
    watcher.scope.cleanUp();
    watcher.track(() => {
      const { template } = this.#list;
      const value = template(this.#item, this.#index);
      commit(() => this.#write(value as TemplateResult));
    }, watcher.scope);
    this.#isShown = true;

    if (watcher.deps || !watcher.scope.isEmpty) return;
    this.#watcher = watcher.row = undefined;
    spareWatcher = watcher;
  }

  #write(result: TemplateResult): void {
    const list = this.#list;
    const stencil = isTemplateResult(result) && result.strings && stencilOf(list.part, result);
    // Whatever has no stencil of its own goes to lit-html, as the one binding of this template.
    if (!stencil) return this.#write(html`${result}`);

    const old = this.stamp;
    if (old?.stencil === stencil) {
      old.setConnected(list.isConnected);
      return old.update(result.values);
    }
    const stamp = new Stamp(stencil, list.part, list.isConnected);
    try {
      stamp.update(result.values);
    } catch (error) {
      stamp.setConnected(false);
      throw error;
    }
    old?.setConnected(false);
    old?.nodes().forEach((node) => node.remove());
    this.stamp = stamp;
    list.insert(stencil.isFragment ? stamp.first.parentNode! : stamp.first, this.#index);
  }
}
