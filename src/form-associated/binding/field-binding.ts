import type { FieldNode } from '../../form/model/field-node.js';
import { isEqual } from '../../form/paths.js';
import { isEmpty } from '../../form/rules/validator.js';
import { untrack } from '../../signals/graph.js';
import { derivation, type Observer } from '../../signals/observer.js';
import { bump, signal } from '../../signals/signal.js';
import { controlStates, type ControlState } from '../control/control-state.js';
import { innermost, isDisabled, nameOf, type ControlGroup } from '../control/control-values.js';
import { fromControls, isTypedIn, toControls } from './typed-text.js';
import { attach, errorsForControl, hasGivenErrors } from './field-errors.js';
import { ForeignControl } from './foreign-control.js';
import { setInitial } from './markup-fields.js';
import type { Listed } from '../platform/native-form.js';
import type { Problem } from './problems.js';

function isBlank(value: unknown): boolean {
  return value === false || isEmpty(value);
}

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

/** The defaults of controls that had been changed when they were last released, for their next binding. */
const outgrownDefaults = new WeakMap<Listed, { value: unknown } | undefined>();

export interface BindingContext {
  path: string;
  /** The binding that the controls had before they were renamed or regrouped. */
  previous: FieldBinding | undefined;
  /** Whether the controls were made for a row of the model. */
  isInRow: boolean;
  onMove(): void;
}

/** Ties the controls of one name to their field, in both directions. */
export class FieldBinding {
  /** The path that the controls' name gives, which the field leaves when its row moves. */
  path: string;
  readonly isInRow: boolean;

  readonly #ours: ControlState[];
  readonly #foreign = new Map<Listed, ForeignControl>();
  readonly #observers: Observer[] = [];
  readonly #detach: () => void;
  readonly #polls = signal(0);
  /** The value on each side when they last agreed. They can differ, as "1." does from 1. */
  #inControls: unknown;
  #inField: unknown;
  /** What the markup resets to, unless the model has an initial value of its own. */
  #markupDefault: { value: unknown } | undefined;
  #wasEdited = false;
  #wasLeftBehind = false;

