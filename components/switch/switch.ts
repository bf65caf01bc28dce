import { required, type Validator } from '../../src/form/index.js';
import { html, type CSSResultGroup, type PropertyDeclarations } from '../../src/index.js';
import { XCheckbox } from '../checkbox/checkbox.js';
import { styles } from './styles.js';

/**
 * @summary A setting that is on or off. To a form it is a checkbox.
 * @tag x-switch
 * @typedValue {boolean}
 * @slot - The label. It may hold links.
 * @csspart control - The track, which takes focus.
 * @csspart thumb - The knob that slides along the track.
 * @cssstate checked - It is on.
 */
export class XSwitch extends XCheckbox {
  static override styles: CSSResultGroup = [XCheckbox.styles, styles];
  static override properties: PropertyDeclarations = {
    labelPosition: { attribute: 'label-position', reflect: true, default: 'end' },
  };

  /** `start` makes a settings row: the label first, and the switch at the far end of the line. */
  declare labelPosition: 'start' | 'end';

  protected override get controlRole(): string {
    return 'switch';
  }

  /** ARIA gives a switch no third state. */
  protected override get isMixed(): boolean {
    return false;
  }

  protected override get constraints(): Validator[] {
    return this.required ? [required(this.message('requiredSwitch'))] : [];
  }

  protected override renderMark(): unknown {
    return html`<span part="thumb"></span>`;
  }
}
