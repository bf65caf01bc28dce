import '@material/web/textfield/outlined-text-field.js';

export { countInvalid, form } from './plain-form.js';

export const field = ({ name, label }) =>
  `<md-outlined-text-field name="${name}" label="${label}" required></md-outlined-text-field>`;
