import { links, spareFromReset } from '../../src/form-associated/platform/page-reset.js';
import { FormControl, type FormValue } from '../../src/form-associated/index.js';
import {
  html,
  nothing,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { isOnInteractiveContent } from '../shared/clicks.js';
import { icon } from '../shared/draw-icon.js';
import { dash, tick } from '../shared/marks.js';
import { markStyles } from '../shared/styles/mark-styles.js';
import { theme } from '../shared/styles/theme.js';
import { styles } from './styles.js';

/**
 * @summary A box to tick.
 * @tag x-checkbox
 * @typedValue {boolean}
 * @slot - The label. It may hold links.
 * @cssstate checked - It is ticked.
 * @cssstate indeterminate - It shows a dash.
 */
export class XCheckbox extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, theme, markStyles, styles];
  static override properties: PropertyDeclarations = {
    checked: { attribute: false },
    defaultChecked: { type: Boolean, attribute: 'checked', reflect: true, default: false },
    indeterminate: { type: Boolean, default: false },
  };

  /** Whether it is ticked until that is changed, and after a reset. */
  declare defaultChecked: boolean;
  /** Shows a dash until it is next clicked. */
  declare indeterminate: boolean;

  readonly #checked = signal<boolean | undefined>();

  constructor() {
    super();
    spareFromReset(this, links);
    this.intercept('click', (event) => this.#onClick(event));
    this.submitOnEnter();
  }

  get type(): 'checkbox' {
    return 'checkbox';
  }

  /** Ignored. Vue assigns the `type="checkbox"` that tells its `v-model` what this is. */
  set type(_type: 'checkbox') {}

  /** Whether it is ticked. It follows the `checked` attribute until it is changed. */
  get checked(): boolean {
    return this.#checked.value ?? this.defaultChecked;
  }

  set checked(isChecked: boolean) {
    this.#checked.value = Boolean(isChecked);
    this.#showStates();
  }

  /** What is sent when it is ticked. */
  override get value(): string {
    return this.defaultValue || (this.getAttribute('value') ?? 'on');
  }

  override set value(value: string) {
    this.defaultValue = value;
  }

  /** Whether it is ticked. */
  override get typedValue(): unknown {
    return this.checked;
  }

  override set typedValue(value: unknown) {
    this.checked = Boolean(value);
  }

  override cloneNode(isDeep?: boolean): Node {
    const clone = super.cloneNode(isDeep);
    if (#checked in clone) clone.#checked.value = this.#checked.value;
    return clone;
  }

  protected override get formValue(): FormValue {
    return this.checked ? this.value : null;
  }

  protected override get savedState(): unknown {
    return this.#checked.value;
  }

  protected override restoreState(state: unknown): void {
    this.typedValue = state;
  }

  protected override resetValue(): void {
    this.#checked.value = undefined;
  }

  override render(): unknown {
    return html`<div class="row ${this.isDisabled ? 'disabled' : ''}">
        <input
          id="control"
          part="control"
          class="mark"
          type="checkbox"
          role=${this.controlRole ?? nothing}
          ?checked=${this.checked}
          ?disabled=${this.isDisabled}
          ?required=${this.required}
          @change=${() => this.fire('change')}
        />
        ${this.renderMark()}
        <span part="label"><slot name="label">${this.label}</slot><slot></slot></span>
      </div>
      ${this.renderMessages()}`;
  }

  /** The role of the inner checkbox, if not its own. */
  protected get controlRole(): string | undefined {
    return undefined;
  }

  /** Whether it is drawn and announced as neither on nor off. */
  protected get isMixed(): boolean {
    return this.indeterminate;
  }

  /** What is drawn over the box. */
  protected renderMark(): unknown {
    return this.isMixed ? icon(dash) : this.checked ? icon(tick) : '';
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#showStates();
  }

  #showStates(): void {
    const { checked, isMixed: indeterminate, control } = this;
    if (control) Object.assign(control, { checked, indeterminate });
    this.setState('checked', checked);
    this.setState('indeterminate', indeterminate);
  }

  /** As natively: ticked before any listener hears the click, and undone if one cancels it. */
  #onClick(event: MouseEvent): (() => void) | undefined {
    // The second click from a label in Firefox, which has been swallowed already.
    if (event.cancelBubble && event.defaultPrevented) return;
    const path = event.composedPath();
    const isOnBox = path[0] === this || path.includes(this.control?.parentElement ?? this);
    if (
      !(event instanceof MouseEvent) ||
      !isOnBox ||
      this.isDisabled ||
      isOnInteractiveContent(event, this)
    )
      return;

    const { checked, indeterminate } = this;
    this.edit(() => Object.assign(this, { checked: !checked, indeterminate: false }));
    return () => {
      if (event.defaultPrevented) return void Object.assign(this, { checked, indeterminate });
      // The inner box takes focus and fires its own events for a click on itself.
      if (!this.isConnected || path[0] === this.control) return;
      if (path[0] !== this) this.focus();
      this.fire('input', 'change');
    };
  }
}
