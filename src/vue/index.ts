import * as Vue from 'vue';
import { checkVersion } from '../peers/versions.js';

checkVersion('vue', Vue.version);

export { compilerOptions, type TemplateOptions } from './compiler-options.js';
export { tagwright } from './plugin.js';
export { useField, useForm, type FieldRefs } from './use-form.js';
export { useSignalValue } from './use-signal-value.js';
