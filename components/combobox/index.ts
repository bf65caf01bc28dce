import '../optgroup/index.js';
import '../option/index.js';
import { XCombobox } from './combobox.js';

XCombobox.define('x-combobox');

export { XCombobox };
export type { ComboboxOption, ComboboxSource } from './options.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-combobox': XCombobox;
  }
}
