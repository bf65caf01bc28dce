import type { Messages } from '../../form/messages/messages.js';
import { splitPath } from '../../form/paths.js';
import { toValidators } from '../../form/rules/rule-strings.js';
import type { Subject } from '../../form/rules/validation.js';
import type { FieldType, Validator } from '../../form/rules/validator.js';
import { authorError } from '../../patcher/errors.js';
import { computed } from '../../signals/computed.js';
import type { ReadonlySignal } from '../../signals/signal.js';
import { Language } from '../naming/language.js';
import type { Listed } from '../platform/native-form.js';
import type { Control, ControlHooks } from './control-hooks.js';
import type { FieldState } from './field-state.js';
import { plainFormValues } from './plain-form-values.js';

/** A control as its rules see it: which they are, what they check and how they speak. Reactive. */
export class ControlSubject implements Subject {
  readonly #state: FieldState;
  readonly #host: Control;
  readonly #hooks: ControlHooks;
  readonly #language: Language;
  #parsed: ReadonlySignal<readonly Validator[]> | undefined;

  constructor(state: FieldState, hooks: ControlHooks) {
    this.#state = state;
    this.#host = state.element;
    this.#hooks = hooks;
    this.#language = new Language(this.#host);
  }

  get locale(): string | undefined {
    return this.#language.locale;
  }

  get messages(): Messages | undefined {
    const [fromForm, own] = [this.#state.formMessages, this.ownMessages];
    return fromForm ? { ...fromForm, ...own } : own;
  }

  /** Without those of its form's definition. */
  get ownMessages(): Messages | undefined {
    return this.#hooks.wording(this.#host);
  }

  get isChoice(): boolean {
    const { type = '' } = this.#host as Listed;
    return /^(select|radio)/.test(type) || this.#hooks.fieldType(this.#host) === 'list';
  }

  get value(): unknown {
    return this.#host.typedValue;
  }

  get values(): object {
    return this.#state.binding?.field.values ?? plainFormValues(this.#state.form);
  }

  get path(): string {
    return this.#state.binding?.field.path || splitPath(this.#state.name).join('.');
  }

  get type(): FieldType | undefined {
    return this.#hooks.fieldType(this.#host) ?? this.#state.binding?.field.type;
  }

  get validators(): Validator[] {
    if (this.#isBarred) return [];
    const { lookup } = this;
    return lookup ? [lookup] : [...this.#nativeRules, ...this.#ownRules];
  }

  /** Present while the value is being looked up, in a form that can wait for that. */
  get lookup(): Validator | undefined {
    const lookup = this.#hooks.valueLookup(this.#host);
    return lookup && this.#state.binding && lookup;
  }

  /** The rules that set validity flags without holding the form back. */
  get barredRules(): Validator[] {
    return this.#isBarred ? this.#nativeRules : [];
  }

  get #isBarred(): boolean {
    return this.#hooks.isBarred(this.#host);
  }

  /** Those of `rules` and `validators`, which most controls do not have. */
  get #ownRules(): readonly Validator[] {
    const host = this.#host;
    if (!host.rules && !host.validators) return [];
    return (this.#parsed ??= computed(() => {
      try {
        return toValidators([host.rules, host.validators ?? []]);
      } catch (error) {
        throw authorError(host.localName, `named "${host.name}" has a bad rule`, error);
      }
    })).value;
  }

  get #nativeRules(): Validator[] {
    const [error, constraints] = [this.#state.customError, this.#hooks.constraints(this.#host)];
    return error ? [() => error, ...constraints] : constraints;
  }
}
