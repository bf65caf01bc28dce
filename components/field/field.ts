import { nativeBox, spareFromReset } from '../../src/form-associated/platform/page-reset.js';
import { FormControl, WrapController, type FormValue } from '../../src/form-associated/index.js';
import type { Validator } from '../../src/form/index.js';
import { css, html, type CSSResultGroup } from '../../src/index.js';
import { boxStyles } from '../shared/styles/box-styles.js';
import { theme } from '../shared/styles/theme.js';

const styles = css`
  ::slotted(*) {
    accent-color: var(--_accent);
  }
  [role='group'] {
    display: grid;
    gap: 0.4em;
    justify-items: start;
  }
`;

/**
 * @summary A label, a hint and an error around a native control or another library's.
 * @tag x-field
 * @typedValue {unknown}
 * @slot - The control, or several radios or checkboxes of one name. They send themselves.
 */
export class XField extends FormControl<unknown> {
  static override styles: CSSResultGroup = [FormControl.styles, theme, boxStyles, styles];

  readonly #wrapped = new WrapController(this);

  constructor() {
    super();
    spareFromReset(this, nativeBox);
  }

  /** The typed value of the control inside. */
  override get value(): unknown {
    return this.#wrapped.value;
  }

  override set value(value: unknown) {
    this.#wrapped.value = value;
  }

  protected override get control(): HTMLElement | null {
    const { controls } = this.#wrapped;
    return controls.length === 1 ? controls[0]! : super.control;
  }

  protected override get focusTarget(): HTMLElement | null {
    const enabled = this.#wrapped.controls.filter((control) => !control.matches(':disabled'));
    return enabled.find((control) => control.matches('[type=radio]:checked')) ?? enabled[0] ?? null;
  }

  protected override get fieldName(): string {
    return this.#wrapped.name || this.name;
  }

  protected override get isDisabled(): boolean {
    return super.isDisabled || this.#wrapped.isDisabled;
  }

  protected override get formValue(): FormValue {
    return this.#wrapped.name ? null : super.formValue;
  }

  protected override get constraints(): Validator[] {
    return [...super.constraints, () => this.#wrapped.error];
  }

  protected override readControl(): void {
    this.#wrapped.refresh();
  }

  protected override resetValue(): void {
    this.#wrapped.refresh();
  }

  protected override renderControl(): unknown {
    return this.#wrapped.controls.length > 1
      ? html`<div part="control" role="group"><slot></slot></div>`
      : html`<slot></slot>`;
  }
}
