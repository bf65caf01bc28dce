export { createForm, defineForm } from './define-form.js';
export type {
  Field,
  Form,
  FormDefinition,
  FormOptions,
  Path,
  RulePath,
  SubmitResult,
  ValueAt,
} from './types.js';
export type { MessageKey } from './messages.js';
export type { FieldType, Rules, Validator, ValidatorContext } from './validator.js';
export * from './validators/index.js';
export * as validators from './validators/index.js';
