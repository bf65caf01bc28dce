import type { FieldNode } from '../../form/model/field-node.js';
import { isEqual } from '../../form/paths.js';
import { untrack } from '../../signals/graph.js';
import { Observer } from '../../signals/observer.js';
import {
  innermost,
  isDisabled,
  nameOf,
  readValue,
  writeValue,
  type Controls,
} from '../control/control-values.js';
import type { Listed } from '../platform/native-form.js';
import type { FieldBinding } from './field-binding.js';
import { chooseInitialValue, isBlank, type Default } from './initial-value.js';
import { setInitial } from './markup-fields.js';
import { fromControls, isTypedIn, toControls } from './typed-text.js';

/** A select, a slider and a colour well show a value without anyone having chosen it. */
function isUnchosen(outer: Listed): boolean {
  const control = innermost(outer);
  return (
    /^(select-one|range|color)$/.test(control.type ?? '') &&
    !control.hasAttribute('value') &&
    !control.querySelector('[selected]') &&
    !((control as HTMLSelectElement).selectedIndex > 0)
  );
}

/** An edited control no longer shows its default, which is kept here for its next binding. */
const earlierDefaults = new WeakMap<Listed, Default | undefined>();

const rewritten = new WeakSet<Element>();

/** Says that the page has written a control anew, so that its next binding starts from that. */
export function forgetDefault(control: Element): void {
  rewritten.add(control);
}

/**
 * Carries a field's value. The model's node owns it: an edit in the controls is assigned to the
 * node, and a change that anyone else makes to the node is shown in the controls. Neither comes
 * back, so "1." stays on screen while the node holds 1.
 */
export class ValueLink {
  /** The row of the model that the controls show, if a list has given them one. */
  row: FieldNode | undefined;
  /** Whether the node moved or lived on without the controls. If so, their next binding shows the model's value. */
  isLeftBehind = false;

  readonly #binding: FieldBinding;
  readonly #field: FieldNode;
  readonly #controls: Controls;
  readonly #observer = new Observer(() => this.#follow(), true);
  /** What the controls last showed. The observer also runs for other reasons, and an edit differs from this. */
  #shown: unknown;
  #isAssigning = false;
  #isShowingDue = false;
  /** Present if the node's initial value came from the markup, and not from the model. */
  #markupDefault: Default | undefined;

  constructor(binding: FieldBinding) {
    this.#binding = binding;
    this.#field = binding.field;
    this.#controls = binding.controls;
  }

