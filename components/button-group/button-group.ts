import {
  XElement,
  css,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { theme } from '../shared/styles/theme.js';
import { Toolbar } from './toolbar.js';

const styles = css`
  :host {
    display: inline-block;
    max-inline-size: 100%;
    vertical-align: middle;
    isolation: isolate;
  }
  div {
    display: flex;
  }
  ::slotted(*) {
    display: flex;
  }
  ::slotted([hidden]) {
    display: none;
  }
  ::slotted(:nth-child(n + 2 of :not([hidden]))) {
    --_joined-start: 0;
    --_seam: color-mix(in srgb, var(--_surface) 35%, transparent);
    /* A page's reset would win otherwise. */
    margin-inline-start: -1px !important;
  }
  ::slotted(:nth-last-child(n + 2 of :not([hidden]))) {
    --_joined-end: 0;
  }
`;

/**
 * @summary Buttons that belong together, drawn as one.
 * @tag x-button-group
 * @slot - The buttons. One may be the trigger of a menu, or be inside a tooltip.
 */
export class XButtonGroup extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    label: reflectedText,
    toolbar: reflectedFlag,
  };

  /** What a screen reader calls the group. */
  declare label: string;
  /** Makes it one stop for Tab, with the arrow keys, Home and End going between its buttons. */
  declare toolbar: boolean;

  constructor() {
    super();
    new Toolbar(this);
  }

  override render(): unknown {
    return html`<div role=${this.toolbar ? 'toolbar' : 'group'} aria-label=${this.label || nothing}>
      <slot></slot>
    </div>`;
  }
}
