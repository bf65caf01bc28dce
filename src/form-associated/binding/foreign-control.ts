import type { FieldNode } from '../../form/model/field-node.js';
import { message } from '../../form/messages/messages.js';
import { toValidators } from '../../form/rules/rule-strings.js';
import { Validation } from '../../form/rules/validation.js';
import { computed } from '../../signals/computed.js';
import { signal } from '../../signals/signal.js';
import { setAttribute } from '../naming/name-controller.js';
import type { Listed } from '../platform/native-form.js';

/** A native control or another library's, which judges itself and has no signals to say so. */
export class ForeignControl {
  readonly validation: Validation;
  readonly #element: Listed;
  readonly #field: FieldNode;
  readonly #ownError = signal('');
  readonly #rules = signal('');
  /** The error of ours that the element has been given as a custom validity. */
  #given = '';
  #isMarked = false;

  constructor(element: Listed, field: FieldNode, readValue: () => unknown) {
    this.#element = element;
    this.#field = field;
    const validators = computed(() => [
      () => this.#ownError.value,
      ...toValidators(this.#rules.value),
    ]);
    this.validation = new Validation({
      get validators() {
        return validators.value;
      },
      get value() {
        return readValue();
      },
      get values() {
        return field.values;
      },
      get path() {
        return field.path;
      },
      get type() {
        return field.type;
      },
      get locale() {
        return field.locale;
      },
    });
    this.poll();
    this.validation.schedule();
  }

  poll(): void {
    const element = this.#element;
    const given = this.#given;
    this.#give('');
    this.#ownError.value = element.matches(':invalid')
      ? element.validationMessage || message('invalid', {}, this.#field.locale)
      : '';
    this.#rules.value = element.matches(':disabled') ? '' : (element.getAttribute('rules') ?? '');
    if (!this.#ownError.value) this.#give(given);
  }

  /** Puts the field's error where the page's styles and assistive technology will find it. */
  show(formError: string, isShown: boolean): void {
    const error = this.validation.issues[0]?.message ?? formError;
    this.#give(this.#ownError.value ? '' : error);
    const isMarked = isShown && error !== '';
    if (isMarked !== this.#isMarked)
      setAttribute(this.#element, 'aria-invalid', isMarked && 'true');
    this.#isMarked = isMarked;
  }

  release(): void {
    this.validation.stop();
    this.#give('');
    if (this.#isMarked) this.#element.removeAttribute('aria-invalid');
  }

  #give(error: string): void {
    const element = this.#element;
    if (error === this.#given) return;
    // The page may have set a custom validity of its own since, which stays.
    const isOurs = !this.#given || [this.#given, ''].includes(element.validationMessage ?? '');
    if (isOurs) element.setCustomValidity?.(error);
    this.#given = isOurs ? error : '';
  }
}
