import { message } from '../../form/messages/messages.js';
import type { FieldNode } from '../../form/model/field-node.js';
import { toValidators } from '../../form/rules/rule-strings.js';
import { Validation } from '../../form/rules/validation.js';
import { computed } from '../../signals/computed.js';
import { Observer } from '../../signals/observer.js';
import { signal } from '../../signals/signal.js';
import { isNative, revealErrorSoon } from '../control/outside-errors.js';
import { updateWhenStripped } from '../platform/added-attributes.js';
import { setAttribute } from '../platform/dom.js';
import { toMessage } from '../platform/error-attribute.js';
import type { Listed } from '../platform/native-form.js';
import { nearest } from '../roles.js';
import type { FieldBinding } from './field-binding.js';
import { subjectOf } from './markup-fields.js';

/** A native control or another library's, which validates itself and has no signals to say so. */
export class ForeignControl {
  readonly validation: Validation;
  wasEdited = false;

  readonly #binding: FieldBinding;
  readonly #field: FieldNode;
  readonly #ownError = signal('');
  readonly #rules = signal('');
  readonly #outsideError = signal('');
  readonly #observer = new Observer(() => this.#observer.track(() => this.#showError()), true);
  /** The error of ours that the element has been given as a custom validity. */
  #given = '';
  #isMarked = false;

  constructor(
    readonly element: Listed,
    binding: FieldBinding,
  ) {
    const { field, isNamed } = binding;
    this.#binding = binding;
    this.#field = field;
    const validators = computed(() => [
      () => this.#ownError.value,
      ...toValidators(this.#rules.value),
    ]);
    this.validation = new Validation(
      subjectOf(
        () => field,
        () => validators.value,
        () => (isNamed ? field.value : element.value),
      ),
    );
  }

  bind(): void {
    this.reread();
    this.validation.schedule();
    this.#observer.invalidate();
  }

  stop(): void {
    this.#observer.stop();
    this.validation.stop();
    this.#give('');
    this.#setOutsideError('');
    if (this.#isMarked) this.element.removeAttribute('aria-invalid');
    this.#isMarked = false;
  }

  /** Puts back the attribute that a morph has stripped. */
  requestUpdate(): void {
    if (this.#isMarked) setAttribute(this.element, 'aria-invalid', 'true');
  }

  reread(): void {
    const { element } = this;
    const given = this.#given;
    this.#give('');
    this.#ownError.value = element.matches(':invalid')
      ? element.validationMessage || message('invalid', {}, this.#field.locale)
      : '';
    this.#rules.value = element.matches(':disabled') ? '' : (element.getAttribute('rules') ?? '');
    if (!this.#ownError.value) this.#give(given);
    this.#setOutsideError((isNative(element) && toMessage(element.getAttribute('error'))) || '');
  }

  reveal(): void {
    if (this.#binding.isNamed) this.#field.touched.value = true;
  }

  clear(): void {
    this.wasEdited = false;
  }

  /** Puts the field's error where the page's styles and assistive technology will find it. */
  #showError(): void {
    const error = this.validation.issues[0]?.message ?? this.#binding.formErrors[0] ?? '';
    this.#give(this.#ownError.value ? '' : error);
    const isDue = error !== '' && (this.#field.touched.value || this.#binding.hasGivenErrors);
    const isManual = isDue && nearest('form', this.element)?.validateOn === 'manual';
    const isMarked = this.#outsideError.value !== '' || (isDue && !isManual);
    if (isMarked !== this.#isMarked) setAttribute(this.element, 'aria-invalid', isMarked && 'true');
    if (isMarked) updateWhenStripped(this.element, this);
    this.#isMarked = isMarked;
  }

  #setOutsideError(message: string): void {
    if (message === this.#outsideError.peek()) return;
    const { element } = this;
    const { nativeErrors } = this.#binding.owner;
    const others = nativeErrors.peek().filter((problem) => problem.element !== element);
    nativeErrors.value = message ? [...others, { element, message }] : others;
    this.#outsideError.value = message;
    if (message) revealErrorSoon(element);
  }

  #give(error: string): void {
    const { element } = this;
    if (error === this.#given) return;
    // The page may have set a custom validity of its own since, which stays.
    const isOurs = !this.#given || [this.#given, ''].includes(element.validationMessage ?? '');
    if (isOurs) element.setCustomValidity?.(error);
    this.#given = isOurs ? error : '';
  }
}
