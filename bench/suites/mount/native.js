export { countInvalid, form } from './plain-form.js';

export const field = ({ name, label }) =>
  `<div><label>${label} <input name="${name}" required></label></div>`;
