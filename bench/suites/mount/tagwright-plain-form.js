import 'tagwright/components/input';

export { countInvalid, form } from './plain-form.js';

export const field = ({ name, label }) =>
  `<x-input name="${name}" label="${label}" required></x-input>`;
