import * as React from 'react';
import { checkVersion } from '../peers/versions.js';

checkVersion('react', React.version);

export { useClientProps } from './use-client-props.js';
export { useField, type FieldState } from './use-field.js';
export { useForm } from './use-form.js';
export { useSignalValue } from './use-signal-value.js';
