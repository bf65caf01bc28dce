import { html, noChange, type TemplateResult } from 'lit-html';
import { isTemplateResult } from 'lit-html/directive-helpers.js';
import { differ } from '../../signals/graph.js';
import { Observer } from '../../signals/observer.js';
import { Scope } from '../../signals/scope.js';
import { commit, updateOrRetry } from '../commit.js';
import { hydrator } from '../hydrator.js';
import type { RowList } from './row-list.js';
import { Stamp, type RowNodes } from './stamp.js';
import { stencilOf } from './stencil.js';

export type RowTemplate<Item> = (item: Item, index: number) => unknown;

/** The signals that a row's template read, and the effects that it made. */
class RowWatcher extends Observer {
  readonly scope = new Scope(undefined);
  /** Missing while it watches for no row. */
  place: { row: Row; list: RowList } | undefined;

  constructor() {
    super(() => {
      const { row, list } = this.place!;
      updateOrRetry(
        list.part,
        () => row.render(list),
        () => this.place?.row === row && list.isAlive(),
      );
    });
  }
}

/** Most templates read and make nothing, and leave their watcher to the next row. */
let spareWatcher: RowWatcher | undefined;

/** Writes a row's value into its `old` stamp if that fits, or else into a new one. */
function stampOut(result: TemplateResult, old: RowNodes | undefined, list: RowList): RowNodes {
  const stencil = isTemplateResult(result) && result.strings && stencilOf(list.part, result);
  // Whatever has no stencil of its own goes to lit-html, as the one binding of this template.
  if (!stencil) return stampOut(html`${result}`, old, list);

  if (old?.stencil === stencil) {
    old.setConnected(list.isConnected);
    old.update(result.values);
    return old;
  }
  const stamp = hydrator?.claimRow(list, stencil, result) ?? new Stamp(stencil, list);
  try {
    stamp.update(result.values);
  } catch (error) {
    stamp.setConnected(false);
    throw error;
  }
  return stamp;
}

/** One item of a list, with its nodes. There are thousands, so it holds as little as it can. */
export class Row {
  /** Missing until the row has rendered without an error. */
  stamp: RowNodes | undefined;
  #item: unknown;
  #index = 0;
  #isShown = false;
  #watcher: RowWatcher | undefined;

  /** Renders, unless the row already shows this. */
  show(list: RowList, item: unknown, index: number, usesIndex: boolean): void {
    const hasShifted = usesIndex && index !== this.#index;
    this.#index = index;
    if (this.#isShown && !differ(item, this.#item) && !hasShifted) return;
    this.#item = item;
    this.render(list);
  }

  /** Forgets what the template read and made, so that the next `show` renders. */
  outdate(): void {
    const watcher = this.#watcher;
    this.#isShown = false;
    if (!watcher) return;
    this.#watcher = watcher.place = undefined;
    watcher.stop();
    watcher.scope.cleanUp();
  }

  disconnect(): void {
    this.outdate();
    this.stamp?.setConnected(false);
  }

  render(list: RowList): void {
    const watcher = (this.#watcher ??= spareWatcher ?? new RowWatcher());
    if (watcher === spareWatcher) spareWatcher = undefined;
    watcher.place = { row: this, list };
    this.#isShown = false;
    watcher.scope.cleanUp();
    watcher.trackInBatch(() => {
      const { template } = list;
      const value = template(this.#item, this.#index);
      commit(() => {
        const old = this.stamp;
        if (value === noChange) return old?.setConnected(list.isConnected);
        this.stamp = stampOut(value as TemplateResult, old, list);
        if (this.stamp === old) return;
        old?.setConnected(false);
        old?.remove();
        list.insert(this.stamp, this.#index);
      });
    }, watcher.scope);
    this.#isShown = true;

    if (watcher.deps || !watcher.scope.isEmpty) return;
    this.#watcher = watcher.place = undefined;
    spareWatcher = watcher;
  }
}
