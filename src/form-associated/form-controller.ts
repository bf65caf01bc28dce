import type { ReactiveController, XElement } from '../element/x-element.js';
import { change } from '../form/change.js';
import type { Form, FormDefinition } from '../form/types.js';
import type { Untyped } from '../form/validator.js';
import { isolate } from '../signals/scope.js';
import { signal } from '../signals/signal.js';
import { controlStates } from './control-state.js';
import { afterDispatch } from './events.js';
import { watchRoot } from './form-events.js';
import { FormSupplier, formAttributes } from './form-supplier.js';
import { requestSubmit } from './implicit-submission.js';
import { ModelBinder } from './model-binder.js';
import { elementsOf, formHosts, member, type FormHost, type Listed } from './native-form.js';
import { joinText, textOf } from './outside-text.js';
import { Submission, holdBack } from './submission.js';

type Host = XElement & { definition?: FormDefinition<Untyped> };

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
  readonly #binder = signal<ModelBinder | undefined>();
  /** Why the last submit did not get through, when that is no field's fault. */
  readonly #failure = signal('');
  readonly #face: FormHost;
  #observer: MutationObserver | undefined;
  #listening: AbortController | undefined;
  #form: HTMLFormElement | undefined;
  #isOutdated = true;
  #isFlushing = false;
  #submission: Submission | undefined;
  #isRepeatClick = false;
  /** A reset that the browser is about to carry out, or has, with no event to say it is done. */
  #reset: Event | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.#face = {
      flush: () => this.#flush(),
      invalidate: () => this.#invalidate(),
      get validateOn() {
        return host.getAttribute('validate-on');
      },
    };
    this.#supplier = new FormSupplier(host, this.#face.invalidate);
    formHosts.set(host, this.#face);
    host.addController(this);
  }

  get form(): HTMLFormElement {
    this.#flush();
    return this.#form!;
  }

  get model(): Form<Untyped> {
    this.#flush();
    return this.#binder.value!.model as Untyped;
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
    const binder = this.#binder.value;
    if (!binder) return [];
    const { model } = binder;
    const bindings = binder.bindings.value;
    const unshown = Object.keys(model.errors).flatMap((path) => {
      const binding = bindings.get(path);
      const field = model.find(path);
      if (!field || binding?.showsErrors) return [];
      // The browser's bubble points out one native control at a time, but not a hidden one.
      const control = path
        ? binding?.group.controls.find(({ type }) => type !== 'hidden')
        : undefined;
      const errors = path ? field.errors : field.formErrors;
      const messages = !control && model.submitCount ? errors : (field.given.value?.messages ?? []);
      const label = (control as HTMLInputElement | undefined)?.labels?.[0];
      const name = label ? joinText([textOf(label, control)]) : path;
      return messages.map((message) => (name ? `${name}: ${message}` : message));
    });
    return [this.#failure.value, ...unshown].filter(Boolean);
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
    const isValid = this.checkValidity();
    if (isValid) return true;
    this.#binder.peek()!.forEach((binding) => binding.reveal());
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
    // On the root, for controls that join from outside by their `form` attribute.
    for (const type of ['input', 'change', 'focusout'])
      listen(root, type, (event) => this.#onControlEvent(event));
    listen(root, 'click', (event: MouseEvent) => {
      this.#isRepeatClick = event.detail > 1;
      if (this.#isRepeatClick) setTimeout(() => (this.#isRepeatClick = false));
    });
    // Going Back restores native controls without an event on them.
    listen(window, 'pageshow', () => setTimeout(() => this.#poll()));
    // Controls get their form now. Those not yet upgraded are bound by the update that follows.
    this.#supplier.supply();
    this.#isOutdated = true;
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  hostUpdate(): void {
    this.#flush();
  }

  #invalidate(): void {
    if (this.#isOutdated || this.#isFlushing) return;
    this.#isOutdated = true;
    queueMicrotask(this.#face.flush);
  }

  #flush(): void {
    if (this.#isFlushing) return;
    this.#isFlushing = true;
    try {
      isolate(() => change(() => this.#takeUpChanges()));
    } finally {
      this.#isFlushing = false;
    }
  }

  #takeUpChanges(): void {
    const { definition } = this.#host;
    let binder = this.#binder.value;
    if (!binder || binder.definition !== (definition ?? undefined)) {
      binder?.bind(undefined);
      binder = this.#binder.value = new ModelBinder(definition ?? undefined);
      binder.model.onReset = () => this.#onModelReset();
      this.#isOutdated = true;
    }

    if (this.#reset?.eventPhase === Event.NONE) {
      this.#reset = undefined;
      binder.forEach((binding) => binding.wasReset());
    }

    if (this.#observer?.takeRecords().length || this.#isOutdated) {
      this.#isOutdated = false;
      this.#form = this.#supplier.supply();
      formHosts.set(this.#form, this.#face);
      binder.bind(this.#form);
      binder.forEach((binding) => binding.poll());
      this.#observe();
    }
  }

  /** Also drops the records of the changes that were just made here. */
  #observe(): void {
    this.#observer ??= new MutationObserver(() => {
      this.#isOutdated = true;
      this.#flush();
    });
    this.#observer.observe(this.#host, {
      subtree: true,
      childList: true,
      attributeFilter: watchedAttributes,
    });
    this.#observer.takeRecords();
  }

  /** A script can change a native control, or join one from outside, with no event or mutation. */
  readonly #poll = (): void => {
    this.#isOutdated = true;
    this.#flush();
  };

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

  #onSubmit(event: SubmitEvent): void {
    const { form } = this;
    if (event.target !== form) return;
    if (this.#submission?.onOwnEvent) return this.#submission.onOwnEvent(event);
    if (this.isSubmitting || (this.#isRepeatClick && this.#submission?.isAccepted))
      return holdBack(event);

    this.#poll();
    this.#submission = new Submission(
      {
        host: this.#host,
        form,
        binder: this.#binder.peek()!,
        isValidated: this.#supplier.isValidated(form),
        failure: this.#failure,
        poll: this.#poll,
        focusError: () => this.#focusError(),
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
    this.#failure.value = '';
    this.#binder.peek()!.forEach((binding) => binding.clear());
    this.#invalidate();
  }

  /** Focuses the first invalid control that can take focus, or else the host's own messages. */
  #focusError(): void {
    const root = this.#host.getRootNode() as Document;
    const isInvalid = (control: Listed): boolean =>
      control.matches(':invalid:not(fieldset, :state(pending))');
    for (const control of elementsOf(this.form).filter(isInvalid)) {
      control.focus();
      if (!control.contains(root.activeElement)) continue;
      // Focus scrolls only the inner control into view, without its label and message.
      control.scrollIntoView({ block: 'nearest' });
      if (!controlStates.has(control)) control.reportValidity?.();
      return;
    }
    this.#host.performUpdate();
    this.#host.renderRoot.querySelector<HTMLElement>('[part~=error]')?.focus();
  }
}
