import type { ReactiveController, XElement } from '../../element/x-element.js';
import { change } from '../../form/model/change.js';
import type { FieldNode } from '../../form/model/field-node.js';
import { en } from '../../form/messages/locales/en.js';
import { groupMessages } from '../../form/messages/locales/group-messages.js';
import {
  translate,
  type GroupMessageKey,
  type MessageKey,
  type MessageParameters,
} from '../../form/messages/messages.js';
import { toValidators } from '../../form/rules/rule-strings.js';
import { Validation } from '../../form/rules/validation.js';
import type { Rules } from '../../form/rules/validator.js';
import { otherValue } from '../../form/rules/validators/cross-field.js';
import { computed } from '../../signals/computed.js';
import { effect } from '../../signals/effect.js';
import { scope } from '../../signals/scope.js';
import { listedProblemsOf } from '../binding/form-errors.js';
import { attach, detach, subjectOf } from '../binding/markup-fields.js';
import type { ModelBinder } from '../binding/model-binder.js';
import { labelOf } from '../binding/problems.js';
import { ErrorDisplay, onLeaving } from '../control/error-display.js';
import { focusProblem } from '../control/focus.js';
import { revealErrorSoon } from '../control/outside-errors.js';
import { plainFormValues } from '../control/plain-form-values.js';
import { watchRoot } from '../control/root-listeners.js';
import { Language } from '../naming/language.js';
import type { Listed } from '../platform/native-form.js';
import { Group } from './group.js';
import { validatePart } from './validate-part.js';

/** Each is read reactively. */
export interface GroupOptions {
  /** Goes before the names of the controls inside. */
  name?(): string;
  /** Disables the controls inside, which are then neither validated nor sent. */
  isDisabled?(): boolean;
  /** Makes numbers after the name the keys of an object, and not the indexes of a list. */
  isKeyed?(): boolean;
  /** Rules for the group's value as a whole. A host that gives this shows `error`. */
  rules?(): Rules;
  /** A message from outside, which a host that gives `rules` shows in place of its own. */
  error?(): string;
  /** @internal The host lists `problems`, so the form need not show them at its top too. */
  isSummary?: boolean;
}

/** An error of a form, with the place where it can be put right. */
export interface FormProblem {
  readonly element: HTMLElement;
  readonly label: string;
  readonly message: string;
  /** Shows the control and focuses it. */
  focus(): void;
}

/** Makes an element a part of a form that holds controls without being one. All reads are reactive. */
export class GroupController implements ReactiveController {
  /** @internal */
  readonly group: Group;
  /** @internal */
  readonly display: ErrorDisplay;

  readonly #host: XElement;
  readonly #options: GroupOptions;
  readonly #language: Language;
  readonly #field = computed(() => this.group.field);
  readonly #validation: Validation;
  #stop: (() => void) | undefined;

