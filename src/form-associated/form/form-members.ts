import { DORMANT } from '../../element/dormant.js';
import { FORM_SETTINGS } from '../../patcher/supplied-form.js';
import { wrapperOf } from '../control/control-values.js';
import { elementsFrom } from '../platform/dom.js';
import { elementsOf, isListed, member, parentOf } from '../platform/native-form.js';
import { awaitDefinition } from '../platform/unannounced.js';
import { rolesOf } from '../roles.js';

const watchedAttributes = [
  ...FORM_SETTINGS,
  'novalidate',
  'name',
  'form',
  'type',
  'disabled',
  'required',
  'rules',
  'error',
  'value',
  'checked',
  DORMANT,
];

/**
 * Collects the controls and forms of an `<x-form>` that have changed. Our own controls report
 * themselves. Foreign ones cannot, so they are looked for in the nodes that a mutation names.
 */
export class FormMembers {
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
  /** Each stands for all that is inside it too. */
  readonly #noted = new Set<Element>();
  #records: MutationRecord[] = [];
  #mutations: MutationObserver | undefined;
  /** The controls that joined the native form from outside the host, when it was last asked. */
  #outsiders: Element[] = [];
  /** How many controls the native form had then, unless there have been changes since. */
  #listedCount: number | undefined;

  /** `onChange` is called when there is something for `take`. */
  constructor(host: HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  note(element: Element): void {
    this.#noted.add(element);
    this.#onChange();
  }

  /** For when the model or the native form is another one. */
  readonly noteAll = (): void => {
    for (const element of [this.#host, ...this.#outsiders]) this.note(element);
  };

  /** Nothing announces a foreign control that joins from outside, so this asks the browser. */
  noteOutsiders(form: HTMLFormElement): void {
    const count = member(form, 'id') ? member(form, 'elements').length : 0;
    const before = this.#outsiders;
    if (count !== this.#listedCount || before.length)
      this.#outsiders = count ? elementsOf(form).filter((each) => !this.#host.contains(each)) : [];
    this.#listedCount = count;
    for (const element of [...before, ...this.#outsiders]) this.#noted.add(element);
  }

  /** Adds the controls and forms that have changed to `changed`, the host too. Says if there were any. */
  take(changed: Set<Element>): boolean {
    const records = this.#takeRecords();
    const roots = new Set<Node>(this.#noted);
    if (roots.has(this.#host)) changed.add(this.#host);
    this.#noted.clear();
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      // Enclosing groups first give new controls their prefix. An enclosing control counts as
      // changed, as when a select gets an option.
      for (
        let outer = target as Element | null;
        outer && outer !== this.#host;
        outer = parentOf(outer)
      ) {
        rolesOf(outer).group?.update();
        if (isListed(outer)) changed.add(outer);
      }
      if (attributeName) (target === this.#host ? changed : roots).add(target as Element);
      for (const node of [...addedNodes, ...removedNodes]) roots.add(node);
    }
    for (const root of roots) {
      for (const element of elementsFrom(root)) {
        const { control, group } = rolesOf(element);
        group?.update();
        if (control || element instanceof HTMLFormElement || isListed(element))
          changed.add(element);
        else awaitDefinition(element, this.noteAll);
      }
      const wrapper =
        root instanceof Element && !(root instanceof HTMLFormElement) && wrapperOf(root);
      if (wrapper) changed.add(wrapper);
    }
    const hasChanges = roots.size + records.length > 0;
    if (hasChanges) this.#listedCount = undefined;
    return hasChanges;
  }

  #takeRecords(): MutationRecord[] {
    if (!this.#mutations) {
      this.#mutations = new MutationObserver((records) => {
        this.#records = this.#records.concat(records);
        this.#onChange();
      });
      this.#mutations.observe(this.#host, {
        subtree: true,
        childList: true,
        attributeFilter: watchedAttributes,
      });
    }
    return this.#records.splice(0).concat(this.#mutations.takeRecords());
  }
}
