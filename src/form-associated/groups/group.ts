import type { FieldNode } from '../../form/model/field-node.js';
import { splitPath } from '../../form/paths.js';
import { computed } from '../../signals/computed.js';
import { derivation, type Observer } from '../../signals/observer.js';
import { transaction } from '../../signals/scheduler.js';
import { isolate } from '../../signals/scope.js';
import { signal } from '../../signals/signal.js';
import { controlStates } from '../control/control-state.js';
import { qualify } from '../control/control-values.js';
import { FormControl } from '../control/form-control.js';
import { noteDisabled, overlay, removeOverlay } from './grouped-attributes.js';
import {
  closestIn,
  formHosts,
  groups,
  isListed,
  type FormHost,
  type Listed,
} from '../platform/native-form.js';
import { tellForm } from '../control/plain-form-values.js';

/** Reactive. */
export interface GroupSource {
  name?(): string;
  isDisabled?(): boolean;
  /** Set on one row of a list, whose values come from the model and not from the markup. */
  isRow?: boolean;
}

/** An element that gives the controls inside it a name prefix and a disabled state. */
export class Group {
  readonly parent = signal<Group | undefined>();
  readonly form = signal<FormHost | undefined>();

  /** Its field, where that is not simply the one of its name. Reactive. */
  ownField: (() => FieldNode | undefined) | undefined;

  readonly prefix = computed((): string => {
    const outer = this.parent.value?.prefix.value ?? '';
    const name = this.#source.name?.();
    return name ? splitPath(qualify(outer, name)).join('.') : outer;
  });

  readonly isDisabled = computed(
    (): boolean => this.#source.isDisabled?.() || (this.parent.value?.isDisabled.value ?? false),
  );

  readonly #element: Element;
  readonly #source: GroupSource;
  readonly #foreign = signal(new Set<Listed>());
  #mutations: MutationObserver | undefined;
  #observer: Observer | undefined;

  constructor(element: Element, source: GroupSource) {
    this.#element = element;
    this.#source = source;
    groups.set(element, this);
  }

  /** The field around this group, and the keys from there to its own. A path would go stale when a row is removed. */
  get place(): [FieldNode | undefined, string[]] {
    const parent = this.parent.value;
    const keys = splitPath(this.prefix.value).slice(splitPath(parent?.prefix.value ?? '').length);
    if (!parent) return [this.form.value?.binder.value?.model.root, keys];
    const [outer, outerKeys] = parent.ownField ? [parent.ownField(), []] : parent.place;
    return [outer, [...outerKeys, ...keys]];
  }

  get field(): FieldNode | undefined {
    if (this.ownField) return this.ownField();
    const [outer, keys] = this.place;
    return outer?.find(keys);
  }

  /** The field of the nearest row that this group is, or is in. */
  get row(): FieldNode | undefined {
    return this.#source.isRow ? this.field : this.parent.peek()?.row;
  }

  start(parent?: Group): void {
    this.#mutations ??= new MutationObserver((records) => this.sync(records));
    this.#mutations.observe(this.#element, {
      subtree: true,
      childList: true,
      attributeFilter: ['name', 'disabled'],
    });
    this.#scan(parent);
    this.#observer = derivation(() => {
      // The records of the writes below are dropped, so those of the page are dealt with first.
      this.sync();
      const [prefix, isDisabled] = [this.prefix.value, this.isDisabled.value];
      for (const element of this.#foreign.value) overlay(element, this, prefix, isDisabled);
      this.#mutations!.takeRecords();
      // Our own controls change their names without a mutation to show for it.
      this.form.peek()?.invalidate();
      tellForm(this.#element.closest('form'));
    });
  }

  stop(): void {
    this.#observer?.stop();
    this.#mutations?.disconnect();
  }

  /** Takes up changes to the markup, in and around the group. */
  sync(records = this.#mutations?.takeRecords() ?? []): void {
    for (const { attributeName, target } of records)
      if (attributeName === 'disabled') noteDisabled(target as Element, this);
    const form = closestIn(formHosts, this.#element);
    if (records.length || (form && form !== this.form.peek())) this.#scan();
  }

  #scan(parent = this.#source.isRow ? this.parent.peek() : closestIn(groups, this.#element)): void {
    const foreign = new Set<Listed>();
    const visit = (outer: Element): void => {
      for (let child = outer.firstElementChild; child; child = child.nextElementSibling) {
        const [state, group] = [controlStates.get(child), groups.get(child)];
        if (state) state.group.value = this;
        // One of ours that is not upgraded yet finds its group by itself.
        else if (isListed(child) && !isOursByDefinition(child)) foreign.add(child as Listed);
        if (group) group.parent.value = this;
        else if (!formHosts.has(child)) visit(child);
      }
    };
    transaction(() =>
      isolate(() => {
        this.parent.value = parent;
        this.form.value = closestIn(formHosts, this.#element) ?? parent?.form.value;
        visit(this.#element);
        for (const element of this.#foreign.value)
          if (!foreign.has(element)) removeOverlay(element, this);
        this.#foreign.value = foreign;
      }),
    );
  }
}

function isOursByDefinition(element: Element): boolean {
  return customElements.get(element.localName)?.prototype instanceof FormControl;
}