  constructor(host: XElement, options: GroupOptions = {}) {
    this.#host = host;
    this.#options = options;
    this.#language = new Language(host);
    const group = (this.group = new Group(host, options));
    this.display = new ErrorDisplay({
      get validateOn() {
        return group.form.peek()?.validateOn;
      },
      get outsideError() {
        return options.error?.() ?? '';
      },
    });
    const validators = computed(() => toValidators(options.rules?.()));
    const field = (): FieldNode | undefined => this.#field.value;
    this.#validation = new Validation(
      subjectOf(field, () => (this.isDisabled || !field() ? [] : validators.value)),
    );
    host.addController(this);
    host.addEventListener('input', () => this.display.edited(), true);
    onLeaving(host, () => this.display.left());
  }

  /** By itself, or by a group around it. */
  get isDisabled(): boolean {
    return this.group.isDisabled.value;
  }

  /** The error to show for the group as a whole, or `''`. */
  get error(): string {
    return this.display.shown.value;
  }

  /** The errors of the whole `<x-form>` in document order: those from outside, and those that have stopped someone. */
  get problems(): FormProblem[] {
    const form = this.group.form.value;
    if (!form?.binder.value) return [];
    return listedProblemsOf(form).map(({ element, message }) => ({
      element,
      message,
      label: element === form.element ? '' : labelOf(element),
      focus: () => void focusProblem(element),
    }));
  }

  /** The native form that it is part of. */
  get form(): HTMLFormElement | null {
    return this.group.form.value?.getForm() ?? this.#host.closest('form');
  }

  /** The form's values, or none outside a form. */
  get values(): Record<string, unknown> {
    const values =
      this.#binder?.model.values ?? plainFormValues(this.group.form.value ? null : this.form);
    return values as Record<string, unknown>;
  }

  /** The value of a field, named in full or from inside the group. A disabled one has none. */
  read(path: string): unknown {
    const own = `${this.group.prefix.value}._`;
    const binder = this.#binder;
    const field = binder && otherField(binder, path, own);
    const control = field?.isMuted && binder!.bindings.get(field.path)?.controls[0];
    // A condition on a field that it hides itself would turn on and off for ever.
    if (field?.isMuted && !this.#host.contains(control || null)) return undefined;
    return otherValue(this.values, path, { path: own });
  }

  /** A built-in message in the nearest language. */
  message(key: MessageKey | GroupMessageKey, parameters: MessageParameters = {}): string {
    return translate(key, { ...en, ...groupMessages }[key], parameters, this.#language.locale);
  }

  /** Waits for the checks inside `part`. If any fail, shows them and focuses the first. */
  async validate(part: Element = this.#host): Promise<boolean> {
    const form = this.group.form.peek();
    form?.reread();
    if (!form?.binder.peek())
      return [...part.querySelectorAll<Listed>('*')].every(
        (control) => control.reportValidity?.() ?? true,
      );
    const problem = await validatePart(form, part);
    if (problem) focusProblem(problem.element);
    return !problem;
  }

  /** Hears an event of its native form at the root, and so before the form does. */
  listen<Type extends 'submit' | 'reset' | 'formdata'>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    const hear = (event: Event): void => {
      if (event.target === this.form) listener(event as HTMLElementEventMap[Type]);
    };
    let root: Node | undefined;
    this.#host.addController({
      hostConnected: () => (root = this.#host.getRootNode()).addEventListener(type, hear, true),
      hostDisconnected: () => root?.removeEventListener(type, hear, true),
    });
  }

  hostConnected(): void {
    watchRoot(this.#host.getRootNode());
    this.group.start();
    if (this.#options.isSummary) this.#stop = effect(() => this.#countAsSummary());
    if (!this.#options.rules) return;
    this.#stop = scope(() => {
      effect(() => this.#attach());
      effect(() => void (this.#options.error?.() && revealErrorSoon(this.#host)));
      effect(() => {
        const field = this.#namedField;
        if (field?.touched.value) this.display.reveal();
        this.display.update(this.#currentError, field?.given.value !== undefined);
      });
    });
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.group.stop();
  }

  get #binder(): ModelBinder | undefined {
    return this.group.form.value?.binder.value;
  }

  /** A group without a name has its parent's field, whose errors are not its own to show. */
  get #namedField(): FieldNode | undefined {
    return this.#options.name?.() ? this.#field.value : undefined;
  }

  get #currentError(): string {
    if (this.isDisabled || !this.#field.value) return '';
    return this.#validation.issues[0]?.message ?? this.#namedField?.formErrors[0] ?? '';
  }

  #countAsSummary(): (() => void) | undefined {
    const count = this.group.form.value?.summaryCount;
    if (!count) return;
    change(() => count.value++);
    return () => void change(() => count.value--);
  }

  #attach(): (() => void) | undefined {
    const [binder, field] = [this.#binder, this.#field.value];
    // A list keeps the field of a model that has been replaced until its own effect has run.
    if (!binder || !field || field.values !== binder.model.values) return;
    const shown = {
      element: this.#host,
      field,
      display: this.display,
      isNamed: Boolean(this.#namedField),
      error: () => this.#currentError,
      outsideError: () => (!this.isDisabled && this.#options.error?.()) || '',
    };
    change(() => {
      binder.groups.value = [...binder.groups.value, shown];
      this.#validation.schedule();
      attach(field, [this.#validation]);
    });
    return () =>
      change(() => {
        this.#validation.stop();
        detach(field, [this.#validation]);
        binder.groups.value = binder.groups.value.filter((other) => other !== shown);
      });
  }
}

/** The field that `otherValue` reads. */
function otherField({ model }: ModelBinder, path: string, ownPath: string): FieldNode | undefined {
  const own = ownPath.split('.');
  let field = model.find(path);
  while (!field?.isPresent && own.pop() && own.length)
    field = model.find(`${own.join('.')}.${path}`);
  return field;
}
