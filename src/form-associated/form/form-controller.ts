import type { ReactiveController, XElement } from '../../element/x-element.js';
import { change } from '../../form/model/change.js';
import { FormModel } from '../../form/model/form-model.js';
import { message } from '../../form/messages/messages.js';
import type { Form, FormDefinition } from '../../form/types.js';
import type { Untyped } from '../../form/rules/validator.js';
import { derivation, type Observer } from '../../signals/observer.js';
import { isolate } from '../../signals/scope.js';
import { signal } from '../../signals/signal.js';
import { controlStates } from '../control/control-state.js';
import { afterDispatch } from '../platform/events.js';
import { watchRoot } from '../control/form-events.js';
import { FormSupplier, formAttributes } from './form-supplier.js';
import { requestSubmit } from '../submit/implicit-submission.js';
import { Language } from '../naming/language.js';
import { LazyDraft } from '../draft/lazy-draft.js';
import { ModelBinder } from '../binding/model-binder.js';
import { formHosts, member, type FormHost, type Listed } from '../platform/native-form.js';
import { focusProblem } from '../binding/problems.js';
import { Submission, holdBack } from '../submit/submission.js';

type Host = XElement & { definition?: FormDefinition<Untyped>; persist?: string };

const watchedAttributes = [
  ...formAttributes,
  'name',
  'form',
  'type',
  'disabled',
  'required',
  'rules',
  'value',
  'checked',
];

