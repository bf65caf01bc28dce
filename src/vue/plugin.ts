import type { Plugin } from 'vue';
import { modelDirective } from './model-directive.js';
import { propsDirective } from './props-directive.js';

/** For `app.use()`. It supplies what templates compiled with `compilerOptions()` call. */
export const tagwright: Plugin<[]> = (app) => {
  app.directive('tagwright-model', modelDirective);
  app.directive('tagwright-props', propsDirective);
};
