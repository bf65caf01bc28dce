import type { Issue, Rule } from '../../form/rules/validator.js';
import { isEqual } from '../../form/paths.js';
import { Observer } from '../../signals/observer.js';
import { member } from '../platform/native-form.js';
import { rolesOf } from '../roles.js';
import type { FieldState } from './field-state.js';

const NONE: readonly never[] = [];

/** Tells the browser a control's value, validity and custom states, again whenever they change. */
export class InternalsWriter {
  readonly #state: FieldState;
  readonly #internals: ElementInternals;
  readonly #valueObserver = new Observer(() => this.writeValue(), true);
  readonly #validityObserver = new Observer(() => this.writeValidity(), true);
  #path: string | undefined;
  #focusTarget: HTMLElement | null = null;
  /** What the browser was last told is wrong. */
  #issues: readonly Issue[] = NONE;
  /** The custom states that are on. Asking the browser costs as much as telling it. */
  #states: readonly string[] = NONE;

  constructor(state: FieldState, internals: ElementInternals) {
    this.#state = state;
    this.#internals = internals;
  }

  get hasBadInput(): boolean {
    return this.#internals.validity.badInput;
  }

  /** Where the browser points when it reports an error. It refuses an element that has left. */
  get anchor(): HTMLElement | undefined {
    const [host, target] = [this.#state.element, this.#focusTarget];
    const inner = rolesOf(target).control;
    if (inner) return host.contains(target) ? inner.writer.anchor : undefined;
    const holder = (target?.getRootNode() as ShadowRoot | undefined)?.host ?? null;
    return host.contains(target) || host.contains(holder) ? target! : undefined;
  }

  pointAt(focusTarget: HTMLElement | null): void {
    if (focusTarget === this.#focusTarget) return;
    this.#focusTarget = focusTarget;
    this.#anchorChanged();
  }

  writeValue(): void {
    this.#valueObserver.track(() => {
      const { name, path } = this.#state;
      if (path !== this.#path) this.#state.register();
      this.#path = path;
      this.#internals.setFormValue(this.#entries(name), this.#savedState);
      this.#state.updateMark();
    });
  }

  writeValidity(): void {
    this.#validityObserver.track(() => {
      const state = this.#state;
      const { validation, subject } = state;
      const binding = state.binding?.speaker === state ? state.binding : undefined;
      let { issues } = validation;
      for (const message of binding?.formErrors ?? []) issues = issues.concat({ message });
      const error = issues[0]?.message ?? '';
      const isPending = !issues.length && (validation.isPending || !!binding?.field.isPending);

      // A plain form cannot wait for a check, so it is held back until the answer is in.
      if (isPending) issues = [{ message: state.say('checking') }];
      // These would hold the form back where the browser does not know that they are barred.
      const { willValidate } = this.#internals;
      for (const rule of willValidate ? [] : subject.barredRules) {
        const verdict = (rule as Rule)(subject.value);
        if (verdict) issues = issues.concat({ message: String(verdict), flag: rule.flag });
      }
      if (!isEqual(issues, this.#issues)) this.#setValidity(issues);

      state.display.update(willValidate ? error : '', !!binding?.hasGivenErrors);
      this.toggleState('invalid', error !== '');
      this.toggleState('disabled', state.isDisabled);
      this.toggleState('pending', isPending);
      this.toggleState('touched', state.touched.value);
    });
  }

  toggleState(name: string, isOn: boolean): void {
    if (isOn === this.#states.includes(name)) return;
    this.#states = isOn ? this.#states.concat(name) : this.#states.filter((on) => on !== name);
    this.#internals.states[isOn ? 'add' : 'delete'](name);
  }

  stop(): void {
    this.#path = undefined;
    this.#valueObserver.stop();
    this.#validityObserver.stop();
  }

  #setValidity(issues: readonly Issue[]): void {
    this.#issues = issues;
    const flags: ValidityStateFlags = {};
    for (const { flag = 'customError' } of issues) flags[flag] = true;
    this.#internals.setValidity(flags, issues[0]?.message, this.anchor);
  }

  /** A wrapper, such as a group of checkboxes, points where the control inside it does. */
  #anchorChanged(): void {
    if (this.#issues.length) this.#setValidity(this.#issues);
    const outer = rolesOf(rolesOf(this.#state.element).wrapper).control;
    if (outer) outer.writer.#anchorChanged();
  }

  #entries(name: string): string | File | FormData | null {
    const { isDisabled, element } = this.#state;
    const value = isDisabled ? null : this.#state.formValue;
    if (value === null || value instanceof FormData) return value;
    // The browser sends a single entry under the name attribute, which lacks a group's prefix.
    if (!Array.isArray(value) && name === element.name) return value;
    const entries = new FormData();
    if (name) for (const entry of [value].flat()) entries.append(name, entry);
    return entries;
  }

  /** What the browser gives back after going Back. */
  get #savedState(): string | null {
    const saved = this.#state.savedState;
    if (saved === undefined) return null;
    const { element, form, formElement } = this.#state;
    const autocomplete =
      element.getAttribute('autocomplete') ??
      (form ? member(form, 'autocomplete') : formElement?.getAttribute('autocomplete'));
    return autocomplete === 'off' ? null : JSON.stringify({ saved });
  }
}
