import { untrack } from '../../signals/graph.js';
import { signal } from '../../signals/signal.js';
import { buildBlueprint, type Blueprint } from './blueprint.js';
import { change } from './change.js';
import { ArrayHandle } from './field-array.js';
import { FieldHandle } from './field-handle.js';
import { FieldNode } from './field-node.js';
import { FormIndex } from './form-index.js';
import { isContainer, splitPath } from '../paths.js';
import { toValidators } from '../rules/rule-strings.js';
import { noteValues, takeSaved, type SentValues } from './saved-values.js';
import { applySchema } from './schema.js';
import { SubmitAttempt } from './submit-attempt.js';
import type { Field, FieldArray, FormOptions, SubmitResult } from '../types.js';
import type { FieldType, Rules, Untyped } from '../rules/validator.js';

type Values = Record<string, unknown>;
type Options = FormOptions<Untyped>;
type Messages = string | readonly string[] | null | undefined;

function merge(node: FieldNode, values: unknown): void {
  if (!isContainer(values) || Array.isArray(values)) return node.assign(values);
  for (const [path, value] of Object.entries(values)) merge(node.reach(splitPath(path)), value);
}

/** The engine behind the `Form` interface, which documents the public members. */
export class FormModel {
  readonly #index: FormIndex;
  readonly #root: FieldNode;
  readonly #submitCount = signal(0);
  /** Present while a submit runs. A reset aborts it. */
  readonly #attempt = signal<SubmitAttempt | undefined>();
  #submitted: Promise<SubmitResult<Values>> | undefined;

