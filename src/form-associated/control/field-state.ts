import {
  message,
  type MessageKey,
  type MessageParameters,
  type Messages,
} from '../../form/messages/messages.js';
import { change } from '../../form/model/change.js';
import { Validation } from '../../form/rules/validation.js';
import { transaction } from '../../signals/scheduler.js';
import { isolate } from '../../signals/scope.js';
import { signal, type Signal } from '../../signals/signal.js';
import type { FieldBinding } from '../binding/field-binding.js';
import type { FormHost } from '../form/form-host.js';
import type { Group } from '../groups/group.js';
import { addRoles, nearest, rolesOf } from '../roles.js';
import type { Control, ControlHooks, FormValue } from './control-hooks.js';
import { ControlSubject } from './control-subject.js';
import { wrapperOf } from './control-values.js';
import { EditMark } from './edit-mark.js';
import { ErrorDisplay, onLeaving } from './error-display.js';
import { InternalsWriter } from './internals-writer.js';
import { UNGROUPED, fieldPath, sentName, type Names } from './names.js';
import { rereadPlainForm, rereadPlainFormSoon } from './plain-form-values.js';

/** What is imposed on a control from outside. It seldom changes, so one signal holds it all. */
interface Circumstances {
  /** By its attribute or by a native fieldset, which is all that the browser knows of. */
  readonly isDisabled?: boolean;
  readonly group?: Group | undefined;
  readonly customError?: string;
  /** The definition's messages for its field. Usually there are none, and binding reruns no rules. */
  readonly formMessages?: Messages | undefined;
}

const ordinary: Circumstances = {};

/**
 * All that a `FormControl` knows as a field of a form. It works alone in a plain form. In an
 * `<x-form>` it is bound to a node of the model, which then owns whether the field is touched.
 * Its getters are reactive.
 */
export class FieldState {
  readonly element: Control;
  readonly subject: ControlSubject;
  readonly validation: Validation;
  readonly display: ErrorDisplay;
  readonly writer: InternalsWriter;

  readonly #hooks: ControlHooks;
  readonly #circumstances = signal(ordinary);
  readonly #form = signal<HTMLFormElement | null>(null);
  readonly #binding = signal<FieldBinding | undefined>();
  readonly #ownTouched = signal(false);
  #isRunning = false;
  #mark: EditMark | undefined;

  constructor(element: Control, internals: ElementInternals, hooks: ControlHooks) {
    this.element = element;
    this.#hooks = hooks;
    this.subject = new ControlSubject(this, hooks);
    this.validation = new Validation(this.subject);
    this.display = new ErrorDisplay(this);
    this.writer = new InternalsWriter(this, internals);
    addRoles(element, { control: this });
    onLeaving(element, () => {
      if (this.display.left()) this.touched.value = true;
    });
  }

