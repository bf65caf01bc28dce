import 'tagwright/components/form';

export { field } from './tagwright-plain-form.js';

export const form = (fields) => `<x-form>${fields}</x-form>`;

export const countInvalid = (container) =>
  Object.keys(container.querySelector('x-form').model.errors).length;
