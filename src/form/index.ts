export { createForm } from './create-form.js';
export { parseDate } from './dates.js';
export { defineForm } from './define-form.js';
export { loadLocale } from './load-locale.js';
export {
  setMessages,
  type LabelKey,
  type Message,
  type MessageKey,
  type Messages,
} from './messages.js';
export { parseNumber } from './numbers.js';
export { registerRule } from './rule-strings.js';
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
export type { FieldType, Rules, Validator, ValidatorContext } from './validator.js';
export * from './validators/index.js';
export * as validators from './validators/index.js';
