import {
  defaultOfList,
  noteList,
  speakForItems,
} from '../../src/form-associated/platform/form-libraries.js';
import { FormControl, WrapController, type FormValue } from '../../src/form-associated/index.js';
import type { FieldType } from '../../src/form/index.js';
import { css, html, type CSSResultGroup, type PropertyDeclarations } from '../../src/index.js';
import { choicesStyles } from '../shared/styles/mark-styles.js';
import { theme } from '../shared/styles/theme.js';

const styles = css`
  #control {
    --x-field-gap: 0;
  }
`;

/**
 * @summary Checkboxes whose ticked values are one list. `required` means at least one.
 * @tag x-checkbox-group
 * @typedValue {string[]}
 * @slot - `<x-checkbox>` elements, each with a `value`.
 * @fires {FocusEvent} blur - Focus left its items, with `validate-on="manual"`. Does not bubble.
 */
export class XCheckboxGroup extends FormControl<string[]> {
  static override styles: CSSResultGroup = [FormControl.styles, theme, choicesStyles, styles];
  static override properties: PropertyDeclarations = {
    orientation: { reflect: true, default: 'vertical' },
  };

  /** Whether the checkboxes are stacked or side by side. */
  declare orientation: 'vertical' | 'horizontal';

  readonly #boxes = new WrapController(this, true);

  constructor() {
    super();
    speakForItems(this);
  }

  /** The values of the ticked checkboxes. It can be set before they exist. */
  override get value(): string[] {
    return noteList(this, [...(this.#boxes.value as string[])]);
  }

  override set value(values: readonly (string | number)[] | string | null | undefined) {
    this.#boxes.value = values;
  }

  /** The value until it is changed, and after a reset. */
  override get defaultValue(): string {
    return defaultOfList(this, super.defaultValue);
  }

  override set defaultValue(value: string | null) {
    super.defaultValue = value;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.#boxes.controls.find((box) => !box.matches(':disabled')) ?? null;
  }

  protected override get fieldName(): string {
    return this.#boxes.name || this.name;
  }

  protected override get fieldType(): FieldType {
    return 'list';
  }

  protected override get formValue(): FormValue {
    // Checkboxes that have a name send themselves.
    return this.#boxes.name || this.#boxes.isDisabled ? null : this.value;
  }

  protected override readControl(): void {
    this.#boxes.refresh();
  }

  protected override resetValue(): void {
    this.#boxes.refresh();
  }

  protected override renderControl(): unknown {
    return html`<div id="control" part="control" role="group"><slot></slot></div>`;
  }
}
