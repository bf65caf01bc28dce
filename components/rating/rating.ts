import { FormControl, LabelController, type FormValue } from '../../src/form-associated/index.js';
import { required, type FieldType, type Validator } from '../../src/form/index.js';
import {
  html,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { blankView } from '../shared/blank.js';
import { withValue } from '../shared/cloning.js';
import { checkCount } from '../shared/counts.js';
import { reflectedFlag } from '../shared/declarations.js';
import * as icons from '../shared/icons.js';
import { arrowStep, hasModifier } from '../shared/focus/modifiers.js';
import { theme } from '../shared/styles/theme.js';
import { styles } from './styles.js';

/** Where the star's outline begins within its icon, and how wide it is. */
const [STAR_START, STAR_WIDTH] = [1.25, 13.5];

/**
 * @summary A number of stars to choose, or to show.
 * @tag x-rating
 * @typedValue {number | null}
 * @csspart control - The group of stars.
 * @csspart star - Each star. Its `color` is what fills it.
 */
export class XRating extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, theme, styles];
  static override properties: PropertyDeclarations = {
    max: { type: Number, reflect: true, default: 5 },
    readOnly: reflectedFlag,
  };

  /** How many stars there are. */
  declare max: number;
  /** Shows the value, which may be a fraction, as one image. It is still sent. */
  declare readOnly: boolean;

  readonly #labels = new LabelController(this);
  /** The star under the mouse. */
  readonly #preview = signal<number | undefined>();

  constructor() {
    super();
    this.intercept('click', (event) => this.#onClick(event));
    this.intercept('keydown', (event) => () => this.#onKeyDown(event));
    this.submitOnEnter();
  }

  /** Always `rating`. A form library converts the value only of an element that has a type. */
  get type(): 'rating' {
    return 'rating';
  }

  /** The rating as text, or `''` for none. It also takes a number; 0 is no rating. */
  override get value(): string {
    return String(this.#rating ?? '');
  }

  override set value(value: string | number | null | undefined) {
    super.value = this.toValue(value);
  }

  /** A number, or `null` for no rating. */
  override get typedValue(): unknown {
    return this.#rating;
  }

  override set typedValue(value: unknown) {
    super.typedValue = value;
  }

  /** Focuses the chosen star, also after a press on the label has sent focus to the first. */
  override focus(options?: FocusOptions): void {
    super.focus(options);
    this.#chosenRadio?.focus(options);
  }

  override cloneNode(isDeep?: boolean): Node {
    return withValue(super.cloneNode(isDeep), this.savedState);
  }

  protected override get isBarred(): boolean {
    return this.isDisabled || this.readOnly;
  }

  protected override get focusTarget(): HTMLElement | null {
    const radios = this.#radios;
    const focused = radios.find((radio) => radio.matches(':focus'));
    return focused ?? this.#chosenRadio ?? radios[0] ?? null;
  }

  protected override get fieldType(): FieldType {
    return 'number';
  }

  protected override get formValue(): FormValue {
    return this.value || null;
  }

  protected override get constraints(): Validator[] {
    return this.required && !this.readOnly ? [required(this.message('requiredChoice'))] : [];
  }

  protected override toValue(value: unknown): string {
    return String(value ?? '');
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    checkCount('max', this.max);
  }

  protected override renderControl(): unknown {
    const stars = Array.from({ length: this.max }, (_, index) => index + 1);
    if (this.readOnly) {
      return html`<div id="control" part="control" role="group">
        <div class="stars" role="img" aria-label=${this.#describe(this.#rating)}>
          ${stars.map((star) => html`<span part="star">${this.#renderShape(star)}</span>`)}
        </div>
        ${blankView}
      </div>`;
    }
    return html`<div
      id="control"
      part="control"
      class="stars"
      role="radiogroup"
      aria-required=${this.required}
      aria-disabled=${this.isDisabled}
      @pointerleave=${() => (this.#preview.value = undefined)}
    >
      ${stars.map((star) => this.#renderChoice(star))}${blankView}
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    for (const [index, radio] of this.#radios.entries()) radio.checked = index + 1 === this.#rating;
  }

  get #rating(): number | null {
    const number = Number(super.value);
    return number > 0 ? Math.min(number, this.max) : null;
  }

  get #radios(): HTMLInputElement[] {
    return [...(this.shadowRoot?.querySelectorAll('input') ?? [])];
  }

  get #chosenRadio(): HTMLInputElement | undefined {
    return this.#radios[(this.#rating ?? 0) - 1];
  }

  /** The number of the star whose radio got the event, or 0. */
  #starOf(event: Event): number {
    return this.#radios.indexOf(event.composedPath()[0] as HTMLInputElement) + 1;
  }

  #describe(value: number | null): string {
    if (value === null) return this.#labels.get('notRated');
    return this.#labels.get('starsOutOf', { value: Number(value.toFixed(2)), count: this.max });
  }

  #choose(rating: number | null): void {
    // Space, or the next arrow key, then starts from the first star.
    this.#radios[(rating ?? 1) - 1]!.focus();
    if (rating !== this.#rating) this.commit(rating);
  }

  /** As natively: chosen before any listener hears the click, and undone if one cancels it. */
  #onClick(event: MouseEvent): (() => void) | undefined {
    const [star, before] = [this.#starOf(event), this.#rating];
    if (!star || this.isDisabled) return;
    // Else a rating that was just cleared would still look chosen.
    this.#preview.value = undefined;
    if (star === before) return () => event.defaultPrevented || this.#choose(null);
    // The radio goes on to fire its own events.
    this.edit(() => (this.value = star));
    return () => event.defaultPrevented && (this.value = before);
  }

  /** Space is the radios' own. So would the arrows be, but WebKit's neither go round nor mirror. */
  #onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (!this.#starOf(event) || event.defaultPrevented || hasModifier(event)) return;
    this.#preview.value = undefined;
    const step = arrowStep(event, this);
    if (step) {
      event.preventDefault();
      const next = this.#radios.at((this.#starOf(event) - 1 + step) % this.max)!;
      next.focus();
      if (next !== this.#chosenRadio) next.click();
      return;
    }
    const rating = /^\d$/.test(key)
      ? Number(key)
      : { Backspace: 0, Delete: 0, Home: 1, End: this.max }[key];
    if (rating === undefined || rating > this.max || this.isDisabled) return;
    event.preventDefault();
    this.#choose(rating || null);
  }

  #renderChoice(star: number): unknown {
    const preview = this.isDisabled ? undefined : this.#preview.value;
    const isChosen = star <= Math.ceil(this.#rating ?? 0);
    const wouldChange = preview !== undefined && star <= preview !== isChosen;
    return html`<span part="star" class=${wouldChange ? 'preview' : ''}>
      <input
        type="radio"
        name="star"
        aria-label=${this.#describe(star)}
        ?checked=${star === this.#rating}
        ?disabled=${this.isDisabled}
        @change=${() => this.fire('change')}
        @pointerenter=${({ pointerType }: PointerEvent) =>
          (this.#preview.value = pointerType === 'touch' ? undefined : star)}
      />
      ${this.#renderShape(star)}
    </span>`;
  }

  /** Filled through attributes, which a server can render and a strict CSP allows. */
  #renderShape(star: number): unknown {
    const share = (this.#rating ?? 0) - star + 1;
    const width = share <= 0 ? 0 : share >= 1 ? 16 : STAR_START + share * STAR_WIDTH;
    return html`<svg viewBox="0 0 16 16" aria-hidden="true">
      <clipPath id="share-${star}"><rect width=${width} height="16" /></clipPath>
      <path class="outline" d=${icons.star} />
      <path class="fill" d=${icons.star} clip-path="url(#share-${star})" />
    </svg>`;
  }
}
