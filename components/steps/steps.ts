import { GroupController } from '../../src/form-associated/index.js';
import {
  XElement,
  computed,
  each,
  html,
  nothing,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { actionStyles } from '../shared/styles/action-styles.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { theme } from '../shared/styles/theme.js';
import { XStep, stepLists, stepParts } from '../step/step.js';
import { styles } from './styles.js';

/**
 * @summary A wizard inside a form. Each step must be valid before the next is shown.
 * @tag x-steps
 * @slot - Its `<x-step>` elements.
 * @slot finish - The submit button, shown on the last step in place of "Next".
 * @csspart list - The list of steps.
 * @csspart actions - The row of buttons.
 * @csspart back - The "Back" button.
 * @csspart next - The "Next" button.
 * @fires {Event} x-step-change - Another step is on view. Bubbles.
 */
export class XSteps extends XElement {
  static override styles: CSSResultGroup = [theme, actionStyles, styles];
  static override properties: PropertyDeclarations = {
    current: { type: Number },
    backLabel: { attribute: 'back-label', default: '' },
    nextLabel: { attribute: 'next-label', default: '' },
  };

  /** The text of the "Back" button. */
  declare backLabel: string;
  /** The text of the "Next" button. */
  declare nextLabel: string;

  readonly #group = new GroupController(this);
  readonly #allSteps = signal<XStep[]>([]);
  readonly #steps = computed(() =>
    this.#allSteps.value.filter((step) => !stepParts.get(step)!.group.isDisabled),
  );
  /** An index until there are steps, and then the step itself, which stays on view as others come and go. */
  readonly #wanted = signal<XStep | number>(0);
  readonly #isChecking = signal(false);

  constructor() {
    super();
    stepLists.add(this);
    this.addEventListener('x-reveal', ({ target }) => {
      const step = this.#steps.value.find((candidate) => candidate.contains(target as Node));
      if (step) this.#show(step);
    });
    this.effect(() => this.#markCurrent());
    this.#group.listen('submit', (event) => this.#onSubmit(event));
    this.#group.listen('reset', (event) =>
      setTimeout(() => event.defaultPrevented || (this.current = 0)),
    );
  }

  /** The index of the step on view. Setting it validates nothing. */
  get current(): number {
    const [steps, wanted, all] = [this.#steps.value, this.#wanted.value, this.#allSteps.value];
    const index =
      typeof wanted === 'number'
        ? wanted
        : steps.filter((step) => all.indexOf(step) < all.indexOf(wanted)).length;
    return Math.max(0, Math.min(index, steps.length - 1));
  }

  set current(index: number) {
    this.#wanted.value = this.#steps.value[index] ?? (Number(index) || 0);
  }

  /** Goes on if the step on view is valid, and says whether it did. */
  next(): Promise<boolean> {
    return this.#goTo(this.current + 1);
  }

  /** Goes to the step before. */
  back(): void {
    void this.#goTo(this.current - 1);
  }

  override render(): unknown {
    const { current } = this;
    const isLast = current >= this.#steps.value.length - 1;
    return html`<ol part="list">
        ${each(
          this.#steps,
          (step) => step,
          (step, index) => this.#renderEntry(step, index),
        )}
      </ol>
      <slot></slot>
      <div part="actions">
        <button part="back" type="button" ?hidden=${current === 0} @click=${this.back}>
          ${this.backLabel || this.#group.message('back')}
        </button>
        <button
          part="next"
          type="button"
          ?hidden=${isLast}
          aria-busy=${this.#isChecking}
          @click=${this.#onNext}
        >
          ${this.nextLabel || this.#group.message('next')}
        </button>
        <slot name="finish" ?hidden=${!isLast}></slot>
      </div>`;
  }

  protected override willUpdate(): void {
    this.#findSteps();
  }

  #renderEntry(step: XStep, index: number): unknown {
    const { current } = this;
    const position = this.#group.message('stepOf', {
      index: index + 1,
      total: this.#steps.value.length,
    });
    return html`<li class=${index < current ? 'done' : ''}>
      <button
        type="button"
        title=${position}
        aria-current=${index === current ? 'step' : nothing}
        @click=${() => this.#goTo(index)}
      >
        <span class="number" aria-hidden="true"
          >${index < current ? icon(icons.tick) : index + 1}</span
        ><span class="label">${step.label}</span>
      </button>
    </li>`;
  }

  #findSteps(): void {
    if (!this.isConnected) return;
    const steps = [...this.querySelectorAll('*')].filter(
      (element): element is XStep =>
        element instanceof XStep && element.closest(this.localName) === this,
    );
    const before = this.#allSteps.peek();
    if (steps.length !== before.length || steps.some((step, at) => step !== before[at]))
      this.#allSteps.value = steps;
  }

  /** The second click of a double click would skip a step that has nothing to fill in. */
  #onNext(event: MouseEvent): void {
    if (event.detail < 2) void this.next();
  }

  /** Going forward stops at the first step on the way that is not valid. */
  async #goTo(index: number): Promise<boolean> {
    const steps = this.#steps.value;
    const target = steps[index];
    const start = this.current;
    if (!target || (index > start && this.#isChecking.value)) return false;
    if (index > start) {
      this.#isChecking.value = true;
      try {
        for (const step of steps.slice(start, index)) {
          if (!(await this.#group.validate(step)) || this.current !== start) return false;
        }
      } finally {
        this.#isChecking.value = false;
      }
    }
    this.#show(target);
    target.focus();
    return true;
  }

  #show(step: XStep): void {
    const isChange = step !== this.#steps.value[this.current];
    this.#wanted.value = step;
    this.#markCurrent();
    if (isChange) this.dispatchEvent(new Event('x-step-change', { bubbles: true }));
  }

  #markCurrent(): void {
    const current = this.#steps.value[this.current];
    for (const step of this.#allSteps.value) stepParts.get(step)!.setCurrent(step === current);
  }

  /** Before the last step, a submit means "Next". */
  #onSubmit(event: SubmitEvent): void {
    const isEarly = this.current < this.#steps.value.length - 1;
    if (!isEarly || event.submitter?.hasAttribute('formnovalidate')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    void this.next();
  }
}