  /** The name that it is sent under, with the prefix of its group. */
  get name(): string {
    return sentName(this.#names, this.#hooks.fieldName(this.element));
  }

  /** The path of its field in the model. */
  get path(): string {
    return fieldPath(this.#names, this.#hooks.fieldName(this.element));
  }

  get #names(): Names {
    return this.#circumstances.value.group?.names ?? UNGROUPED;
  }

  get form(): HTMLFormElement | null {
    return this.#form.value;
  }

  get binding(): FieldBinding | undefined {
    return this.#binding.value;
  }

  get touched(): Signal<boolean> {
    const { binding } = this;
    return binding?.isNamed ? binding.field.touched : this.#ownTouched;
  }

  /** Disabled in any way at all. */
  get isDisabled(): boolean {
    return this.#hooks.isDisabled(this.element);
  }

  /** Disabled by a fieldset or a group around it. */
  get isInDisabledGroup(): boolean {
    const { isDisabled, group } = this.#circumstances.value;
    return isDisabled || (group?.isDisabled.value ?? false);
  }

  get customError(): string | undefined {
    return this.#circumstances.value.customError;
  }

  get formMessages(): Messages | undefined {
    return this.#circumstances.value.formMessages;
  }

  get wasEdited(): boolean {
    return this.display.wasEdited;
  }

  get control(): HTMLElement | null {
    return this.#hooks.control(this.element);
  }

  get formValue(): FormValue {
    return this.#hooks.formValue(this.element);
  }

  get savedState(): unknown {
    return this.#hooks.savedState(this.element);
  }

  get validateOn(): string | null | undefined {
    return this.element.validateOn ?? this.#formHost?.validateOn;
  }

  get outsideError(): string {
    return this.element.error;
  }

  /** Its `<x-form>`, which may not have supplied a native form yet. Not reactive. */
  get formElement(): Element | undefined {
    return this.#formHost?.element;
  }

  say(key: MessageKey, parameters?: MessageParameters): string {
    return message(key, parameters, this.subject.locale, this.subject.messages);
  }

  impose(changes: Circumstances): void {
    const present = this.#circumstances.peek();
    const keys = Object.keys(changes) as (keyof Circumstances)[];
    if (keys.some((key) => (changes[key] || false) !== (present[key] || false)))
      change(() => (this.#circumstances.value = { ...present, ...changes }));
  }

  /** Hands the touched state over to the binding's node, or without one takes it back. */
  bind(binding: FieldBinding | undefined): void {
    // The field may be touched through another control of the same name, which does not count.
    const wasTouched = this.touched.peek() && !this.display.isIdle;
    this.#binding.value = binding;
    this.impose({ formMessages: binding?.field.definedMessages });
    this.#ownTouched.value = false;
    if (wasTouched) this.touched.value = true;
  }

  setForm(form: HTMLFormElement | null): void {
    if (form === this.#form.peek()) return;
    this.register();
    transaction(() => (this.#form.value = form));
    this.register();
  }

  /** Tells its form that it has come, gone or changed its name, so that the form need not look. */
  register(): void {
    const form = this.#form.peek();
    (rolesOf(form).form ?? nearest('form', this.element))?.note(this.element);
    rereadPlainFormSoon(form);
  }

  /** Makes a change on the user's behalf, which counts towards showing errors. */
  edit(apply: () => void): void {
    transaction(() => {
      apply();
      // After the change, so that validity is written once, when the rules have run.
      this.display.edited();
    });
    this.element.requestUpdate();
  }

  /** Shows its error from now on, as after a refused submit. */
  reveal(): void {
    change(() => {
      this.display.reveal();
      this.touched.value = true;
    });
  }

  start(): void {
    this.#isRunning = true;
    transaction(() => {
      this.writer.writeValue();
      this.validation.run();
      this.writer.writeValidity();
    });
  }

  /** Rules can read signals that outlive the control, and must not keep a removed one alive. */
  stop(): void {
    this.#isRunning = false;
    this.writer.stop();
    this.validation.stop();
  }

  /** Brings a control that is not in a document up to date. */
  runOnce(): void {
    if (this.#isRunning) return;
    this.start();
    this.stop();
    rolesOf(wrapperOf(this.element)).control?.runOnce();
  }

  /** Reads what has changed inside the control without an event. */
  reread(): void {
    transaction(() => this.#hooks.readControl(this.element));
  }

  /** Call before validity is relied on. Its rules may read native controls of the same form. */
  revalidate(): void {
    isolate(() => {
      this.reread();
      this.runOnce();
      rereadPlainForm(this.#form.peek());
    });
  }

  /** Returns to the default, as the browser's reset asks. */
  reset(): void {
    change(() =>
      isolate(() => {
        this.clear();
        this.#hooks.resetValue(this.element);
        this.binding?.controlsWereReset();
      }),
    );
  }

  /** Gives up an edit for the value that a morph has brought. */
  returnToMarkup(): void {
    change(() =>
      isolate(() => {
        this.clear();
        this.#hooks.resetValue(this.element);
      }),
    );
    // After the controls inside it, or of the same name, have done the same.
    queueMicrotask(() => change(() => this.binding?.value?.markupChanged()));
  }

  restore(saved: unknown): void {
    this.#hooks.restoreState(this.element, saved);
  }

  updateMark(): void {
    if (this.#mark || EditMark.isNeededBy(this)) (this.#mark ??= new EditMark(this)).update();
  }

  markChanged(text: string | null): void {
    isolate(() => (this.#mark ??= new EditMark(this)).attributeChanged(text));
  }

  /** Forgets the edits and what was shown of errors. A running check starts anew. */
  clear(): void {
    this.display.reset();
    this.touched.value = false;
    if (this.validation.isPending) this.validation.schedule();
  }

  /**
   * Clears text that cannot be read. Assigning `''` would not: such text has the value `''` already,
   * and a focused control ignores a write that equals its value.
   */
  dropBadInput(): void {
    if (this.writer.hasBadInput) this.#hooks.resetValue(this.element);
  }

  errorShown(error: string): void {
    this.writer.toggleState('user-invalid', error !== '');
  }

  get #formHost(): FormHost | undefined {
    const form = this.#form.peek();
    return form ? rolesOf(form).form : nearest('form', this.element);
  }
}
