import '@awesome.me/webawesome/dist/components/input/input.js';

export { countInvalid, form } from './plain-form.js';

export const field = ({ name, label }) =>
  `<wa-input name="${name}" label="${label}" required></wa-input>`;
