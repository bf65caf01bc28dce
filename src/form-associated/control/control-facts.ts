import type { FieldNode, Wording } from '../../form/model/field-node.js';
import {
  message,
  type MessageKey,
  type MessageParameters,
  type Messages,
} from '../../form/messages/messages.js';
import { splitPath } from '../../form/paths.js';
import { toValidators } from '../../form/rules/rule-strings.js';
import type { Subject } from '../../form/rules/validation.js';
import type { FieldType, Validator } from '../../form/rules/validator.js';
import { authorError } from '../../patcher/errors.js';
import { computed } from '../../signals/computed.js';
import { signal } from '../../signals/signal.js';
import { controlStates, type ControlState } from './control-state.js';
import { qualify, wrapperOf } from './control-values.js';
import type { FormControl } from './form-control.js';
import { Language } from '../naming/language.js';
import { closestIn, formHosts, member, type Listed } from '../platform/native-form.js';
import { plainFormValues } from './plain-form-values.js';

/**
 * A control as the engine and the browser need to see it. All of it is reactive. This is the other
 * half of `FormControl`, and reaches its protected hooks by index.
 */
export class ControlFacts implements Subject {
  readonly form = signal<HTMLFormElement | null>(null);
  readonly customError = signal('');
  readonly focusTarget = signal<HTMLElement | null>(null);

  readonly #host: FormControl<unknown>;
  readonly #language: Language;
  readonly #ownValidators = computed(() => {
    const { rules, validators, localName } = this.#host;
    try {
      return toValidators([rules, validators ?? []]);
    } catch (error) {
      throw authorError(localName, `named "${this.#host.name}" has a bad rule`, error);
    }
  });
  /** Most forms have none, and joining such a form is then no reason to run the rules again. */
  readonly #formMessages = computed(() => this.#field?.messages);

  constructor(host: FormControl<unknown>) {
    this.#host = host;
    this.#language = new Language(host);
  }

  get locale(): string | undefined {
    return this.#language.locale;
  }

  get messages(): Messages | undefined {
    const [fromForm, own] = [this.#formMessages.value, this.#host.messages];
    return fromForm ? { ...fromForm, ...own } : own;
  }

  get wording(): Wording {
    const [language, host] = [this.#language, this.#host];
    return {
      isChoice: this.isChoice,
      get locale() {
        return language.locale;
      },
      get messages() {
        return host.messages;
      },
    };
  }

  get isChoice(): boolean {
    const { type } = this.#host as Listed;
    return /^(select|radio)/.test(type ?? '') || this.#host['fieldType'] === 'list';
  }

  get isDisabled(): boolean {
    return this.#host['isDisabled'];
  }

  /** The name of its field, which may come from a native input inside it. */
  get name(): string {
    return qualify(this.#state.group.value?.prefix.value, this.#host['fieldName']);
  }

  get control(): HTMLElement | null {
    return this.#host['control'];
  }

  /** The control that this one is a part of. */
  get wrapper(): ControlState | undefined {
    return controlStates.get(wrapperOf(this.#host)!);
  }

  get value(): unknown {
    return this.#host.typedValue;
  }

  get values(): object {
    if (this.#field) return this.#field.values;
    const form = this.form.value;
    return form ? plainFormValues(form) : {};
  }

  get path(): string {
    return this.#field?.path || splitPath(this.name).join('.');
  }

  get type(): FieldType | undefined {
    return this.#host['fieldType'] ?? this.#field?.type;
  }

  get validators(): Validator[] {
    return this.#host['isBarred'] ? [] : [...this.#nativeRules, ...this.#ownValidators.value];
  }

  /** The rules that set validity flags without holding the form back. */
  get barredRules(): Validator[] {
    return this.#host['isBarred'] ? this.#nativeRules : [];
  }

  get validateOn(): string | null | undefined {
    return this.#host.validateOn ?? this.#formHost?.getAttribute('validate-on');
  }

  get savedState(): string | null {
    const saved = this.#host['savedState'];
    if (saved === undefined) return null;
    const form = this.form.value;
    const autocomplete =
      this.#host.getAttribute('autocomplete') ??
      (form ? member(form, 'autocomplete') : this.#formHost?.getAttribute('autocomplete'));
    return autocomplete === 'off' ? null : JSON.stringify({ saved });
  }

  get entries(): string | File | FormData | null {
    const value = this.isDisabled ? null : this.#host['formValue'];
    const { name } = this;
    // The browser would send a single entry under the name attribute, without a group's prefix.
    if (
      value === null ||
      value instanceof FormData ||
      (!Array.isArray(value) && name === this.#host.name)
    )
      return value;
    const entries = new FormData();
    if (name) for (const entry of [value].flat()) entries.append(name, entry);
    return entries;
  }

  /** Where the browser points when it reports an error. It refuses an element that has left. */
  get anchor(): HTMLElement | undefined {
    const target = this.focusTarget.value;
    const inner = controlStates.get(target!);
    if (inner) return this.#host.contains(target) ? inner.anchor : undefined;
    const holder = (target?.getRootNode() as ShadowRoot | undefined)?.host ?? null;
    return this.#host.contains(target) || this.#host.contains(holder) ? target! : undefined;
  }

  poll(): void {
    this.#host['readControl']();
  }

  resetValue(): void {
    this.#host['resetValue']();
  }

  say(key: MessageKey, parameters?: MessageParameters): string {
    return message(key, parameters, this.locale, this.messages);
  }

  get #state(): ControlState {
    return controlStates.get(this.#host)!;
  }

  /** Its `<x-form>`, which may not have supplied a native form yet. */
  get #formHost(): Element | undefined {
    const form = this.form.peek();
    return (form ? formHosts.get(form) : closestIn(formHosts, this.#host))?.element;
  }

  get #field(): FieldNode | undefined {
    return this.#state.link.value?.field;
  }

  get #nativeRules(): Validator[] {
    const [error, constraints] = [this.customError.value, this.#host['constraints']];
    return error ? [() => error, ...constraints] : constraints;
  }
}