  constructor(initial: object, optionSets: readonly Options[] = []) {
    const option = <Name extends keyof Options>(name: Name): Options[Name] =>
      optionSets.findLast((options) => options[name] !== undefined)?.[name];
    const schema = option('schema');
    this.#index = new FormIndex(buildBlueprint(initial, optionSets), Boolean(schema));
    this.onSubmit = option('onSubmit');
    this.#root = change(() => {
      this.setLocale(option('locale'));
      const root = new FieldNode(this.#index);
      root.assign(initial);
      this.#takeAsInitial(root);
      if (schema) applySchema(root, schema);
      return root;
    });
  }

  /** Keeps Vue from wrapping it in a proxy, through which private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return 'Form';
  }

  get values(): Values {
    return this.#root.value as Values;
  }

  get errors(): Record<string, string> {
    return this.#index.errors.view;
  }

  get parseErrors(): Record<string, string> {
    return this.#index.parseErrors.view;
  }

  get touched(): Record<string, boolean> {
    return this.#index.touched.view;
  }

  get isValid(): boolean {
    return !this.hasError() && !this.isValidating;
  }

  get isDirty(): boolean {
    return this.#index.dirty.any.value;
  }

  get isValidating(): boolean {
    return this.#index.pending.any.value;
  }

  get isSubmitting(): boolean {
    return this.#attempt.value !== undefined;
  }

  get submitCount(): number {
    return this.#submitCount.value;
  }

  field(path: string): Field {
    return new FieldHandle(this, path);
  }

  array(path: string): FieldArray {
    return new ArrayHandle(
      () => this.find(path),
      () => this.reach(path),
    );
  }

  errorsOf(path: string): string[] {
    return this.find(path)?.errors ?? [];
  }

  hasError(path?: string): boolean {
    return path === undefined
      ? this.#index.invalid.any.value
      : this.field(path).error !== undefined;
  }

  getValue(path = ''): unknown {
    return this.find(path)?.snapshot();
  }

  setValue(path: string, value: unknown): void {
    change(() => this.reach(path).assign(value));
  }

  setValues(values: object): void {
    change(() => merge(this.#root, values));
  }

  setTouched(path: string, isTouched = true): void {
    change(() => (this.#nearest(path).touched.value = isTouched));
  }

  setError(path: string, message: Messages): void {
    this.setErrors({ [path]: message });
  }

  setErrors(errors: Record<string, Messages>): void {
    change(() => {
      const byField = new Map<FieldNode, string[]>();
      const attempt = this.#attempt.value ?? this.answered;
      for (const [path, given] of Object.entries(errors)) {
        const field = attempt ? attempt.locate(path) : this.#nearest(path);
        const messages = [given].flat().filter(Boolean).map(String);
        if (field) byField.set(field, [...(byField.get(field) ?? []), ...messages]);
        else if (messages.length) attempt!.hasLostError = true;
      }
      for (const [field, messages] of byField) {
        field.given.value = messages.length
          ? { messages, answersSubmit: attempt !== undefined }
          : undefined;
      }
    });
  }

  clearError(path: string): void {
    this.setError(path, null);
  }

  clearErrors(): void {
    change(() => this.#root.walk((field) => (field.given.value = undefined)));
  }

  setLocale(locale: string | undefined): void {
    change(() => (this.#index.language.value = { locale }));
  }

  addValidators(target: string | Record<string, Rules | undefined>, rules?: Rules): () => void {
    const entries = Object.entries(typeof target === 'string' ? { [target]: rules } : target);
    const added = entries.map(([path, rules]) => [path, toValidators(rules)] as const);
    const apply = (isAdding: boolean): void =>
      change(() => {
        for (const [path, validators] of added) {
          const blueprint = this.#index.blueprint.at(path);
          if (isAdding) blueprint.addRules(validators);
          else blueprint.removeRules(validators);
          this.#root.readBlueprintsAlong(splitPath(path));
        }
      });
    apply(true);
    return () => apply(false);
  }

  async validateField(path: string): Promise<boolean> {
    const field = this.field(path);
    // The root's checks, a schema among them, can be about any field.
    const visit = (action: (node: FieldNode) => unknown): void =>
      change(() => {
        if (path) action(this.#root);
        this.find(path)?.walk(action);
      });
    visit((node) => node.retry());
    while (untrack(() => field.isValidating)) {
      const checks: Promise<unknown>[] = [];
      visit((node) => node.isPending && checks.push(node.settle()));
      await Promise.all(checks);
    }
    return untrack(() => field.isValid);
  }

  validate(): Promise<boolean> {
    return this.validateField('');
  }

  reset(initial?: object): void {
    change(() => {
      const root = this.#root;
      this.#attempt.value?.aborter.abort();
      this.#attempt.value = this.#submitted = this.answered = this.lastSent = undefined;
      this.lastAttempt = undefined;
      this.#submitCount.value = 0;
      root.assign(this.#index.initial);
      if (initial) {
        merge(root, initial);
        this.#takeAsInitial(root);
      }
      root.walk((field) => field.clear());
      this.onReset?.();
    });
  }

  markSaved(record?: unknown): void {
    change(() => {
      const root = this.#root;
      this.#index.initial = takeSaved(root, this.lastSent ?? noteValues(root), record);
      this.lastSent = undefined;
      root.initialChanged();
      root.walk((field) => field.view.peek()?.initialReplaced());
    });
  }

  submit(): Promise<SubmitResult<Values>> {
    return (this.#submitted ??= this.#submit());
  }

  // What follows is for the elements, and is not part of `Form`.

  readonly onSubmit: Options['onSubmit'];
  onReset: (() => void) | undefined;
  onSend: ((attempt: SubmitAttempt) => void) | undefined;
  /** A submit that has ended, while listeners may still set the errors of its answer. */
  answered: SubmitAttempt | undefined;
  /** The last submit whose values were handed over. Its answer may come after it has ended. */
  lastAttempt: SubmitAttempt | undefined;
  lastSent: SentValues | undefined;

  get root(): FieldNode {
    return this.#root;
  }

  /** Whether any field has an error from `setErrors`. */
  get hasGivenErrors(): boolean {
    return this.#index.given.any.value;
  }

  /** A plain copy of the rule errors and the parse errors together. */
  get allErrors(): Record<string, string> {
    return { ...this.errors, ...this.parseErrors };
  }

  /** A plain copy of the values, without those of disabled controls. */
  get submittedValues(): Values {
    return this.#root.snapshot((field) => !field.isLeftOut) as Values;
  }

  find(path: string): FieldNode | undefined {
    return this.#root.find(splitPath(path));
  }

  reach(path: string): FieldNode {
    return this.#root.reach(splitPath(path));
  }

  /** The type that the definition gives a path, which need not have a field yet. */
  typeAt(keys: readonly string[]): FieldType | undefined {
    const { blueprint } = this.#index;
    return keys.reduce((outer: Blueprint | undefined, key) => outer?.below(key), blueprint)?.type;
  }

  /** Starts a submit, which lasts until it is ended or the form is reset. */
  beginSubmit(isValidated = true): SubmitAttempt {
    const attempt = new SubmitAttempt(this, () => {
      if (this.#attempt.peek() === attempt) this.#attempt.value = this.#submitted = undefined;
    });
    change(() => {
      this.#attempt.value = attempt;
      this.#submitCount.value++;
      this.#root.walk((field) => {
        if (field.given.value?.answersSubmit) field.given.value = undefined;
        if (isValidated && field.isEntry) field.touched.value = true;
        field.retry();
      });
    });
    return attempt;
  }

  async #submit(): Promise<SubmitResult<Values>> {
    const attempt = this.beginSubmit();
    let values: Values | undefined;
    const outcome = (): { values: Values; errors: Record<string, string> } => ({
      values: values ?? this.submittedValues,
      errors: this.allErrors,
    });
    try {
      await attempt.settle(() => this.isValidating);
      if (!this.isValid) return { success: false, ...outcome() };

      attempt.noteSent();
      const data = await attempt.callHandler((values = this.submittedValues));
      const isRefused = Object.keys(this.errors).some((path) => this.find(path)?.given.peek());
      return isRefused || attempt.hasLostError
        ? { success: false, ...outcome() }
        : { success: true, values, errors: {}, data };
    } catch (error) {
      return { success: false, ...outcome(), error };
    } finally {
      attempt.end();
    }
  }

  #takeAsInitial(root: FieldNode): void {
    this.#index.initial = root.snapshot();
    root.initialChanged();
  }

  #nearest(path: string): FieldNode {
    return this.#root.nearest(splitPath(path));
  }
}
