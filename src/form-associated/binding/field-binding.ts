import type { Messages } from '../../form/messages/messages.js';
import type { FieldNode, FieldView } from '../../form/model/field-node.js';
import type { Validation } from '../../form/rules/validation.js';
import type { Signal } from '../../signals/signal.js';
import { isDisabled, type Controls } from '../control/control-values.js';
import type { FieldState } from '../control/field-state.js';
import { rolesOf } from '../roles.js';
import { ForeignControl } from './foreign-control.js';
import { attach, detach } from './markup-fields.js';
import type { Problem } from './problems.js';
import { ValueLink } from './value-link.js';

/** What a binding needs of the binder that made it. */
export interface BindingOwner {
  /** The `error` attributes of native controls, which cannot show them by themselves. */
  readonly nativeErrors: Signal<readonly Problem[]>;
  fieldMoved(binding: FieldBinding): void;
}

/**
 * Makes the controls of one name the view of one field. Their validations count as the field's, and
 * they read from it the errors that only the form knows of. Its getters are reactive.
 */
export class FieldBinding implements FieldView {
  /** Controls with no name are bound to the root, to be validated. They have no value there. */
  readonly isNamed: boolean;
  readonly members: readonly (FieldState | ForeignControl)[];
  /** Those of the members that are our own controls. */
  readonly ours: readonly FieldState[];
  readonly value: ValueLink | undefined;

  /** `path` is the one that the controls' name gives, which the field leaves when its row moves. */
  constructor(
    readonly owner: BindingOwner,
    readonly controls: Controls,
    readonly field: FieldNode,
    public path: string,
  ) {
    this.isNamed = field.parent !== undefined;
    this.members = controls.map(
      (control) => rolesOf(control).control ?? new ForeignControl(control, this),
    );
    // Most fields have no foreign control, and sharing the array saves one for each of them.
    this.ours = (
      this.members.some(isForeign) ? this.members.filter((each) => !isForeign(each)) : this.members
    ) as FieldState[];
    if (this.isNamed) {
      this.value = new ValueLink(this);
      field.view.value = this;
    }
    attach(field, this.#validations);
    for (const member of this.members) member.bind(this);
  }

  get locale(): string | undefined {
    return this.ours[0]?.subject.locale;
  }

  get messages(): Messages | undefined {
    return this.ours[0]?.subject.ownMessages;
  }

  get isChoice(): boolean {
    return this.ours[0]?.subject.isChoice ?? false;
  }

  /** Whether a control can show the field's errors by itself. */
  get showsErrors(): boolean {
    return this.isNamed && this.ours.length > 0;
  }

  /** Of the controls that share a name, the one that shows the errors that only the form knows of. */
  get speaker(): FieldState | undefined {
    return this.isNamed ? this.ours.find(({ isDisabled }) => !isDisabled) : undefined;
  }

  /** The errors that only the form knows of. They include the rows', for a control that holds a list. */
  get formErrors(): string[] {
    if (!this.isNamed) return [];
    return this.#nodes.flatMap(({ parseError, formErrors }) =>
      parseError ? [parseError, ...formErrors] : formErrors,
    );
  }

  /** Whether one of those was given from outside, and so shows at once. */
  get hasGivenErrors(): boolean {
    return this.#nodes.some(({ given }) => given.value);
  }

  get wasEdited(): boolean {
    return this.members.some(({ wasEdited }) => wasEdited);
  }

  /** One for a field, or one for each control that has no name. */
  get problems(): Problem[] {
    const own = this.members.flatMap(({ element, validation: { issues } }) =>
      issues.length ? { element, message: issues[0]!.message } : [],
    );
    if (!this.isNamed) return own;
    const [message] = this.formErrors;
    const element =
      message && this.controls.find((control) => !isDisabled(control) && control.type !== 'hidden');
    const problems: Problem[] = own.length || !element ? own.slice(0, 1) : [{ element, message }];
    return problems.filter(({ element }) => Reflect.get(element, 'type') !== 'hidden');
  }

  /** Its controls have been renamed for the place that its field has moved to. */
  moveTo(path: string): void {
    this.path = path;
    for (const state of this.ours) state.bind(this);
  }

  valueChanged(): void {
    this.value!.fieldChanged();
  }

  initialReplaced(): void {
    this.value!.initialReplaced();
  }

  fieldMoved(): void {
    this.owner.fieldMoved(this);
  }

  /** Reads the controls that do not announce their changes. */
  reread(): void {
    // What one of ours holds is a signal, unless it comes from an element inside.
    if (this.members.some((member) => isForeign(member) || member.element.firstElementChild))
      this.value?.controlsChanged();
    for (const member of this.members) member.reread();
  }

  /** Handles `input`, `change` or `focusout` of a foreign control. Ours see to their own. */
  hear({ type, target }: Event): void {
    const control = this.members.find(({ element }) => element === target);
    if (!control || !isForeign(control)) return;
    if (type !== 'focusout') control.wasEdited = true;
    else if (this.wasEdited && this.isNamed && !this.showsErrors) this.field.touched.value = true;
    this.reread();
  }

  /** Shows the errors of the controls inside `part`, or of all. */
  reveal(part?: Element): void {
    for (const member of this.members) if (!part || part.contains(member.element)) member.reveal();
  }

  modelWasReset(): void {
    for (const member of this.members) member.clear();
    this.value?.modelWasReset();
  }

  /** The browser has reset the controls to what their markup says. */
  controlsWereReset(): void {
    this.value?.controlsWereReset();
  }

  release(): void {
    const { field } = this;
    this.value?.stop();
    for (const member of this.members)
      if (isForeign(member)) member.stop();
      else if (member.binding === this) member.bind(undefined);
    detach(field, this.#validations);
    field.muted.value = false;
    field.view.value = undefined;
  }

  /** Ours go first, since their messages are in the page's language. */
  get #validations(): Validation[] {
    return [...this.ours, ...this.members.filter(isForeign)].map(({ validation }) => validation);
  }

  get #nodes(): FieldNode[] {
    const { field } = this;
    return Array.isArray(field.value) ? [field, ...field.rows] : [field];
  }
}

function isForeign(member: FieldState | ForeignControl): member is ForeignControl {
  return member instanceof ForeignControl;
}
