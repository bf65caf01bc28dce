import type { ReactiveController, XElement } from '../../element/x-element.js';
import { message } from '../../form/messages/messages.js';
import { change } from '../../form/model/change.js';
import { FormModel } from '../../form/model/form-model.js';
import type { Untyped } from '../../form/rules/validator.js';
import type { Form, FormDefinition } from '../../form/types.js';
import { derivation, type Observer } from '../../signals/observer.js';
import { declareRows } from '../binding/declare-rows.js';
import { unshownErrorsOf } from '../binding/form-errors.js';
import type { ModelBinder } from '../binding/model-binder.js';
import { revealErrorSoon } from '../control/outside-errors.js';
import { watchRoot } from '../control/root-listeners.js';
import { member, type Listed } from '../platform/native-form.js';
import { requestSubmit } from '../submit/implicit-submission.js';
import { SubmitListener } from '../submit/submit-listener.js';
import { BoundForm } from './bound-form.js';

type Host = XElement & { definition?: FormDefinition<Untyped>; persist?: string; error?: string };

/** All that `<x-form>` does, apart from how it looks. */
export class FormController implements ReactiveController {
  readonly #host: Host;
  readonly #bound: BoundForm;
  readonly #submits: SubmitListener;
  #listening: AbortController | undefined;
  #localeObserver: Observer | undefined;
  #lastError: string | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.#bound = new BoundForm(host);
    this.#submits = new SubmitListener(this.#bound);
    host.addController(this);
  }

  get form(): HTMLFormElement {
    return this.#bound.getForm();
  }

  get model(): Form<Untyped> {
    this.#bound.update();
    return this.#binder!.model as Untyped;
  }

  set model(model: Form<Untyped> | null | undefined) {
    if (model != null && !(model instanceof FormModel)) {
      throw new TypeError(
        `<${this.#host.localName}> needs as its model a form from the same copy of Tagwright. Give it a definition as "definition".`,
      );
    }
    // A framework may write back the model that it has read.
    if (model && model === (this.#bound.binder.peek()?.model as unknown)) return;
    this.#bound.givenModel = model ?? undefined;
    this.#host.requestUpdate();
  }

  /** A plain copy of the typed values that a submit would have. */
  get values(): Untyped {
    this.#bound.reread();
    return this.#binder!.model.submittedValues;
  }

  /** Reactive, and safe to read on a server. */
  get isSubmitting(): boolean {
    return this.#bound.isSentByLibrary.value || (this.#binder?.model.isSubmitting ?? false);
  }

  /** The messages that no control shows, for the host to show. Reactive, and safe on a server. */
  get messages(): string[] {
    const { failure, language } = this.#bound;
    const { key, text } = failure.value ?? {};
    const failed = key ? [text ?? message(key, {}, language.locale)] : [];
    return this.#binder ? [...failed, ...unshownErrorsOf(this.#bound)] : failed;
  }

  requestSubmit(submitter?: HTMLElement | null): void {
    requestSubmit(this.form, submitter);
  }

  reset(): void {
    member(this.form, 'reset')();
    this.#bound.update();
  }

  checkValidity(): boolean {
    const { form } = this;
    this.#bound.reread();
    return member(form, 'checkValidity')() && this.#binder!.model.isValid;
  }

  reportValidity(): boolean {
    if (this.checkValidity()) return true;
    this.#binder!.reveal();
    this.#bound.focusError();
    return false;
  }

  hostConnected(): void {
    this.#listen(this.#host.getRootNode());
    this.#localeObserver = derivation(() => this.#bound.passOnLocale());
    this.#bound.connect();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#localeObserver?.stop();
    this.#bound.draft.keepAs('');
    if (this.#bound.givenModel) this.#binder?.unbind();
  }

  hostUpdate(): void {
    const { error } = this.#host;
    if (error && error !== this.#lastError) revealErrorSoon(this.#host);
    this.#lastError = error;
    // Ahead of the submit, which reports a failure to load.
    if (globalThis.document && this.#host.hasAttribute('fetch'))
      this.#bound.loadSending().catch(() => {});
    this.#bound.update();
    this.#bound.draft.keepAs((this.#host.isConnected && this.#host.persist) || '');
  }

  get #binder(): ModelBinder | undefined {
    return this.#bound.binder.value;
  }

  #listen(root: Node): void {
    const [host, bound] = [this.#host, this.#bound];
    const { supplier } = bound;
    const { signal } = (this.#listening = new AbortController());
    const listen = <E extends Event>(
      target: EventTarget,
      types: string,
      listener: (event: E) => void,
    ): void => {
      for (const type of types.split(' '))
        target.addEventListener(type, listener as EventListener, { capture: true, signal });
    };

    watchRoot(root);
    listen(host, 'submit', (event: SubmitEvent) => this.#submits.onSubmit(event));
    listen(host, 'reset', (event) => bound.reset.begin(event));
    listen(host, 'formdata', (event: FormDataEvent) => this.#onFormData(event));
    // On the root, for controls that join from outside by their `form` attribute.
    listen(root, 'input change focusout', (event) =>
      change(() => this.#binder?.bindingOf(event.target as Element)?.hear(event)),
    );
    listen(root, 'click', (event: MouseEvent) => this.#submits.onClick(event));
    // Nothing announces a control outside that names the host as its form, until it is used.
    listen(root, 'click focusin', () => {
      if (!supplier.invite()) return;
      bound.getForm();
      bound.reread();
    });
    // The browser must not refuse the submit that these lead to by itself.
    const needForm = ({ target }: Event): unknown =>
      supplier.form &&
      (host.contains(target as Node) || (target as Listed).form === supplier.form) &&
      this.form;
    listen(root, 'click input', needForm);
    // Not on Space, whose click WebKit leaves out if a form is added while the key is down.
    listen(root, 'keypress', (event: KeyboardEvent) => event.key === 'Enter' && needForm(event));
    // Going Back restores native controls without an event on them.
    listen(window, 'pageshow', () => setTimeout(() => bound.reread()));
    signal.addEventListener('abort', () => supplier.dismiss(root as ParentNode));
  }

  #onFormData({ target, formData }: FormDataEvent): void {
    const bound = this.#bound;
    if (target !== bound.supplier.form || !bound.source || bound.isUpdating) return;
    bound.reread();
    const defined: Listed[] = [];
    this.#binder!.forEach(({ value, field, controls }) => {
      value?.canonicalize(formData);
      if (value && field.isDefined) defined.push(...controls);
    });
    declareRows(defined, formData);
  }
}