/** All that `<x-form>` does, apart from how it looks. */
export class FormController implements ReactiveController {
  readonly #host: Host;
  readonly #supplier: FormSupplier;
  readonly #language: Language;
  readonly #binder = signal<ModelBinder | undefined>();
  /** Whether the last submit failed to get through, by no field's fault. */
  readonly #hasFailed = signal(false);
  readonly #face: FormHost;
  readonly #draft: LazyDraft;
  #mutations: MutationObserver | undefined;
  #listening: AbortController | undefined;
  #localeObserver: Observer | undefined;
  #form: HTMLFormElement | undefined;
  #givenModel: FormModel | undefined;
  #isOutdated = true;
  #isFlushing = false;
  #submission: Submission | undefined;
  #isRepeatClick = false;
  /** A reset that the browser is about to carry out, or has, with no event to say it is done. */
  #reset: Event | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.#language = new Language(host);
    this.#face = {
      binder: this.#binder,
      getForm: () => this.form,
      flush: () => this.#flush(),
      poll: () => this.#poll(),
      invalidate: () => this.#invalidate(),
      element: host,
    };
    this.#draft = new LazyDraft(this.#face);
    this.#supplier = new FormSupplier(host, this.#face.invalidate);
    formHosts.set(host, this.#face);
    host.addController(this);
  }

  get form(): HTMLFormElement {
    this.#isOutdated ||= !this.#supplier.isNeeded;
    this.#supplier.isNeeded = true;
    this.#flush();
    return this.#form!;
  }

  get model(): Form<Untyped> {
    this.#flush();
    return this.#binder.value!.model as Untyped;
  }

  set model(model: Form<Untyped> | null | undefined) {
    if (model != null && !(model instanceof FormModel)) {
      throw new TypeError(
        `<${this.#host.localName}> needs as its model a form from the same copy of Tagwright. Give it a definition as "definition".`,
      );
    }
    // A framework may write back the model that it has read.
    if (model && model === (this.#binder.peek()?.model as unknown)) return;
    this.#givenModel = model ?? undefined;
    this.#host.requestUpdate();
  }

  /** A plain copy of the typed values that a submit would have. */
  get values(): Untyped {
    this.#poll();
    return this.#binder.value!.model.submittedValues;
  }

  /** Reactive, and safe to read on a server. */
  get isSubmitting(): boolean {
    return this.#binder.value?.model.isSubmitting ?? false;
  }

  /** The messages that no control shows, for the host to show. Reactive, and safe on a server. */
  get messages(): string[] {
    const failure = this.#hasFailed.value
      ? [message('submitFailed', {}, this.#language.locale)]
      : [];
    return [...failure, ...(this.#binder.value?.unshownErrors ?? [])];
  }

  requestSubmit(submitter?: HTMLElement | null): void {
    requestSubmit(this.form, submitter);
  }

  reset(): void {
    member(this.form, 'reset')();
    this.#flush();
  }

  checkValidity(): boolean {
    this.#poll();
    return member(this.form, 'checkValidity')() && this.#binder.peek()!.model.isValid;
  }

  reportValidity(): boolean {
    if (this.checkValidity()) return true;
    this.#binder.peek()!.reveal();
    this.#focusError();
    return false;
  }

  hostConnected(): void {
    const root = this.#host.getRootNode();
    const { signal } = (this.#listening = new AbortController());
    const listen = <E extends Event>(
      target: EventTarget,
      type: string,
      listener: (event: E) => void,
    ): void => target.addEventListener(type, listener as EventListener, { capture: true, signal });

    watchRoot(root);
    listen(this.#host, 'submit', (event: SubmitEvent) => this.#onSubmit(event));
    listen(this.#host, 'reset', (event) => this.#onReset(event));
    listen(this.#host, 'formdata', (event: FormDataEvent) => this.#onFormData(event));
    // On the root, for controls that join from outside by their `form` attribute.
    for (const type of ['input', 'change', 'focusout'])
      listen(root, type, (event) => this.#onControlEvent(event));
    listen(root, 'click', (event: MouseEvent) => {
      this.#isRepeatClick = event.detail > 1;
      if (this.#isRepeatClick) setTimeout(() => (this.#isRepeatClick = false));
    });
    // Nothing announces a control outside that names the host as its form, until it is used.
    for (const type of ['click', 'focusin'])
      listen(root, type, () => this.#supplier.invite() && this.#poll());
    // The browser must not refuse the submit that these lead to by itself.
    const needForm = ({ target }: Event): unknown => this.#isOwn(target as Listed) && this.form;
    for (const type of ['click', 'input']) listen(root, type, needForm);
    // Not on Space, whose click WebKit leaves out if a form is added while the key is down.
    listen(root, 'keypress', (event: KeyboardEvent) => event.key === 'Enter' && needForm(event));
    signal.addEventListener('abort', () => this.#supplier.dismiss(root as ParentNode));
    // Going Back restores native controls without an event on them.
    listen(window, 'pageshow', () => setTimeout(() => this.#poll()));
    this.#localeObserver = derivation(() => this.#passOnLocale(this.#binder.value));

    // Controls get their form now. Those not yet upgraded are bound by the update that follows.
    change(() => this.#takeUpMarkup());
    this.#isOutdated = true;
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#localeObserver?.stop();
    this.#draft.keepAs('');
    if (this.#givenModel) this.#binder.peek()?.unbind();
  }

  hostUpdate(): void {
    this.#flush();
    this.#draft.keepAs((this.#host.isConnected && this.#host.persist) || '');
  }

  get #source(): ModelBinder['source'] {
    return this.#givenModel ?? this.#host.definition ?? undefined;
  }

  #isOwn(target: Listed): boolean {
    return Boolean(this.#form) && (this.#host.contains(target) || target.form === this.#form);
  }

  #passOnLocale(binder: ModelBinder | undefined): void {
    const locale = this.#language.locale ?? this.#host.definition?.options.locale;
    if (locale !== undefined || !this.#givenModel) binder?.model.setLocale(locale);
  }

  #invalidate(): void {
    if (this.#isOutdated || this.#isFlushing) return;
    this.#isOutdated = true;
    queueMicrotask(this.#face.flush);
  }

  /** A script can change a native control, or join one from outside, with no event or mutation. */
  #poll(): void {
    this.#isOutdated = true;
    this.#flush();
  }

  #flush(): void {
    if (this.#isFlushing) return;
    this.#isFlushing = true;
    try {
      isolate(() => this.#takeUpChanges());
    } finally {
      this.#isFlushing = false;
    }
  }

  #takeUpChanges(): void {
    if (this.#reset?.eventPhase === Event.NONE) {
      this.#reset = undefined;
      this.#binder.value!.forEach((binding) => binding.wasReset());
    }
    const hasMutations = (): boolean => Boolean(this.#mutations?.takeRecords().length);
    if (!hasMutations() && !this.#isOutdated && !this.#needsModel) return;
    this.#isOutdated = false;
    // Groups answer a new model with new rows, which need a form in their turn.
    do change(() => this.#takeUpMarkup());
    while (hasMutations());
    // Outside a document a `form` attribute joins nothing, and groups give no names.
    if (!this.#host.isConnected) return;
    this.#binder.value!.bind(this.#form, this.#supplier.members);
    this.#binder.value!.forEach((binding) => binding.poll());
  }

  get #needsModel(): boolean {
    const binder = this.#binder.value;
    return !binder || binder.source !== this.#source;
  }

  #takeUpMarkup(): void {
    if (this.#needsModel) {
      this.#draft.keeper?.carryOver();
      const editedLists = this.#binder.value?.retire();
      // In a later task, when a framework that renders the rows has renamed their controls.
      let timer: ReturnType<typeof setTimeout>;
      const binder = new ModelBinder(this.#source, () => {
        clearTimeout(timer);
        timer = setTimeout(this.#face.poll);
      });
      this.#passOnLocale(binder);
      // A draft knows better which row is which.
      for (const [path, rows] of (!this.#draft.keeper && !this.#givenModel && editedLists) || [])
        binder.model.reach(path).assign(rows);
      binder.model.onReset = () => this.#onModelReset();
      this.#binder.value = binder;
    }
    this.#form = this.#supplier.supply();
    if (this.#form) formHosts.set(this.#form, this.#face);

    this.#mutations ??= new MutationObserver(this.#face.poll);
    this.#mutations.observe(this.#host, {
      subtree: true,
      childList: true,
      attributeFilter: watchedAttributes,
    });
    // These are the changes that were just made here.
    this.#mutations.takeRecords();
  }

  #onControlEvent({ type, target }: Event): void {
    if (controlStates.has(target as Element)) return;
    const binding = this.#binder.peek()?.bindingOf(target as Element);
    if (!binding) return;
    change(() => {
      if (type === 'focusout') binding.left();
      else binding.edited();
      binding.poll();
    });
  }

  #onFormData({ target, formData }: FormDataEvent): void {
    if (target !== this.#form || !this.#source || this.#isFlushing) return;
    this.#poll();
    this.#binder.peek()!.forEach((binding) => binding.canonicalize(formData));
  }

  #onSubmit(event: SubmitEvent): void {
    const { form } = this;
    if (event.target !== form) return;
    if (this.#submission?.onOwnEvent) return this.#submission.onOwnEvent(event);
    if (this.isSubmitting || (this.#isRepeatClick && this.#submission?.isAccepted))
      return holdBack(event);

    this.#poll();
    // Kept here, since a page often removes the form as soon as it has the values.
    const draft = this.#draft.keeper;
    this.#submission = new Submission(
      {
        host: this.#host,
        form,
        binder: this.#binder.peek()!,
        isValidated: this.#supplier.isValidated(form),
        hasFailed: this.#hasFailed,
        poll: this.#face.poll,
        focusError: () => this.#focusError(),
        succeeded: () => (this.#draft.keeper ?? draft)?.clear(),
      },
      event,
    );
    void isolate(() => this.#submission!.run());
  }

  #onReset(event: Event): void {
    if (event.target !== this.form) return;
    afterDispatch(event, () => {
      if (event.defaultPrevented) return;
      this.#binder.peek()!.model.reset();
      this.#reset = event;
      setTimeout(this.#face.flush);
    });
  }

  #onModelReset(): void {
    this.#hasFailed.value = false;
    this.#binder.peek()!.clear();
    this.#draft.keeper?.clear();
    this.#invalidate();
  }

  /** Focuses the first problem that can take focus, or else the host's own messages. */
  #focusError(): void {
    if (isolate(() => this.#binder.value!.problems).some(({ element }) => focusProblem(element)))
      return;
    this.#host.performUpdate();
    this.#host.renderRoot.querySelector<HTMLElement>('[part~=error]')?.focus();
  }
}
