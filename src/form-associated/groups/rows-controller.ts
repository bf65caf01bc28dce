import type { ReactiveController, XElement } from '../../element/x-element.js';
import { change } from '../../form/model/change.js';
import { ArrayHandle } from '../../form/model/field-array.js';
import type { FieldNode } from '../../form/model/field-node.js';
import { FormModel } from '../../form/model/form-model.js';
import { isContainer, isEqual } from '../../form/paths.js';
import type { FieldArray } from '../../form/types.js';
import { computed } from '../../signals/computed.js';
import { effect } from '../../signals/effect.js';
import { isolate, scope } from '../../signals/scope.js';
import { bump, signal } from '../../signals/signal.js';
import { declareRows } from '../binding/declare-rows.js';
import { setInitial } from '../binding/markup-fields.js';
import { focusWithin } from '../control/focus.js';
import { isField } from '../control/control-values.js';
import { afterDispatch } from '../platform/events.js';
import { elementsOf } from '../platform/native-form.js';
import { arrangeByKeys, resetRowKeys, rowKeysOf } from '../storing/row-keys.js';
import type { GroupController } from './group-controller.js';
import type { Group } from './group.js';
import { ListNames, type ListSettings } from './list-names.js';
import { MADE } from './row-copies.js';
import { RowHistory } from './row-history.js';
import { ShownList, startWith, type RowRenderer } from './shown-list.js';
import { baselineOf } from './stored-rows.js';

/** Tells a clone of the host that all its rows were removed. */
const EMPTIED = 'x-emptied';

interface ListState {
  readonly rows: unknown;
  readonly initial: unknown;
  readonly keys: string[];
}

function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  return isContainer(value)
    ? Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, copy(entry)]))
    : value;
}

function stateOf(list: FieldNode): ListState {
  return { rows: list.snapshot(), initial: copy(list.initial), keys: rowKeysOf(list) };
}

/** Whether the parser may still add children to the element. */
function isBeingParsed(element: Element): boolean {
  if (document.readyState !== 'loading') return false;
  for (let node: Node | null = element; node; node = node.parentNode) {
    // The form that an `<x-form>` appends is not the parser's.
    const next = node.nextSibling;
    if (next && (next.nextSibling || !(next instanceof HTMLFormElement))) return false;
  }
  return true;
}

/**
 * Gives a named group a child for each row of its list: the one that the page wrote, or else a copy
 * of its `<template>`. Being children, their controls are in the form. Each goes into the slot
 * `row-<key>`.
 */
export class RowsController implements ReactiveController {
  readonly array: FieldArray;
  /** @internal Whether the children are not rows yet, because more of them are on their way. */
  readonly isParsing = signal(false);

  readonly #host: XElement;
  readonly #group: Group;
  readonly #initialCount: () => number;
  readonly #settings: () => ListSettings;
  /** Stands in for the form's own list where there is no `<x-form>`. */
  #localList: FieldNode | undefined;
  readonly #list = signal<FieldNode | undefined>();
  /** Changes when the children may have. */
  readonly #markup = signal(0);
  readonly #shown: ShownList;
  readonly #history: RowHistory;
  /** A form forgets the fields of controls that leave it, and the host may come back. */
  #kept: ListState | undefined;
  #isEdited = false;
  /** A row that is to take focus once a framework has rendered it. */
  #focusDue: FieldNode | undefined;
  #stop: (() => void) | undefined;

