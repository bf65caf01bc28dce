import type { FieldNode, Wording } from '../../form/model/field-node.js';
import { Validation } from '../../form/rules/validation.js';
import type { Issue, Rule } from '../../form/rules/validator.js';
import { Observer } from '../../signals/observer.js';
import { transaction } from '../../signals/scheduler.js';
import { isolate } from '../../signals/scope.js';
import { signal } from '../../signals/signal.js';
import type { ControlFacts } from './control-facts.js';
import { ErrorDisplay } from './error-display.js';
import { errorsForControl, hasGivenErrors } from '../binding/field-errors.js';
import type { Group } from '../groups/group.js';
import { rereadForm } from './plain-form-values.js';

/** What is sent: nothing, one entry, several under the control's name, or entries of any name. */
export type FormValue = string | File | (string | File)[] | FormData | null;

/** The tie to a field of an `<x-form>`. */
export interface FieldLink {
  readonly field: FieldNode;
  /** Of the controls that share a name, one shows the errors that the form knows of. Reactive. */
  showsFormErrors(): boolean;
  wasReset(): void;
}

export const controlStates = new WeakMap<Element, ControlState>();

/** Keeps what the browser knows of a control, its value, validity and states, in step with it. */
export class ControlState {
  readonly validation: Validation;
  readonly display: ErrorDisplay;
  /** By its attribute or by a native fieldset, which is all that the browser knows of. */
  readonly isDisabled = signal(false);
  readonly group = signal<Group | undefined>();
  readonly link = signal<FieldLink | undefined>();

  readonly #internals: ElementInternals;
  readonly #facts: ControlFacts;
  readonly #valueObserver = new Observer(() => this.#publishValue(), true);
  readonly #validityObserver = new Observer(() => this.#publishValidity(), true);
  #isFollowing = false;
  #states: Record<string, boolean> = {};

  constructor(internals: ElementInternals, facts: ControlFacts) {
    this.#internals = internals;
    this.#facts = facts;
    this.validation = new Validation(facts);
    this.display = new ErrorDisplay(() => facts.validateOn);
  }

  get name(): string {
    return this.#facts.name;
  }

  /** Disabled in any way at all. */
  get isOff(): boolean {
    return this.#facts.isDisabled;
  }

  get wording(): Wording {
    return this.#facts.wording;
  }

  get anchor(): HTMLElement | undefined {
    return this.#facts.anchor;
  }

  wraps(element: Element): boolean {
    return this.#facts.control === element;
  }

  poll(): void {
    transaction(() => this.#facts.poll());
  }

  start(): void {
    this.#isFollowing = true;
    transaction(() => {
      this.#publishValue();
      this.validation.run();
      this.#publishValidity();
    });
  }

  /** Rules can read signals that outlive the control, and must not keep a removed one alive. */
  stop(): void {
    this.#isFollowing = false;
    this.#valueObserver.stop();
    this.#validityObserver.stop();
    this.validation.stop();
  }

  reset(resetValue: () => void): void {
    transaction(() =>
      isolate(() => {
        this.display.reset();
        resetValue();
        this.link.peek()?.wasReset();
        if (this.validation.isPending) this.validation.schedule();
      }),
    );
  }

  /** A control with focus would take the writing of an empty value for an echo, and keep this text. */
  dropBadInput(): void {
    if (this.#internals.validity.badInput) this.#facts.resetValue();
  }

  /** Takes up every change that nothing announced, before validity is relied on. */
  catchUp(): void {
    isolate(() => {
      this.poll();
      this.refresh();
      rereadForm(this.#internals.form);
    });
  }

  /** Brings a control that is not in a document up to date. */
  refresh(): void {
    if (this.#isFollowing) return;
    this.start();
    this.stop();
    this.#facts.wrapper?.refresh();
  }

  #publishValue(): void {
    this.#valueObserver.track(() =>
      this.#internals.setFormValue(this.#facts.entries, this.#facts.savedState),
    );
  }

  #publishValidity(): void {
    this.#validityObserver.track(() => {
      const link = this.link.value;
      const field = link?.showsFormErrors() ? link.field : undefined;
      const issues: Issue[] = [...this.validation.issues];
      for (const message of field ? errorsForControl(field) : []) issues.push({ message });
      const isPending =
        !issues.length && (this.validation.isPending || (field?.isPending ?? false));

      const error = issues[0]?.message ?? '';
      // A plain form cannot wait for a check, so it is held back until the answer is in.
      if (isPending) issues.push({ message: this.#facts.say('checking') });
      // These would hold the form back where the browser does not know that they are barred.
      const { willValidate } = this.#internals;
      for (const rule of willValidate ? [] : this.#facts.barredRules) {
        const verdict = (rule as Rule)(this.#facts.value);
        if (verdict) issues.push({ message: String(verdict), flag: rule.flag });
      }
      const flags: ValidityStateFlags = {};
      for (const { flag = 'customError' } of issues) flags[flag] = true;
      this.#internals.setValidity(flags, issues[0]?.message, this.anchor);

      this.display.update(willValidate ? error : '', field ? hasGivenErrors(field) : false);
      this.#setStates({
        invalid: error !== '',
        disabled: this.isOff,
        pending: isPending,
        touched: this.display.isTouched.value,
        'user-invalid': this.display.shown.value !== '',
      });
    });
  }

  #setStates(states: Record<string, boolean>): void {
    for (const name in states) {
      if (states[name] !== (this.#states[name] ?? false))
        this.#internals.states[states[name] ? 'add' : 'delete'](name);
    }
    this.#states = states;
  }
}
