import type { ServerElement } from './element.js';

export function formOf(control: ServerElement): ServerElement | null {
  const id = control.getAttribute('form');
  const form = id === null ? control.closest('form') : control.getRootNode().getElementById(id);
  return form?.localName === 'form' ? form : null;
}

/** Keeps what a tag tells the browser, for the renderer to put into markup. */
export class ServerInternals {
  readonly states = new Set<string>();
  readonly labels = [];
  validity: ValidityStateFlags & { valid: boolean } = { valid: true };
  validationMessage = '';
  formValue: string | File | FormData | null = null;
  readonly #host: ServerElement;

  constructor(host: ServerElement) {
    this.#host = host;
  }

  get form(): ServerElement | null {
    return formOf(this.#host);
  }

  get willValidate(): boolean {
    return !this.#host.matches(':disabled, [readonly]');
  }

  setFormValue(value: string | File | FormData | null): void {
    this.formValue = value;
  }

  setValidity(flags: ValidityStateFlags, message = ''): void {
    this.validity = { ...flags, valid: !Object.values(flags).includes(true) };
    this.validationMessage = message;
  }
}
