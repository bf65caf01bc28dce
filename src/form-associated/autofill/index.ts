// Chromium groups fields for autofill by the <form> around them. An <x-form> that has none inside
// it looks like this to the browser:
//
//   - The inputs in its tags' shadow roots are in no form, along with those of every other <x-form>.
//   - Its native controls are in the hidden form that it supplies, apart from those inputs.
//
// Moving the children into a form would mend both, but a framework may own them. So sections keep
// the forms apart, and twins join the two halves of each. This loads only where one is needed.
import { createHiddenRoot, hasAutofill } from '../platform/hidden-fields.js';
import { elementsOf } from '../platform/native-form.js';
import { MAX_FIELDS, isFillable, shadowFieldsOf, type Field } from './fields.js';
import { setSection } from './sections.js';
import { Twins } from './twins.js';

/** An `<x-form>` with no inner form, and the form that it has supplied, if any. */
export type Formless = ReadonlyMap<HTMLElement, HTMLFormElement | undefined>;

class AutofillBridge {
  static #count = 0;

  /** The inputs in shadow roots, as of the last `read`. */
  shadowFields: Field[] = [];

  readonly #host: HTMLElement;
  readonly #section = `section-x${++AutofillBridge.#count}`;
  readonly #twinsOfNatives = new Twins();
  readonly #twinsOfShadowFields = new Twins();
  readonly #changes = new MutationObserver((records) => this.#onChange(records));
  #presentSection = '';
  #isSplit = false;
  #mayHaveNewValues = false;
  #rescanRoot: ShadowRoot | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
    // The twins take up values and visibility before the browser offers a fill.
    for (const type of ['focusin', 'click', 'reset'])
      host.addEventListener(type, () => (this.#mayHaveNewValues = this.#isSplit) && refreshSoon());
    host.addEventListener('input', (event) => Twins.noteEdit(event), true);
  }

  read(): void {
    this.shadowFields = shadowFieldsOf(this.#host);
  }

  write(form: HTMLFormElement | undefined, isApart: boolean): void {
    const natives = form ? elementsOf(form).filter(isFillable) : [];
    const isSplit = (this.#isSplit =
      natives.length > 0 && natives.length <= MAX_FIELDS && this.shadowFields.length > 0);
    const twins = this.#twinsOfNatives.show(isSplit ? natives : [], this.#host.shadowRoot);
    this.#twinsOfShadowFields.show(isSplit ? this.shadowFields : [], form);
    // A hidden form would hide its twins, and the browser fills no hidden input.
    if (isSplit) form!.style.setProperty('display', 'contents', 'important');
    if (this.#mayHaveNewValues)
      for (const each of [this.#twinsOfNatives, this.#twinsOfShadowFields]) each.copyValues();
    this.#mayHaveNewValues = false;
    const section = (this.#presentSection = isApart ? this.#section : '');
    const moved = [...this.shadowFields, ...twins].filter((field) => setSection(field, section));
    if (moved.length) this.#askForRescan();

    this.#changes.disconnect();
    for (const field of this.shadowFields)
      this.#changes.observe(field, {
        childList: true,
        attributeFilter: ['autocomplete', 'disabled'],
      });
  }

  /** A tag writes its own `autocomplete` again at each key, just before the browser looks at it. */
  #onChange(records: MutationRecord[]): void {
    for (const { target } of records) setSection(target as Field, this.#presentSection);
    this.#changes.takeRecords();
    if (this.#isSplit) refreshSoon();
  }

  /** Chromium reads the page again when a form is added, but not when an attribute changes. */
  #askForRescan(): void {
    const root = (this.#rescanRoot ??= createHiddenRoot());
    this.#host.shadowRoot?.append(Object.assign(root.host, { hidden: true }));
    root.replaceChildren(document.createElement('form'));
  }
}

const bridges = new WeakMap<HTMLElement, AutofillBridge>();
let forms: Formless;
let timer: ReturnType<typeof setTimeout> | undefined;

function refresh(): void {
  timer = undefined;
  // Inside a form of the page's, all of the fields are in that one.
  const hosts = [...forms.keys()].filter((host) => !host.closest('form'));
  let largest: AutofillBridge | undefined;
  for (const host of hosts) {
    const bridge = bridges.get(host) ?? new AutofillBridge(host);
    bridges.set(host, bridge);
    bridge.read();
    if (!largest || bridge.shadowFields.length > largest.shadowFields.length) largest = bridge;
  }
  // A section parts the fields that have `autocomplete` from those that lack it, so the form with
  // most to lose goes without.
  for (const host of hosts) {
    const bridge = bridges.get(host)!;
    bridge.write(forms.get(host), bridge !== largest);
  }
}

/** In a later task, by when the tags have rendered. */
function refreshSoon(): void {
  timer ??= setTimeout(refresh);
}

/** Call when one of the forms has changed. `formless` is read later, so it must stay current. */
export function bridgeAutofill(formless: Formless): void {
  forms = formless;
  if (hasAutofill()) refreshSoon();
}
