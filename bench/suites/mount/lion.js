import '@lion/ui/define/lion-form.js';
import '@lion/ui/define/lion-input.js';
import { Required } from '@lion/ui/form-core.js';

export const form = (fields) => `<lion-form><form>${fields}</form></lion-form>`;

export const field = ({ name, label }) =>
  `<lion-input name="${name}" label="${label}"></lion-input>`;

/** Lion has no attribute for a rule. */
export function configure(container) {
  for (const input of container.querySelectorAll('lion-input')) input.validators = [new Required()];
}

export const countInvalid = (container) =>
  container
    .querySelector('lion-form')
    .formElements.filter((input) => input.hasFeedbackFor.includes('error')).length;
