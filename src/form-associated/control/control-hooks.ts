import type { Wording } from '../../form/messages/messages.js';
import type { FieldType, Validator } from '../../form/rules/validator.js';
import type { FormControl } from './form-control.js';

export type Control = FormControl<unknown>;

/** What is sent: nothing, one entry, several under the control's name, or entries of any name. */
export type FormValue = string | File | (string | File)[] | FormData | null;

/** The protected members of `FormControl` that its state needs. The class documents them. */
export interface ControlHooks {
  isDisabled(control: Control): boolean;
  isBarred(control: Control): boolean;
  control(control: Control): HTMLElement | null;
  fieldName(control: Control): string;
  fieldType(control: Control): FieldType | undefined;
  formValue(control: Control): FormValue;
  constraints(control: Control): Validator[];
  wording(control: Control): Wording | undefined;
  valueLookup(control: Control): Validator | undefined;
  savedState(control: Control): unknown;
  restoreState(control: Control, saved: unknown): void;
  readControl(control: Control): void;
  resetValue(control: Control): void;
}
