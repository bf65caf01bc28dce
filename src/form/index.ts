export { createForm } from './create-form.js';
export { parseDate } from './text/dates.js';
export { defineForm } from './define-form.js';
export { fieldNames } from './field-names.js';
export { loadLocale } from './messages/load-locale.js';
export {
  setMessages,
  type LabelKey,
  type Message,
  type MessageKey,
  type Messages,
} from './messages/messages.js';
export { parseNumber } from './text/numbers.js';
export { registerRule } from './rules/rule-strings.js';
export type {
  Field,
  FieldArray,
  Form,
  FormDefinition,
  FormOptions,
  ParseOptions,
  ParseResult,
  Path,
  Row,
  RulePath,
  SubmitResult,
  ValueAt,
} from './types.js';
export type { FieldType, Rules, Validator, ValidatorContext } from './rules/validator.js';
export * from './rules/validators/index.js';
export * as validators from './rules/validators/index.js';
