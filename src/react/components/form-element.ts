import type { FormModel } from '../../form/model/form-model.js';

/** What the `Form` component needs of an `<x-form>`. */
export interface FormElement extends HTMLElement {
  readonly form: HTMLFormElement;
  readonly model: FormModel;
  reportValidity(): boolean;
}
