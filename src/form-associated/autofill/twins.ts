import { setAttribute } from '../platform/dom.js';
import { createHiddenRoot, setOptions } from '../platform/hidden-fields.js';
import type { Field } from './fields.js';
import { ownTokens } from './sections.js';

/** What the browser goes by to tell what a field is for, and how to write its value. */
const clues = ['type', 'name', 'id', 'placeholder', 'maxlength', 'readonly'];

/** Out of sight but still laid out. */
const unseen =
  'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;opacity:0;pointer-events:none';

const describe = ({ options }: HTMLSelectElement): string =>
  JSON.stringify([...options].map(({ value, label, disabled }) => [value, label, disabled]));

/** Unseen copies of fields, placed where the browser will fill them. Each passes its fill on. */
export class Twins {
  /** Autofill leaves alone what the user has entered. */
  static readonly #edited = new WeakSet<EventTarget>();

  #root: ShadowRoot | undefined;
  #twins = new Map<Field, Field>();

  static noteEdit(event: Event): void {
    const field = event.composedPath()[0] as Element;
    if (event.isTrusted && !field.matches(':autofill')) Twins.#edited.add(field);
  }

  /** Keeps an up-to-date twin of each of `fields` inside `parent`, and returns them. */
  show(fields: readonly Field[], parent: Node | null | undefined): Field[] {
    const before = this.#twins;
    this.#twins = new Map(fields.map((field) => [field, before.get(field) ?? createTwin(field)]));
    const twins = [...this.#twins.values()];
    if (!twins.length) {
      this.#root?.host.remove();
      return twins;
    }
    // Layout is read for all of them before anything is written.
    const isShown = fields.map((field) => field.checkVisibility({ visibilityProperty: true }));
    fields.forEach((field, at) => {
      const twin = twins[at]!;
      copy(field, twin);
      if (!before.has(field)) twin.value = field.value;
      twin.hidden = !isShown[at];
      twin.disabled = field.matches(':disabled') || (Twins.#edited.has(field) && !!field.value);
    });
    const root = (this.#root ??= createUnseenRoot());
    // The browser starts over when fields are replaced, and drops a fill that it was offering.
    const { children } = root;
    if (children.length !== twins.length || twins.some((twin, at) => twin !== children[at]))
      root.replaceChildren(...twins);
    if (root.host.parentNode !== parent) parent?.appendChild(root.host);
    return twins;
  }

  copyValues(): void {
    for (const [field, twin] of this.#twins)
      if (twin.value !== field.value) twin.value = field.value;
  }
}

function createUnseenRoot(): ShadowRoot {
  const root = createHiddenRoot();
  const holder = root.host as HTMLElement;
  holder.ariaHidden = 'true';
  holder.style.cssText = unseen;
  return root;
}

function createTwin(field: Field): Field {
  const twin = document.createElement(field.localName) as Field;
  twin.tabIndex = -1;
  twin.onchange = () => {
    // Past React's own setter, or React would take the events for no change.
    Reflect.set(Object.getPrototypeOf(field), 'value', twin.value, field);
    const inputType = 'insertReplacementText';
    field.dispatchEvent(new InputEvent('input', { inputType, bubbles: true, composed: true }));
    field.dispatchEvent(new Event('change', { bubbles: true }));
  };
  return twin;
}

function copy(field: Field, twin: Field): void {
  for (const name of clues) {
    const value = field.getAttribute(name);
    if (value === null) twin.removeAttribute(name);
    else if (value !== twin.getAttribute(name)) twin.setAttribute(name, value);
  }
  if (ownTokens(twin) !== ownTokens(field)) setAttribute(twin, 'autocomplete', ownTokens(field));
  setAttribute(twin, 'aria-label', field.ariaLabel || field.labels?.[0]?.textContent);
  if (field instanceof HTMLSelectElement) {
    const select = twin as HTMLSelectElement;
    if (describe(field) !== describe(select)) setOptions(select, [...field.options]);
  }
}
