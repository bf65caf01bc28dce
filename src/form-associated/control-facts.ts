import type { FieldNode } from '../form/field-node.js';
import { splitPath } from '../form/paths.js';
import { toValidators } from '../form/rule-strings.js';
import type { Subject } from '../form/validation.js';
import type { FieldType, Validator } from '../form/validator.js';
import { authorError } from '../patcher/errors.js';
import { computed } from '../signals/computed.js';
import { signal } from '../signals/signal.js';
import { controlStates } from './control-state.js';
import type { FormControl } from './form-control.js';
import { formHosts } from './native-form.js';
import { plainFormValues } from './plain-form-values.js';

/**
 * A control as the engine and the browser need to see it. All of it is reactive. This is the other
 * half of `FormControl`, and reaches its protected hooks by index.
 */
export class ControlFacts implements Subject {
  readonly form = signal<HTMLFormElement | null>(null);
  readonly customError = signal('');
  readonly focusTarget = signal<HTMLElement | null>(null);
  readonly locale = undefined;

  readonly #host: FormControl<unknown>;
  readonly #ownValidators = computed(() => {
    const { rules, validators, localName } = this.#host;
    try {
      return toValidators([rules, validators ?? []]);
    } catch (error) {
      throw authorError(localName, `named "${this.#host.name}" has a bad rule`, error);
    }
  });

  constructor(host: FormControl<unknown>) {
    this.#host = host;
  }

  /** The name of its field, which may come from a native input inside it. */
  get name(): string {
    return this.#host['fieldName'];
  }

  get control(): HTMLElement | null {
    return this.#host['control'];
  }

  get value(): unknown {
    return this.#host.typedValue;
  }

  get values(): object {
    const form = this.form.value;
    return this.#field?.values ?? (form ? plainFormValues(form) : {});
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
    return this.#host.validateOn ?? formHosts.get(this.#host.form!)?.validateOn;
  }

  get savedState(): string | null {
    const saved = this.#host['savedState'];
    const autocomplete =
      this.#host.getAttribute('autocomplete') ?? this.form.value?.getAttribute('autocomplete');
    return saved === undefined || autocomplete === 'off' ? null : JSON.stringify({ saved });
  }

  get entries(): string | File | FormData | null {
    const value = this.#host['formValue'];
    if (!Array.isArray(value)) return value;
    const { name } = this.#host;
    const entries = new FormData();
    if (name) for (const entry of value) entries.append(name, entry);
    return entries;
  }

  /** Where the browser points when it reports an error. It refuses an element that has left. */
  get anchor(): HTMLElement | undefined {
    const target = this.focusTarget.value;
    const holder = (target?.getRootNode() as ShadowRoot | undefined)?.host ?? null;
    return this.#host.contains(target) || this.#host.contains(holder) ? target! : undefined;
  }

  poll(): void {
    this.#host['readControl']();
  }

  get #field(): FieldNode | undefined {
    return controlStates.get(this.#host)!.link.value?.field;
  }

  get #nativeRules(): Validator[] {
    return [() => this.customError.value, ...this.#host['constraints']];
  }
}