  constructor(
    readonly group: ControlGroup,
    readonly field: FieldNode,
    context: BindingContext,
  ) {
    ({ path: this.path, isInRow: this.isInRow } = context);
    this.#ours = group.controls.flatMap((control) => controlStates.get(control) ?? []);
    for (const control of group.controls.filter((control) => !controlStates.has(control))) {
      this.#foreign.set(
        control,
        new ForeignControl(control, field, () => (this.#isNamed ? field.value : control.value)),
      );
    }
    this.#detach = attach(
      field,
      [...this.#ours, ...this.#foreign.values()].map(({ validation }) => validation),
    );
    for (const state of this.#ours) {
      state.link.value = {
        field,
        showsFormErrors: () => this.#isNamed && state === this.#speaker,
        wasReset: () => this.wasReset(),
      };
    }

    if (this.#isNamed) {
      field.wording.value = this.#ours[0]?.wording;
      this.#agree(context);
      this.#observers.push(
        derivation(() => this.#followControls()),
        derivation(() => this.#followField()),
        derivation(() => this.#followTouched()),
        derivation(() => field.path === this.path || context.onMove()),
      );
    }
    if (this.#foreign.size) this.#observers.push(derivation(() => this.#markForeign()));
  }

  /** Whether a control can show the field's errors by itself. */
  get showsErrors(): boolean {
    return this.#isNamed && this.#ours.length > 0;
  }

  get wasEdited(): boolean {
    return this.#wasEdited || this.#ours.some(({ display }) => display.wasEdited);
  }

  /** One for a field, or one for each control that has no name. Reactive. */
  get problems(): Problem[] {
    const { field, group } = this;
    const own = group.controls.flatMap((element) => {
      const [issue] = (controlStates.get(element) ?? this.#foreign.get(element))!.validation.issues;
      return issue ? { element, message: issue.message } : [];
    });
    if (!this.#isNamed) return own;
    const [message] = errorsForControl(field);
    const element =
      message &&
      group.controls.find((control) => !isDisabled(control) && control.type !== 'hidden');
    return (own.length || !element ? own.slice(0, 1) : [{ element, message }]).filter(
      ({ element }) => element.type !== 'hidden',
    );
  }

  /** Reads the controls that do not announce their changes. */
  poll(): void {
    // What one of ours holds is a signal, unless it comes from an element inside.
    if (this.#foreign.size || this.group.controls.some((control) => control.firstElementChild))
      bump(this.#polls);
    for (const control of this.#ours) control.poll();
    for (const control of this.#foreign.values()) control.poll();
  }

  edited(): void {
    this.#wasEdited = true;
  }

  left(): void {
    if (this.#wasEdited && this.#isNamed && !this.#ours.length) this.field.touched.value = true;
  }

  /** Shows the errors of the controls inside `part`, or of all. */
  reveal(part?: Element): void {
    for (const control of this.group.controls) {
      if (part && !part.contains(control)) continue;
      controlStates.get(control)?.display.reveal();
      if (this.#isNamed) this.field.touched.value = true;
    }
  }

  /** A number or a date that was typed the local way into a text field is sent in canonical form. */
  canonicalize(formData: FormData): void {
    const { field, group } = this;
    const name = nameOf(group.controls[0]!);
    const entries = field.type === 'list' ? field.rows : [field];
    const isConverted = entries.every(
      ({ type, parseError }) => (type === 'number' || type === 'date') && !parseError,
    );
    if (!isConverted || !isTypedIn(group) || formData.getAll(name).length !== entries.length)
      return;
    entries.forEach(({ value }, at) => formData[at ? 'append' : 'set'](name, String(value ?? '')));
  }

  /** The model was reset. */
  clear(): void {
    this.#wasEdited = false;
    if (!isEqual(this.field.initial, this.#markupDefault?.value)) this.#markupDefault = undefined;
    for (const { display, validation } of this.#ours) {
      display.reset();
      if (validation.isPending) validation.schedule();
    }
    // Text that stands for no value, such as a mistyped number, goes too.
    if (!this.#isNamed || this.field.isRemoved) return;
    for (const state of this.#ours) state.dropBadInput();
    this.#toControls();
  }

  /** The browser has reset the controls to what their markup says. */
  wasReset(): void {
    if (!this.#isNamed || this.field.isRemoved) return;
    if (this.#markupDefault) {
      this.#toField();
      this.#takeAsDefault();
    } else {
      this.field.assign(this.field.initial);
      this.#toControls();
    }
    this.poll();
  }

  /** Releases the controls, and takes back a value that only this model's definition gave them. */
  retire(): void {
    const { field, group } = this;
    this.release();
    if (!this.#isNamed || this.#markupDefault) return;
    if (isEqual(this.#inField, field.initial)) group.write(undefined, field.type === 'list');
    else outgrownDefaults.set(group.controls[0]!, { value: field.blank });
  }

  /** With `isLeftBehind`, the field's value stands if the controls are bound to it again. */
  release(isLeftBehind = false): void {
    const { field } = this;
    this.#wasLeftBehind = isLeftBehind || field.isRemoved || field.path !== this.path;
    const isAtDefault = isEqual(this.#markupDefault?.value, this.#inField);
    outgrownDefaults.set(this.group.controls[0]!, isAtDefault ? undefined : this.#markupDefault);
    for (const observer of this.#observers) observer.stop();
    for (const control of this.#foreign.values()) control.release();
    for (const { link } of this.#ours) if (link.peek()?.field === field) link.value = undefined;
    this.#detach();
    field.muted.value = false;
    field.wording.value = undefined;
  }

  get #isNamed(): boolean {
    return this.field.parent !== undefined;
  }

  /** Of the controls that share a name, the one that shows the errors that the form knows of. */
  get #speaker(): ControlState | undefined {
    return this.#ours.find(({ isOff }) => !isOff);
  }

  /** Decides whose value stands when controls and field first meet, and what a reset returns to. */
  #agree({ previous, isInRow, path }: BindingContext): void {
    const { field } = this;
    // A page that renders rows by index keeps its controls while the model moves the rows.
    const hasNewRow = previous ? previous.#wasLeftBehind && previous.path === path : isInRow;
    if (hasNewRow && field.value !== undefined) return this.#toControls();

    const outgrown = outgrownDefaults.get(this.group.controls[0]!);
    const shown = this.#read();
    const isFilled = !isBlank(shown) && !this.group.controls.every(isUnchosen);
    const isFromModel = !previous && !isFilled && !outgrown && !isBlank(field.value);
    const unfilled = field.initial === undefined ? shown : field.initial;
    if (isFromModel) this.#toControls();
    else this.#toField(shown);

    // What the model has put in a control is not what the browser resets it to.
    const original = outgrown ?? { value: isFromModel ? unfilled : field.snapshot() };
    const isMarkupsOwn = previous
      ? previous.#markupDefault && (previous.field === field || field.initial === undefined)
      : (isFilled && !isBlank(original.value)) || isBlank(field.initial);
    if (isMarkupsOwn) this.#takeAsDefault(original.value);
  }

  #read(): unknown {
    return this.group.read(this.field.type === 'list');
  }

  #toField(shown = this.#read()): void {
    this.#inControls = shown;
    this.field.assign(fromControls(this.#inControls, this.group, this.field));
    this.#inField = this.field.snapshot();
  }

  #toControls(): void {
    this.#inField = this.field.snapshot();
    this.group.write(toControls(this.#inField, this.group, this.field), this.field.type === 'list');
    this.#inControls = this.#read();
    this.poll();
  }

  #takeAsDefault(value = this.field.snapshot()): void {
    this.#markupDefault = { value };
    setInitial(this.field, value);
  }

  #followControls(): void {
    void this.#polls.value;
    this.field.muted.value = this.group.controls.every(isDisabled);
    if (this.#ours.some(({ display }) => display.isTouched.value)) this.field.touched.value = true;
    const shown = this.#read();
    untrack(() => {
      if (this.#hasAwaitedOption) this.#toControls();
      else if (!isEqual(shown, this.#inControls)) this.#toField(shown);
    });
  }

  /** A native select forgets a value that it is given before the option exists. */
  get #hasAwaitedOption(): boolean {
    if (!isBlank(this.#inControls) || isBlank(this.#inField)) return false;
    const select = innermost(this.group.controls[0]!);
    const wanted = [this.#inField].flat().map(String);
    return (
      select instanceof HTMLSelectElement &&
      [...select.options].some(({ value }) => !isBlank(value) && wanted.includes(value))
    );
  }

  #followField(): void {
    if (!isEqual(this.field.snapshot(), this.#inField)) untrack(() => this.#toControls());
  }

  /** Shows the error of a field that a script has marked as touched. */
  #followTouched(): void {
    if (this.field.touched.value && !this.#ours.some(({ display }) => display.isTouched.peek()))
      this.reveal();
  }

  #markForeign(): void {
    const { field } = this;
    const error = this.#isNamed ? (errorsForControl(field)[0] ?? '') : '';
    const isShown = field.touched.value || hasGivenErrors(field);
    for (const control of this.#foreign.values()) control.show(error, isShown);
  }
}
