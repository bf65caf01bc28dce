import { isDormant } from '../../element/dormant.js';
import { change } from '../../form/model/change.js';
import type { FieldNode } from '../../form/model/field-node.js';
import { splitPath } from '../../form/paths.js';
import { computed } from '../../signals/computed.js';
import { derivation, type Observer } from '../../signals/observer.js';
import { isolate } from '../../signals/scope.js';
import { signal } from '../../signals/signal.js';
import { FormControl } from '../control/form-control.js';
import { UNGROUPED, groupNames, type Names } from '../control/names.js';
import { rereadPlainFormSoon } from '../control/plain-form-values.js';
import type { FormHost } from '../form/form-host.js';
import { elementsFrom } from '../platform/dom.js';
import { isListed, type Listed } from '../platform/native-form.js';
import { addRoles, nearest, rolesOf } from '../roles.js';
import { noteDisabled, overlay, removeOverlay } from './grouped-attributes.js';
import type { ShownRows } from './row-record.js';

/** Reactive. */
export interface GroupSource {
  name?(): string;
  isDisabled?(): boolean;
  isKeyed?(): boolean;
  /** Set on one row of a list, whose values come from the model and not from the markup. */
  isRow?: boolean;
  /** In place of `name`, for a row. */
  names?(): Names;
  /** Whether the page has rewritten the row, whose list has yet to read it again. Not reactive. */
  isRewritten?(): boolean;
}

/** An element that gives the controls inside it a name prefix and a disabled state. */
export class Group {
  readonly parent = signal<Group | undefined>();
  readonly form = signal<FormHost | undefined>();

  /** Its field, where that is not simply the one of its name. Reactive. */
  ownField: (() => FieldNode | undefined) | undefined;

  /** Present if it renders the rows of a list. */
  declare rows?: ShownRows;

  /** Told whenever the group takes up its markup. */
  declare onUpdate?: (hasChanged: boolean) => void;

  readonly #names = computed((): Names => {
    const { name, outerNames } = this;
    return (
      this.#source.names?.() ??
      (name ? groupNames(outerNames, name, this.#source.isKeyed?.()) : outerNames)
    );
  });

  /** The path of its field. */
  readonly prefix = computed((): string => this.#names.value.path);

  readonly isDisabled = computed(
    (): boolean => this.#source.isDisabled?.() || (this.parent.value?.isDisabled.value ?? false),
  );

  readonly #element: Element;
  readonly #source: GroupSource;
  /** Our own controls read the prefix and the disabled state. These have them written into attributes. */
  readonly #foreign = new Set<Listed>();
  #mutations: MutationObserver | undefined;
  #observer: Observer | undefined;

  constructor(element: Element, source: GroupSource) {
    this.#element = element;
    this.#source = source;
    addRoles(element, { group: this });
  }

  get name(): string {
    return this.#source.name?.() ?? '';
  }

  /** The `<form>` or `<x-form>` that it is in. */
  get formElement(): Element | undefined {
    return this.#element.closest('form') ?? this.form.peek()?.element;
  }

  get outerNames(): Names {
    return this.parent.value?.names ?? UNGROUPED;
  }

  /** How the controls inside are named. Those that are in a list but in no row are not the list's. */
  get names(): Names {
    return this.rows ? this.outerNames : this.#names.value;
  }

  /** Whether it is in a list that has yet to find out which row it is in. */
  get awaitsRow(): boolean {
    const parent = this.parent.value;
    if (this.#source.isRow ? this.#source.isRewritten!() : parent?.rows) return true;
    return parent?.awaitsRow ?? false;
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

  /** A row is given its `parent`, because it starts before it is inserted. */
  start(parent = nearest('group', this.#element)): void {
    this.#mutations ??= new MutationObserver((records) => this.update(records));
    this.#mutations.observe(this.#element, {
      subtree: true,
      childList: true,
      attributeFilter: ['name', 'disabled', ...(this.rows ? ['slot'] : [])],
    });
    change(() => {
      this.parent.value = parent;
      this.form.value = nearest('form', this.#element) ?? parent?.form.value;
      this.#claim([...this.#foreign, ...elementsFrom(this.#element)]);
    });
    this.#observer = derivation(() => {
      void [this.names, this.isDisabled.value];
      this.update(undefined, this.#foreign);
      // Being keyed changes no name, so our controls would not tell their form of it.
      if (this.#source.isKeyed?.()) this.form.peek()?.note(this.#element);
    });
  }

  stop(): void {
    this.#observer?.stop();
    this.#mutations?.disconnect();
  }

  /** Takes up the changes to its markup now. It looks only at what changed, and at `others`. */
  update(records = this.#mutations?.takeRecords() ?? [], others: Iterable<Element> = []): void {
    if (isDormant(this.#element)) return;
    const changed = [...others];
    for (const { attributeName, target, addedNodes, removedNodes } of records) {
      if (attributeName === 'disabled') noteDisabled(target as Element, this);
      if (attributeName) changed.push(target as Element);
      for (const node of [...addedNodes, ...removedNodes])
        for (const element of elementsFrom(node)) changed.push(element);
    }
    change(() => {
      // An `<x-form>` may get its definition after the groups inside it.
      this.form.value = nearest('form', this.#element) ?? this.form.value;
      // The names that the page has written say which row is which, and are left until they are read.
      if (changed.length && !this.awaitsRow) this.#claim(changed);
      this.onUpdate?.(records.length > 0);
    });
  }

  /** Takes in those of the elements that have this as their nearest group, and lets go of the rest. */
  #claim(elements: Element[]): void {
    isolate(() => {
      for (const element of elements) {
        const { control, group } = rolesOf(element);
        if (!group && !isListed(element)) continue;
        const owner = nearest('group', element);
        if (element !== this.#element && this.#element.contains(element)) {
          if (group) group.parent.value = owner;
          control?.impose({ group: owner });
        }
        // One of ours that is not upgraded yet finds its group by itself.
        if (!control && isListed(element) && !isOurs(element))
          this.#write(element as Listed, owner === this);
      }
    });
    // These are the writes that were just made, and must not pass for the page's.
    this.#mutations?.takeRecords();
    rereadPlainFormSoon(this.#element.closest('form'));
  }

  #write(control: Listed, isInside: boolean): void {
    if (isInside) {
      this.#foreign.add(control);
      overlay(control, this, this.names, this.isDisabled.value);
      this.form.value?.note(control);
    } else if (this.#foreign.delete(control)) removeOverlay(control, this);
  }
}

function isOurs(element: Element): boolean {
  return customElements.get(element.localName)?.prototype instanceof FormControl;
}
