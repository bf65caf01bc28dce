import { XForm } from './form.js';

XForm.define('x-form');

export { XForm };
export type {
  DraftErrorDetail,
  ErrorDetail,
  InvalidDetail,
  ProgressDetail,
  SubmitDetail,
  SuccessDetail,
} from '../../src/form-associated/index.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-form': XForm;
  }
}
