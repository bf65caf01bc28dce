import { FormControl, LabelController, type FormValue } from '../../src/form-associated/index.js';
import type { FieldType, Validator } from '../../src/form/index.js';
import {
  computed,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { blankView } from '../shared/blank.js';
import { withValue } from '../shared/cloning.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { keepFocus, uniqueId } from '../shared/dom.js';
import { theme } from '../shared/styles/theme.js';
import { Scale, clamp, readNumber } from './scale.js';
import { styles } from './styles.js';
import { ThumbDrag } from './thumb-drag.js';

export type SliderFormat = Intl.NumberFormatOptions | ((value: number, locale: string) => string);

/**
 * @summary A number, or a range of two, chosen along a track.
 * @tag x-slider
 * @typedValue {number | number[]}
 * @csspart control - The native input that takes focus, or with `range` the group of both.
 * @csspart value - The value as text, beside the label.
 * @csspart track - The whole track.
 * @csspart fill - The track up to the thumb, or between the two.
 * @csspart thumb - Each thumb.
 * @fires {Event} input - A thumb moved.
 * @fires {Event} change - A thumb was let go in a new place, or moved by a key.
 */
export class XSlider extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, theme, styles];
  static override properties: PropertyDeclarations = {
    min: reflectedText,
    max: reflectedText,
    step: reflectedText,
    range: reflectedFlag,
    format: { type: Object },
  };

  /** The least value, from which steps count. By default 0. */
  declare min: string;
  /** The greatest value. By default 100. */
  declare max: string;
  /** The distance between values, or `any`. By default 1. */
  declare step: string;
  /** Gives it two thumbs. Its value is then written as `20,80`. */
  declare range: boolean;
  /** How a value is shown and spoken: options for `Intl.NumberFormat`, or a function. */
  declare format: SliderFormat | undefined;

  readonly #labels = new LabelController(this);
  readonly #scale = computed(() => new Scale(this.min, this.max, this.step));
  readonly #toText = computed((): ((value: number) => string) => {
    const [format, { locale }] = [this.format, this.#labels];
    if (typeof format === 'function') return (value) => format(value, locale);
    return new Intl.NumberFormat(locale, format ?? { maximumFractionDigits: 20 }).format;
  });
  readonly #drag = new ThumbDrag({
    scale: () => this.#scale.value,
    values: () => this.#values,
    grab: (thumb) => this.#inputs[thumb]?.focus({ preventScroll: true, focusVisible: false }),
    move: (thumb, value) => this.#move(thumb, value) && this.fire('input'),
    drop: () => this.fire('change'),
  });

  constructor() {
    super();
    this.intercept('keydown', (event) => () => this.#onKeyDown(event));
    // A screen reader moves the native input itself, whose event then leaves as the host's.
    this.intercept('input', (event) => {
      const thumb = this.#thumbOf(event);
      if (thumb >= 0) this.#move(thumb, this.#inputs[thumb]!.valueAsNumber);
    });
    this.submitOnEnter();
  }

  /** Always `range`, as for its native counterpart. */
  get type(): 'range' {
    return 'range';
  }

  /** The value as text, such as `40` or `20,80`. It also takes a number or a pair of them. */
  override get value(): string {
    return this.#values.join();
  }

  override set value(value: string | number | readonly number[] | null | undefined) {
    super.value = this.toValue(value);
  }

  /** The value as a number, or `NaN` with `range`. */
  get valueAsNumber(): number {
    return Number(this.value);
  }

  set valueAsNumber(number: number) {
    this.value = number;
  }

  /** A number, or with `range` the pair `[low, high]`. */
  override get typedValue(): unknown {
    return this.range ? this.#values : this.#values[0];
  }

  override set typedValue(value: unknown) {
    super.typedValue = value;
  }

  override cloneNode(isDeep?: boolean): Node {
    return withValue(super.cloneNode(isDeep), this.savedState);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#drag.abandon();
  }

  override render(): unknown {
    const [low, high] = this.#values.map(this.#toText.value);
    return html`<div class="heading">
        ${this.renderLabel()}
        <span part="value" aria-hidden="true"
          ><bdi>${low}</bdi>${this.range ? html` – <bdi>${high}</bdi>` : ''}</span
        >
      </div>
      ${this.renderControl()}${this.renderMessages()}`;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.#inputs.find((input) => input.matches(':focus')) ?? this.#inputs[0] ?? null;
  }

  /** @internal */
  protected override get wording(): XSlider['messages'] {
    return this.format
      ? Object.assign({ writeLimit: this.#toText.value }, this.messages)
      : this.messages;
  }

  protected override get fieldType(): FieldType {
    return this.range ? 'list' : 'number';
  }

  protected override get formValue(): FormValue {
    return this.range ? this.#values.map(String) : this.value;
  }

  /** It always has a value, so `required` has nothing to ask for. */
  protected override get constraints(): Validator[] {
    return [];
  }

  protected override toValue(value: unknown): string {
    return String(value ?? '');
  }

  protected override renderControl(): unknown {
    const fractions = this.#values.map((value) => this.#scale.value.fractionOf(value));
    const [from, to] = this.range ? fractions : [0, ...fractions];
    const drag = this.#drag;
    return html`<div
      class="area"
      .style=${`--_from: ${from}; --_to: ${to}`}
      ?data-disabled=${this.isDisabled}
      @mousedown=${keepFocus}
      @pointerdown=${this.isDisabled ? nothing : drag.start}
      @pointermove=${drag.follow}
      @pointerup=${drag.finish}
      @pointercancel=${drag.cancel}
      @lostpointercapture=${drag.finish}
    >
      <div part="track"><div part="fill"></div></div>
      ${this.range ? this.#renderPair() : html`<div class="path">${this.#renderThumb(0)}</div>`}
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.range) this.#describeThumbs();
    const values = this.#values;
    for (const [thumb, input] of this.#inputs.entries()) {
      input.value = String(values[thumb]);
      input.ariaInvalid = this.control!.ariaInvalid;
    }
  }

  /** What was asked for is kept and fitted on reading, so `value` may be set ahead of `max`. */
  get #values(): number[] {
    const scale = this.#scale.value;
    const [first, second] = super.value.split(/\s*,\s*/);
    if (!this.range) return [scale.fit(readNumber(super.value) ?? scale.middle)];
    return [readNumber(first) ?? scale.min, readNumber(second) ?? scale.max]
      .map((value) => scale.fit(value))
      .sort((a, b) => a - b);
  }

  get #inputs(): HTMLInputElement[] {
    return [...(this.shadowRoot?.querySelectorAll('input') ?? [])];
  }

  #thumbOf(event: Event): number {
    return this.#inputs.indexOf(event.composedPath()[0] as HTMLInputElement);
  }

  /** Each thumb ends where the other stands. */
  #limitsOf(thumb: number): [number, number] {
    const [values, { min, max }] = [this.#values, this.#scale.value];
    return [values[thumb - 1] ?? min, values[thumb + 1] ?? max];
  }

  /** Says whether the thumb went anywhere. */
  #move(thumb: number, target: number): boolean {
    const values = this.#values;
    const value = this.#scale.value.fit(clamp(target, ...this.#limitsOf(thumb)));
    if (this.isDisabled || thumb >= values.length || value === values[thumb]) return false;
    values[thumb] = value;
    this.edit(() => (this.value = values));
    return true;
  }

  /** A native input would size its larger steps by the room that the other thumb leaves it. */
  #onKeyDown(event: KeyboardEvent): void {
    const thumb = this.#thumbOf(event);
    if (thumb < 0 || event.defaultPrevented || event.altKey || event.metaKey) return;
    const [scale, value] = [this.#scale.value, this.#values[thumb]!];
    const forward = this.matches(':dir(rtl)') ? -1 : 1;
    const target = {
      ArrowRight: scale.nudge(value, forward),
      ArrowLeft: scale.nudge(value, -forward),
      ArrowUp: scale.nudge(value, 1),
      ArrowDown: scale.nudge(value, -1),
      PageUp: scale.leap(value, 1),
      PageDown: scale.leap(value, -1),
      Home: scale.min,
      End: scale.max,
    }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    if (this.#move(thumb, target)) this.fire('input', 'change');
  }

  #renderPair(): unknown {
    return html`<div id="control" part="control" class="path" role="group">
      ${this.#renderThumb(0)}${this.#renderThumb(1)}${blankView}
    </div>`;
  }

  #describeThumbs(): void {
    const messages = this.renderRoot.querySelectorAll('[part=hint], [part=error]');
    const ids = Array.from(messages, (part) => (part.id ||= uniqueId())).join(' ');
    for (const input of this.#inputs) input.setAttribute('aria-describedby', ids);
  }

  #renderThumb(thumb: number): unknown {
    const { range } = this;
    const value = this.#values[thumb]!;
    const [min, max] = this.#limitsOf(thumb);
    return html`<div part="thumb" class=${range && thumb === 0 ? 'from' : 'to'}>
      <input
        id=${range ? nothing : 'control'}
        part=${range ? nothing : 'control'}
        type="range"
        data-name-suffix=${range ? this.#labels.get(thumb ? 'upperThumb' : 'lowerThumb') : nothing}
        min=${min}
        max=${max}
        step=${this.#scale.value.step}
        value=${value}
        aria-valuetext=${this.#toText.value(value)}
        ?disabled=${this.isDisabled}
        @change=${() => this.fire('change')}
      />
    </div>`;
  }
}
