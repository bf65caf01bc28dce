import { XForm } from './form.js';

XForm.define('x-form');

export { XForm };

declare global {
  interface HTMLElementTagNameMap {
    'x-form': XForm;
  }
}