  /** `previous` is the binding that the controls had before they were renamed or regrouped. */
  start(previous: FieldBinding | undefined, row: FieldNode | undefined): void {
    const field = this.#field;
    const shown = this.#read();
    const link = previous?.value;
    this.row = row;
    if (rewritten.delete(this.#controls[0]!)) earlierDefaults.delete(this.#controls[0]!);
    const { source, resetsTo } = chooseInitialValue({
      shown,
      isUnchosen: this.#controls.every(isUnchosen),
      earlierDefault: earlierDefaults.get(this.#controls[0]!),
      value: field.value,
      initial: field.initial,
      // A page that renders rows by index keeps its controls while the model moves the rows.
      showsRow: previous ? !!link?.isLeftBehind && previous.path === this.#binding.path : !!row,
      previous: previous && {
        hadMarkupDefault: !!link && link.#markupDefault !== undefined,
        isSameField: previous.field === field,
      },
    });
    if (source === 'model') this.#show();
    else this.#assign(shown);
    if (resetsTo !== 'initial') this.#setDefault(resetsTo === 'start' ? undefined : resetsTo);
    this.#follow();
  }

  stop(): void {
    const field = this.#field;
    this.#observer.stop();
    this.isLeftBehind ||= field.isRemoved || field.path !== this.#binding.path;
    const isAtDefault = isEqual(this.#markupDefault?.value, field.snapshot());
    earlierDefaults.set(this.#controls[0]!, isAtDefault ? undefined : this.#markupDefault);
  }

  /** After `stop`, takes back a value that only this model's definition gave the controls. */
  retire(): void {
    const field = this.#field;
    if (this.#markupDefault) return;
    if (isEqual(field.snapshot(), field.initial))
      writeValue(this.#controls, undefined, this.#wantsList);
    else earlierDefaults.set(this.#controls[0]!, { value: field.blank });
  }

  fieldChanged(): void {
    if (this.#isAssigning) return;
    this.#isShowingDue = true;
    this.#observer.invalidate();
  }

  /** For controls whose value is not a signal. */
  controlsChanged(): void {
    this.#observer.invalidate();
  }

  initialReplaced(): void {
    if (!isEqual(this.#field.initial, this.#markupDefault?.value)) this.#markupDefault = undefined;
  }

  modelWasReset(): void {
    this.initialReplaced();
    if (this.#field.isRemoved) return;
    for (const state of this.#binding.ours) state.dropBadInput();
    this.#show();
  }

  controlsWereReset(): void {
    if (this.#field.isRemoved) return;
    if (this.#markupDefault) {
      this.#assign(this.#read());
      this.#setDefault();
      this.#binding.reread();
    } else {
      this.#field.assign(this.#field.initial);
      this.#show();
    }
  }

  /** The controls show a new default, which a morph has brought. */
  markupChanged(): void {
    if (this.#markupDefault) this.controlsWereReset();
  }

  /** A number or a date that was typed the local way into a text field is sent in canonical form. */
  canonicalize(formData: FormData): void {
    const name = nameOf(this.#controls[0]!);
    const entries = this.#wantsList ? this.#field.rows : [this.#field];
    const isConverted = entries.every(
      ({ type, parseError }) => (type === 'number' || type === 'date') && !parseError,
    );
    const isWhole = formData.getAll(name).length === entries.length;
    if (!isConverted || !isTypedIn(this.#controls) || !isWhole) return;
    entries.forEach(({ value }, at) => formData[at ? 'append' : 'set'](name, String(value ?? '')));
  }

  get #wantsList(): boolean {
    return this.#field.type === 'list';
  }

  #follow(): void {
    this.#observer.track(() => {
      const field = this.#field;
      field.muted.value = this.#controls.every(isDisabled);
      // A field that a script or a submit has touched shows its error. After a visit, `validate-on` decides.
      if (field.touched.value && this.#binding.ours.every(({ display }) => display.isIdle))
        this.#binding.reveal();
      if (this.#isShowingDue) untrack(() => this.#show());
      const shown = this.#read();
      untrack(() => {
        if (this.#hasAwaitedOption) this.#show();
        else if (!isEqual(shown, this.#shown)) this.#assign(shown);
      });
    });
  }

  #read(): unknown {
    return readValue(this.#controls, this.#wantsList);
  }

  #assign(shown: unknown): void {
    this.#shown = shown;
    this.#isShowingDue = false;
    this.#isAssigning = true;
    this.#field.assign(fromControls(shown, this.#controls, this.#field));
    this.#isAssigning = false;
  }

  #show(): void {
    const [field, controls] = [this.#field, this.#controls];
    this.#isShowingDue = false;
    writeValue(controls, toControls(field.snapshot(), controls, field), this.#wantsList);
    this.#shown = this.#read();
    // A date field rejects a timestamp, though its control shows the day. Store that day, so that
    // a date that looks right has no error.
    const isMended = field.type === 'date' && field.parseError && !isTypedIn(controls);
    if (isMended && this.#shown) this.#assign(this.#shown);
    for (const member of this.#binding.members) member.reread();
  }

  #setDefault(markupDefault: Default = { value: this.#field.snapshot() }): void {
    this.#markupDefault = markupDefault;
    setInitial(this.#field, markupDefault.value);
  }

  /** A native select forgets a value that it is given before the option exists. */
  get #hasAwaitedOption(): boolean {
    const select = isBlank(this.#shown) && innermost(this.#controls[0]!);
    if (!(select instanceof HTMLSelectElement) || isBlank(this.#field.value)) return false;
    const wanted = [this.#field.snapshot()].flat().map(String);
    return [...select.options].some(({ value }) => !isBlank(value) && wanted.includes(value));
  }
}