  /**
   * `initialCount` is how many rows a list starts with that neither the markup nor the model has.
   * `settings` gives its `rowName`, `countName` and `removeName`.
   */
  constructor(
    host: XElement,
    controller: GroupController,
    initialCount: () => number,
    settings: () => ListSettings = () => ({}),
  ) {
    const { group } = controller;
    this.#host = host;
    this.#group = group;
    this.#initialCount = initialCount;
    this.#settings = settings;
    this.#shown = new ShownList(
      host,
      group,
      computed(() => new ListNames(group.outerNames, group.name, settings())),
    );
    this.array = new ArrayHandle(
      () => this.#list.value,
      () => this.#list.value!,
    );
    group.ownField = () => this.#list.value;
    group.onUpdate = (hasChanged) => (hasChanged || this.isParsing.peek()) && bump(this.#markup);
    const list = this.#list;
    group.rows = {
      get list() {
        return list.value;
      },
      elementOf: (row) => this.#shown.elementOf(row),
    };
    this.#history = new RowHistory(host, group, group.rows);
    host.addController(this);
    host.addEventListener('input', () => (this.#isEdited = true), true);
    for (const type of ['submit', 'reset'] as const)
      controller.listen(type, () => this.#history.stopRestoring());
    controller.listen('formdata', ({ target, formData }) => {
      const inside = elementsOf(target as HTMLFormElement).filter((each) => host.contains(each));
      declareRows(inside.filter(isField), formData);
      this.#shown.entries.correct(formData);
    });
    controller.listen('reset', (event) =>
      afterDispatch(event, () => event.defaultPrevented || this.#resetLocalList()),
    );
  }

  /** @internal Set it before the host connects. */
  set renderer(renderer: RowRenderer | undefined) {
    this.#shown.renderer = renderer;
  }

  /** Focuses the first control of the row at `index`. Says whether there was one. */
  focus(index: number): boolean {
    const row = this.#list.peek()?.rows[index];
    const element = row && this.#shown.elementOf(row);
    this.#focusDue = this.#shown.renderer && !element ? row : undefined;
    return element !== undefined && focusWithin(element);
  }

  hostConnected(): void {
    // The copies that our own server rendered are made anew, from the model.
    for (const child of this.#host.querySelectorAll(`:scope > [${MADE}][slot^=row-s]`))
      child.remove();
    this.#stop = scope((collect) => {
      effect(() => this.#follow());
      effect(() => this.#show());
      collect(this.#history.start());
    });
  }

  hostDisconnected(): void {
    const list = this.#list.peek();
    if (list?.value) this.#kept = stateOf(list);
    this.#stop?.();
    this.#shown.stop();
  }

  hostUpdate(): void {
    this.#group.update();
  }

  /** Finds the list's field, and gives it the rows that it starts with. */
  #follow(): (() => void) | undefined {
    const group = this.#group;
    const [outer, keys] = group.place;
    // Followed, since a reset can take the list away.
    void [outer?.find(keys)?.value, this.#markup.value];
    const isDisabled = group.isDisabled.value;
    const { rowName, removeName } = this.#settings();
    // A row of ASP.NET's has inputs at the end of the form too.
    const whole = (rowName && group.formElement) || this.#host;
    if ((this.isParsing.value = isBeingParsed(whole))) {
      const onParsed = (): void => bump(this.#markup);
      document.addEventListener('readystatechange', onParsed);
      return () => document.removeEventListener('readystatechange', onParsed);
    }
    if (group.awaitsRow) return;

    const list = change(() => {
      const list = outer?.reach(keys) ?? (this.#localList ??= new FormModel({}).reach('rows'));
      if (!list.isRemoved) isolate(() => this.#fill(list));
      this.#kept = undefined;
      list.muted.value = isDisabled;
      list.removals = removeName
        ? { name: removeName, rows: () => this.#shown.sentRows(list)!.removed }
        : undefined;
      return (this.#list.value = list);
    });
    return () => {
      list.muted.value = false;
      list.removals = undefined;
    };
  }

  #fill(list: FieldNode): void {
    const before = this.#list.value;
    const isEmptied = !before && this.#host.hasAttribute(EMPTIED);
    const count = isEmptied ? 0 : this.#initialCount();
    if (this.#shown.read(list, count, this.#isEdited)) return;

    const { origin } = this.#shown;
    const kept = this.#kept;
    if (origin && before && (list.value == null || list.values !== before.values)) {
      // Rows from the markup also take the place of a new model's.
      const { rows, initial, keys } = kept ?? stateOf(before);
      if (origin.baseline === baselineOf(before)) origin.baseline = baselineOf(list);
      const isInPlace = isEqual(keys, Object.keys(origin.values));
      startWith(list, Array.isArray(initial) ? initial.length : origin.values.length, origin);
      if (isInPlace && !kept) return;
      setInitial(list, initial);
      resetRowKeys(list);
      arrangeByKeys(list, keys);
      list.assign(rows);
    } else if (list.value == null) {
      const rows = Array.from({ length: count });
      list.assign(kept?.rows ?? rows);
      setInitial(list, kept?.initial ?? rows);
    }
  }

  #show(): void {
    const list = this.#list.value;
    void [this.#markup.value, this.#group.isDisabled.value];
    if (!list || this.#group.awaitsRow) return;
    // While a form is clean, as after a reset, each of its rows is the initial one of its place.
    const isClean = this.#group.form.value?.binder.value?.model.isDirty === false;
    void list.initial;
    isolate(() => (isClean ? resetRowKeys(list) : rowKeysOf(list)));
    const render = this.#shown.plan(list);
    isolate(() => {
      change(render);
      this.#host.toggleAttribute(EMPTIED, !list.rows.length && this.#initialCount() > 0);
    });
    const due = this.#focusDue && this.#shown.elementOf(this.#focusDue);
    if (!due) return;
    this.#focusDue = undefined;
    // After the framework has finished with the row's controls.
    queueMicrotask(() => focusWithin(due));
  }

  #resetLocalList(): void {
    const list = this.#localList;
    change(() => {
      list?.assign(list.initial);
      list?.walk((field) => {
        field.clear();
        resetRowKeys(field);
        field.rowsChanged();
      });
    });
  }
}
