import type { XElement } from '../../element/x-element.js';
import { isContainer, isEqual } from '../../form/paths.js';
import { effect } from '../../signals/effect.js';
import { isolate, scope } from '../../signals/scope.js';
import { onPageHide } from '../../signals/storage/page-hide.js';
import { StoredItem, guard } from '../../signals/storage/stored-item.js';
import { elementsFrom } from '../platform/dom.js';
import { awaitDefinition } from '../platform/unannounced.js';
import { ROWS_PREFIX } from '../storing/clear-drafts.js';
import { Clearings, sweep } from '../storing/clearings.js';
import { initialCountOf, rowKeysOf } from '../storing/row-keys.js';
import { wasTraversed } from '../storing/traversal.js';
import type { Group } from './group.js';
import { recordRows, restoreRows, type ListRecord, type ShownRows } from './row-record.js';

const LIFETIME = 24 * 60 * 60 * 1000;

/** Nobody asked for this storage, so nobody is told if it fails. */
const quietly = /* @__PURE__ */ guard(() => {});

/** The same for an element each time that its page loads, and for no other on the page. */
function placeOf(element: Element): string {
  const root = element.getRootNode() as ShadowRoot;
  const name = element.getAttribute('name');
  const namesakes = [...root.querySelectorAll(element.localName)].filter(
    (other) => other.getAttribute('name') === name && !other.closest('[slot^=row-]'),
  );
  const outer = root instanceof ShadowRoot ? placeOf(root.host) : '';
  return `${outer}/${name ?? element.localName}:${namesakes.indexOf(element)}`;
}

/** Without the Navigation API, two visits to one address count as one. */
function historyEntry(): string {
  const { navigation } = globalThis as { navigation?: { currentEntry?: { key: string } } };
  return `${navigation?.currentEntry?.key ?? ''}${location.pathname}${location.search}`;
}

function isRecord(data: unknown): boolean {
  return isContainer(data) && Array.isArray(data.rows);
}

/**
 * Brings a list's rows back after Back or Forward has loaded the page anew. A browser restores only
 * the controls that are in the markup, so the outermost list keeps its rows in `sessionStorage`.
 */
export class RowHistory {
  readonly #host: XElement;
  readonly #group: Group;
  readonly #rows: ShownRows;
  /** It is restored again as definitions and controls arrive, until the form is used. */
  #record: ListRecord | undefined;
  /** `true` once there is something to keep, and `false` after a clearing until the next edit. */
  #isEdited: boolean | undefined;
  #hasLooked = false;

  constructor(host: XElement, group: Group, rows: ShownRows) {
    this.#host = host;
    this.#group = group;
    this.#rows = rows;
    host.addEventListener(
      'input',
      () => {
        this.#isEdited = true;
        this.stopRestoring();
      },
      true,
    );
  }

  stopRestoring(): void {
    this.#record = undefined;
  }

  /** Returns the disposer. */
  start(): () => void {
    return scope((collect) => {
      // A server has no history.
      if (this.#group.row || !globalThis.history) return;
      const clearings = new Clearings(() => {
        this.#isEdited = false;
        this.stopRestoring();
      });
      collect(clearings.listen());
      collect(onPageHide(() => isolate(() => (clearings.check(), this.#save()))));
      if (!this.#hasLooked) this.#look();
      effect(() => {
        void this.#rows.list?.initial;
        if (this.#record) queueMicrotask(this.#restore);
      });
    });
  }

  get #item(): StoredItem {
    const key = ROWS_PREFIX + historyEntry() + placeOf(this.#host);
    return new StoredItem(key, { storage: 'session', expires: LIFETIME }, isRecord);
  }

  /** Takes the record out of storage, so that only the list that loads with the page gets it. */
  #look(): void {
    this.#hasLooked = true;
    if (!wasTraversed()) return;
    sweep();
    const item = this.#item;
    this.#record = quietly(() => item.read()?.data as ListRecord | undefined);
    if (!this.#record) return;
    this.#isEdited = true;
    quietly(() => item.remove());
  }

  readonly #restore = (): void => {
    const host = this.#host;
    if (!this.#record || !host.isConnected) return;
    const sync = (): void => this.#group.form.value?.reread();
    sync();
    restoreRows(this.#rows, this.#record, sync);
    sync();
    for (const element of elementsFrom(host)) awaitDefinition(element, this.#restore);
  };

  #save(): void {
    const host = this.#host;
    const { list } = this.#rows;
    if (!list) return;
    const keys = rowKeysOf(list);
    const isRearranged = keys.length !== initialCountOf(list) || !isEqual(keys, Object.keys(keys));
    const isOff = host.closest('[data-no-persist], [autocomplete=off]') !== null;
    const item = this.#item;
    this.#group.form.value?.reread();
    const record = !isOff && (this.#isEdited ?? isRearranged) && recordRows(this.#rows);
    quietly(() => (record ? item.write(record) : item.read() && item.remove()));
  }
}
