import type { FieldNode } from '../form/field-node.js';
import { isEqual } from '../form/paths.js';
import { isEmpty } from '../form/validator.js';
import { untrack } from '../signals/graph.js';
import { derivation, type Observer } from '../signals/observer.js';
import { bump, signal } from '../signals/signal.js';
import { controlStates, type ControlState } from './control-state.js';
import { isDisabled, type ControlGroup } from './control-values.js';
import { ForeignControl } from './foreign-control.js';
import type { Listed } from './native-form.js';

function isBlank(value: unknown): boolean {
  return value === false || isEmpty(value);
}

/** A select shows its first option without anyone having chosen it. */
function isUnchosen(control: Listed): boolean {
  const isSelect = control.type === 'select-one' && !control.hasAttribute('value');
  return (
    isSelect &&
    !control.querySelector('[selected]') &&
    (control as HTMLSelectElement).selectedIndex <= 0
  );
}

/** Ties the controls of one name to their field, in both directions. */
export class FieldBinding {
  readonly #ours: ControlState[];
  readonly #foreign: ForeignControl[];
  readonly #observers: Observer[] = [];
  readonly #polls = signal(0);
  /** The value on each side when they last agreed. They can differ, as "1." does from 1. */
  #inControls: unknown;
  #inField: unknown;
  /** What the markup resets to, unless the model has an initial value of its own. */
  #markupDefault: { value: unknown } | undefined;
  #wasEdited = false;

  /**
   * Controls that are new to the model, and blank, take its value. Otherwise it takes theirs.
   * `previous` is the binding that they had before being renamed or regrouped.
   */
  constructor(
    readonly group: ControlGroup,
    readonly field: FieldNode,
    previous: FieldBinding | undefined,
  ) {
    const { controls } = group;
    this.#ours = controls.flatMap((control) => controlStates.get(control) ?? []);
    this.#foreign = controls
      .filter((control) => !controlStates.has(control))
      .map(
        (control) =>
          new ForeignControl(control, field, () => (field.parent ? field.value : control.value)),
      );
    field.attached.value = [...field.attached.value, ...this.#validations];
    this.#ours.forEach((state, at) => {
      state.link.value = {
        field,
        showsFormErrors: at === 0 && this.#isNamed,
        wasReset: () => this.wasReset(),
      };
    });

    if (this.#isNamed) {
      const isFilled = !isBlank(this.#read()) && !controls.every(isUnchosen);
      if (!previous && !isFilled && !isBlank(field.value)) this.#toControls();
      else this.#toField();
      if (!previous && (isFilled || isBlank(field.initial))) this.#takeAsDefault();
      else if (
        previous &&
        previous.#markupDefault &&
        (previous.field === field || field.initial === undefined)
      ) {
        const { value } = previous.#markupDefault;
        this.#takeAsDefault(isEqual(value, previous.#inField) ? field.snapshot() : value);
      }
      this.#observers.push(
        derivation(() => this.#followControls()),
        derivation(() => this.#followField()),
        derivation(
          () =>
            this.#ours.some(({ display }) => display.isTouched.value) &&
            (field.touched.value = true),
        ),
        derivation(() => this.#followTouched()),
      );
    }
    if (this.#foreign.length) this.#observers.push(derivation(() => this.#markForeign()));
  }

  /** Whether every control can show an error by itself. */
  get showsErrors(): boolean {
    return this.#isNamed && this.#ours.length > 0;
  }

  /** Reads the controls that do not announce their changes. */
  poll(): void {
    bump(this.#polls);
    for (const control of [...this.#ours, ...this.#foreign]) control.poll();
  }

  edited(): void {
    this.#wasEdited = true;
  }

  left(): void {
    if (this.#wasEdited && this.#isNamed && !this.#ours.length) this.field.touched.value = true;
  }

  reveal(): void {
    for (const { display } of this.#ours) display.reveal();
  }

  /** The model was reset. */
  clear(): void {
    this.#wasEdited = false;
    if (!isEqual(this.field.initial, this.#markupDefault?.value)) this.#markupDefault = undefined;
    for (const { display, validation } of this.#ours) {
      display.reset();
      if (validation.isPending) validation.schedule();
    }
  }

  /** The browser has reset the controls to what their markup says. */
  wasReset(): void {
    if (!this.#isNamed) return;
    if (this.#markupDefault) {
      this.#toField();
      this.#takeAsDefault();
    } else {
      this.field.assign(this.field.initial);
      this.#toControls();
    }
    this.poll();
  }

  release(): void {
    const { field } = this;
    for (const observer of this.#observers) observer.stop();
    for (const control of this.#foreign) control.release();
    for (const { link } of this.#ours) if (link.peek()?.field === field) link.value = undefined;
    const own = new Set(this.#validations);
    field.attached.value = field.attached.value.filter((validation) => !own.has(validation));
    field.muted.value = false;
  }

  get #isNamed(): boolean {
    return this.field.parent !== undefined;
  }

  get #validations(): FieldNode['attached']['value'] {
    return [...this.#ours, ...this.#foreign].map(({ validation }) => validation);
  }

  #read(): unknown {
    return this.group.read(this.field.type === 'list');
  }

  #toField(): void {
    this.field.assign((this.#inControls = this.#read()));
    this.#inField = this.field.snapshot();
  }

  #toControls(): void {
    this.group.write((this.#inField = this.field.snapshot()), this.field.type === 'list');
    this.#inControls = this.#read();
    this.poll();
  }

  #takeAsDefault(value = this.field.snapshot()): void {
    this.#markupDefault = { value };
    this.field.setInitial(value);
  }

  #followControls(): void {
    void this.#polls.value;
    this.field.muted.value = this.group.controls.every(isDisabled);
    if (!isEqual(this.#read(), this.#inControls)) untrack(() => this.#toField());
  }

  #followField(): void {
    if (!isEqual(this.field.snapshot(), this.#inField)) untrack(() => this.#toControls());
  }

  /** Shows the error of a field that a script has marked as touched. */
  #followTouched(): void {
    if (!this.field.touched.value) return;
    if (!this.#ours.some(({ display }) => display.isTouched.peek())) this.reveal();
  }

  #markForeign(): void {
    const { field } = this;
    const error = this.#isNamed ? (field.parseError ?? field.formErrors[0] ?? '') : '';
    for (const control of this.#foreign)
      control.show(error, field.touched.value || field.given.value !== undefined);
  }
}
