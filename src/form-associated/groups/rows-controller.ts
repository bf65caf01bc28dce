import type { RootPart } from 'lit-html';
import { render } from '../../element/template.js';
import type { ReactiveController, XElement } from '../../element/x-element.js';
import { change } from '../../form/model/change.js';
import { ArrayHandle } from '../../form/model/field-array.js';
import type { FieldNode } from '../../form/model/field-node.js';
import { FormModel } from '../../form/model/form-model.js';
import { isContainer } from '../../form/paths.js';
import type { FieldArray } from '../../form/types.js';
import { each } from '../../patcher/list/each.js';
import { computed } from '../../signals/computed.js';
import { effect } from '../../signals/effect.js';
import { isolate, scope } from '../../signals/scope.js';
import { signal } from '../../signals/signal.js';
import { declareRows } from '../binding/declare-rows.js';
import { isField } from '../control/control-values.js';
import { afterDispatch } from '../platform/events.js';
import { elementsOf } from '../platform/native-form.js';
import type { GroupController } from './group-controller.js';
import { Group } from './group.js';
import { RowHistory } from './row-history.js';
import { resetRowKeys, rowKeysOf } from '../storing/row-keys.js';
import { setInitial } from '../binding/markup-fields.js';
import { focusWithin } from '../binding/problems.js';

const idAttributes = ['id', 'for', 'list', 'aria-labelledby', 'aria-describedby', 'aria-controls'];

function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  return isContainer(value)
    ? Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, copy(entry)]))
    : value;
}

/** Each row has the template's ids, which must be unique for its labels to work. */
function makeIdsUnique(row: Element, suffix: string): void {
  const ids = new Set([...row.querySelectorAll('[id]')].map((element) => element.id));
  for (const name of ids.size ? idAttributes : []) {
    for (const element of row.querySelectorAll(`[${name}]`)) {
      element.setAttribute(
        name,
        element.getAttribute(name)!.replace(/\S+/g, (id) => (ids.has(id) ? `${id}-${suffix}` : id)),
      );
    }
  }
}

/**
 * Gives a named group a copy of its `<template>` for each row of its list. The copies are children
 * of the host, so that their controls are in the form; each goes into the slot `row-<key>`.
 */
export class RowsController implements ReactiveController {
  readonly array: FieldArray;

  readonly #host: XElement;
  readonly #group: Group;
  readonly #initialCount: () => number;
  /** Stands in for the form's own list where there is no `<x-form>`. */
  #localList: FieldNode | undefined;
  readonly #list = signal<FieldNode | undefined>();
  readonly #template = signal<HTMLTemplateElement | null>(null);
  readonly #rows = computed(() => [...((this.#template.value && this.#list.value?.rows) || [])]);
  readonly #copies = new WeakMap<FieldNode, [HTMLElement, Group]>();
  readonly #history: RowHistory;
  /** A form forgets the fields of controls that leave it, and the host may come back. */
  #kept: { rows: unknown; initial: unknown } | undefined;
  #part: RootPart | undefined;
  #stop: (() => void) | undefined;

  /** `initialCount` is how many rows a list starts with that the model does not have yet. */
  constructor(host: XElement, controller: GroupController, initialCount: () => number) {
    const { group } = controller;
    this.#host = host;
    this.#group = group;
    this.#initialCount = initialCount;
    this.array = new ArrayHandle(
      () => this.#list.value,
      () => this.#list.value!,
    );
    group.ownField = () => this.#list.value;
    const list = this.#list;
    group.rows = {
      get list() {
        return list.value;
      },
      elementOf: (row) => this.#copies.get(row)?.[0],
    };
    this.#history = new RowHistory(host, group, group.rows);
    host.addController(this);
    for (const type of ['submit', 'reset'] as const)
      controller.listen(type, () => this.#history.stopRestoring());
    controller.listen('formdata', ({ target, formData }) => {
      const inside = elementsOf(target as HTMLFormElement).filter((each) => host.contains(each));
      declareRows(inside.filter(isField), formData);
    });
    controller.listen('reset', (event) =>
      afterDispatch(event, () => {
        if (!event.defaultPrevented) change(() => this.#localList?.assign(this.#localList.initial));
      }),
    );
  }

  /** Focuses the first control of the row at `index`. Says whether there was one. */
  focus(index: number): boolean {
    const element = this.#copies.get(this.#rows.peek()[index]!)?.[0];
    return element !== undefined && focusWithin(element);
  }

  hostConnected(): void {
    this.#stop = scope((collect) => {
      effect(() => this.#follow());
      effect(() => this.#noteInitialRows());
      collect(this.#history.start());
    });
    // A clone of the host holds copies of rows that are nobody's.
    if (!this.#part)
      for (const child of this.#host.querySelectorAll(':scope > [slot^=row-]')) child.remove();
    this.#part?.setConnected(true);
    this.#part ??= render(
      each(
        this.#rows,
        (row) => row.id,
        (row) => this.#copyFor(row),
      ),
      this.#host,
    );
    this.hostUpdate();
  }

  hostDisconnected(): void {
    const list = this.#list.peek();
    if (list?.value) this.#kept = { rows: list.snapshot(), initial: copy(list.initial) };
    this.#stop?.();
    this.#part?.setConnected(false);
  }

  hostUpdate(): void {
    this.#template.value = this.#host.querySelector(':scope > template');
  }

  #follow(): () => void {
    const [outer, keys] = this.#group.place;
    // Followed, since a reset can take the list away.
    void outer?.find(keys)?.value;
    const isDisabled = this.#group.isDisabled.value;
    const list = change(() => {
      const list = outer?.reach(keys) ?? (this.#localList ??= new FormModel({}).reach('rows'));
      if (list.value == null && !list.isRemoved) {
        const rows = Array.from({ length: this.#initialCount() });
        list.assign(this.#kept?.rows ?? rows);
        setInitial(list, this.#kept?.initial ?? rows);
      }
      this.#kept = undefined;
      list.muted.value = isDisabled;
      return (this.#list.value = list);
    });
    return () => (list.muted.value = false);
  }

  /** While a form is clean, as after a reset, each of its rows is the initial one of its place. */
  #noteInitialRows(): void {
    const list = this.#list.value;
    if (!list) return;
    const isClean = this.#group.form.value?.binder.value?.model.isDirty === false;
    void list.initial;
    isolate(() => (isClean ? resetRowKeys(list) : rowKeysOf(list)));
  }

  #copyFor(row: FieldNode): HTMLElement {
    if (!this.#copies.has(row)) {
      const element = Object.assign(document.createElement('div'), { slot: `row-${row.id}` });
      isolate(() => element.append(document.importNode(this.#template.value!.content, true)));
      makeIdsUnique(element, `${row.id}`);
      const group = new Group(element, { name: () => row.key, isRow: true });
      group.ownField = () => row;
      this.#copies.set(row, [element, group]);
    }
    const [element, group] = this.#copies.get(row)!;
    // Started before the row is inserted, so that its radios never share a name with another row's.
    effect(() => {
      isolate(() => group.start(this.#group));
      return () => group.stop();
    });
    return element;
  }
}
