import { XButtonGroup } from './button-group.js';

XButtonGroup.define('x-button-group');

export { XButtonGroup };

declare global {
  interface HTMLElementTagNameMap {
    'x-button-group': XButtonGroup;
  }
}
