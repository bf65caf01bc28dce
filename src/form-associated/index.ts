export { ButtonController } from './button-controller.js';
export type { FormValue } from './control-state.js';
export type { ValidateOn } from './error-display.js';
export { FormControl } from './form-control.js';
export { FormController } from './form-controller.js';
export type { ErrorDetail, InvalidDetail, SubmitDetail, SuccessDetail } from './submission.js';
