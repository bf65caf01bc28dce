import { parseNumber, type FieldType, type Validator } from '../../src/form/index.js';
import {
  computed,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { rangeConstraints, sanitize } from '../shared/text/constraints.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import type { Edit, Tidied } from '../shared/text/edits.js';
import { FreeTextField } from '../shared/text/free-text-field.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import {
  keySteps,
  numberProbe,
  readNumber,
  showAsSpinButton,
  stepped,
  tidyNumber,
} from '../shared/text/number-entry.js';
import { styles } from './styles.js';
import { unitRemover } from './units.js';

function createFormat(
  locale: string | undefined,
  options: Intl.NumberFormatOptions,
): Intl.NumberFormat {
  // No digit is rounded away: what is shown is what is sent.
  const exact = { ...options, maximumFractionDigits: 20 };
  try {
    return new Intl.NumberFormat(locale?.replace('_', '-') || 'en', exact);
  } catch {
    return new Intl.NumberFormat('en', exact);
  }
}

/**
 * @summary A number that is typed and shown the local way, and sent in canonical form.
 * @tag x-number
 * @typedValue {number | null}
 * @csspart stepper - The buttons that add and take away a step.
 * @fires {Event} select - Text was selected.
 */
export class XNumber extends FreeTextField<HTMLInputElement> {
  static override styles: CSSResultGroup = [FreeTextField.styles, styles];
  static override properties: PropertyDeclarations = {
    min: reflectedText,
    max: reflectedText,
    step: reflectedText,
    currency: reflectedText,
    percent: reflectedFlag,
  };

  /** The least value, written as it is sent. */
  declare min: string;
  /** The greatest value, written as it is sent. */
  declare max: string;
  /** What an arrow key adds, and what the value must be a multiple of. Without it, any value goes. */
  declare step: string;
  /** A currency code, such as `EUR`. */
  declare currency: string;
  /** Shows the value 0.15 as 15%. */
  declare percent: boolean;

  protected readonly nativeTag = undefined;
  readonly #format = computed(() => {
    const { currency, percent } = this;
    return createFormat(
      this.locale,
      currency ? { style: 'currency', currency } : percent ? { style: 'percent' } : {},
    );
  });
  readonly #removeUnit = computed(() => unitRemover(this.#format.value));
  #shownFormat: Intl.NumberFormat | undefined;
  readonly #read = (name: string): string | null =>
    this.settings.get(name) ?? (name === 'step' ? 'any' : null);

  constructor() {
    super();
    this.submitOnEnter(() => this.announceChange());
    this.intercept('keydown', (event) => {
      const steps = keySteps[event.key] ?? { PageUp: 10, PageDown: -10 }[event.key];
      if (!steps) return;
      return () => {
        if (event.defaultPrevented || event.isComposing) return;
        event.preventDefault();
        this.#stepByUser(steps);
      };
    });
    this.addEventListener('focusout', () => this.hasBadInput || this.showText());
  }

  /** Always `number`. */
  get type(): 'number' {
    return 'number';
  }

  /** The value as a number, or `NaN` for none. */
  get valueAsNumber(): number {
    return this.value === '' ? NaN : Number(this.value);
  }

  set valueAsNumber(number: number) {
    this.typedValue = number;
  }

  /** Adds steps, without firing events. */
  stepUp(steps = 1): void {
    this.value = this.#stepped(steps);
  }

  /** Takes steps away, without firing events. */
  stepDown(steps = 1): void {
    this.stepUp(-steps);
  }

  protected override get fieldType(): FieldType {
    return 'number';
  }

  /** @internal */
  protected override get wording(): XNumber['messages'] {
    const writeLimit = (limit: number): string => this.writeText(String(limit));
    return this.currency || this.percent
      ? Object.assign({ writeLimit }, this.messages)
      : this.messages;
  }

  protected override get constraints(): Validator[] {
    return [
      this.readableAs('number', () => {
        const example = this.writeText(this.#isPercent ? '0.125' : '1234.5');
        return this.message('numberFormat', { example });
      }),
      ...super.constraints,
      ...rangeConstraints('number', this.#read),
    ];
  }

  protected sanitize(text: string): string {
    const value = this.readAssigned(text);
    return Number.isNaN(parseNumber(value)) ? '' : value;
  }

  /** A number with more digits than can be held exactly is kept, to be shown with an error. */
  protected override readAssigned(text: string): string {
    return sanitize('number', text.trim());
  }

  protected override readText(text: string): string | undefined {
    if (!text.trim()) return '';
    const bare = this.#removeUnit.value(text).replace(/([-+−])\s+/, '$1');
    const value = readNumber(bare, this.locale);
    if (!value) return value;
    // Shifts the digits, since dividing by 100 would make 0.07000000000000002 of some.
    const [digits, exponent] = Number(value).toExponential().split('e');
    const number = parseNumber(`${digits}e${Number(exponent) - (this.#isPercent ? 2 : 0)}`);
    return Number.isNaN(number) ? undefined : String(number);
  }

  protected override writeText(value: string): string {
    const number = Number(value);
    const format = this.#format.value;
    if (Number(number.toFixed(20)) === number) return value && format.format(number);
    // A format shows at most twenty decimals, so a smaller number is written by significant digits.
    const { locale, ...options } = format.resolvedOptions();
    return createFormat(locale, { ...options, maximumSignificantDigits: 21 }).format(number);
  }

  /** @internal */
  protected override get tidier(): (edit: Edit) => Tidied | undefined {
    return (edit) => tidyNumber(edit, (text) => this.readText(text), this.locale);
  }

  protected renderNative(): unknown {
    const stepper = (steps: number, path: string): unknown =>
      html`<button
        part="stepper"
        type="button"
        tabindex="-1"
        ?disabled=${this.isBarred || this.#isAtLimit(steps)}
        @click=${() => this.#stepByUser(steps)}
      >
        ${icon(path)}
      </button>`;
    // The buttons repeat the arrow keys for a pointer, and must not take focus or the text's selection.
    return html`<div class="box">
      <input
        id="control"
        part="control"
        name=${this.name || nothing}
        @change=${this.onNativeChange}
        @select=${this.onNativeSelect}
      />
      <div
        class="steppers"
        aria-hidden="true"
        @mousedown=${(event: Event) => event.preventDefault()}
      >
        ${stepper(-1, icons.dash)}${stepper(1, icons.plus)}
      </div>
    </div>`;
  }

  protected override update(changed: PropertyValues): void {
    const format = this.#format.value;
    super.update(changed);
    const isLeftAlone = this.hasBadInput || this.matches(':focus-within');
    if (format !== this.#shownFormat && !isLeftAlone) this.showText();
    this.#shownFormat = format;
    showAsSpinButton(this.control!, this.#read, this.value);
  }

  get #isPercent(): boolean {
    return this.percent && !this.currency;
  }

  #isAtLimit(steps: number): boolean {
    const limit = steps > 0 ? this.max : this.min;
    return limit !== '' && (this.valueAsNumber - Number(limit)) * steps >= 0;
  }

  #stepped(steps: number): string {
    return stepped(numberProbe(this.#read, this.value), steps, this.percent ? 0.01 : 1);
  }

  #stepByUser(steps: number): void {
    // Stepping from text that is no number would throw the text away.
    if (!this.isBarred && !this.hasBadInput) this.enter(this.#stepped(steps));
  }
}
