export { ButtonController } from './submit/button-controller.js';
export type { FormValue } from './control/control-hooks.js';
export type { DraftErrorDetail } from './draft/draft.js';
export type { ValidateOn } from './control/error-display.js';
export { FormControl } from './control/form-control.js';
export { FormController } from './form/form-controller.js';
export { GroupController, type FormProblem, type GroupOptions } from './groups/group-controller.js';
export { LabelController } from './naming/label-controller.js';
export { NameController } from './naming/name-controller.js';
export { RowsController } from './groups/rows-controller.js';
export type { ProgressDetail, ReadErrors } from './sending/types.js';
export type {
  ErrorDetail,
  InvalidDetail,
  SubmitDetail,
  SuccessDetail,
} from './submit/submission.js';
export { watchProperties } from './platform/unannounced.js';
export { WrapController } from './groups/wrap-controller.js';
