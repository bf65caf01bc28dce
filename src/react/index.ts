export { useClientProps } from './use-client-props.js';
export { useField, type FieldState } from './use-field.js';
export { useForm } from './use-form.js';
export { useSignalValue } from './use-signal-value.js';
