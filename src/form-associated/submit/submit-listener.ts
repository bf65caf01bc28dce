import { isolate } from '../../signals/scope.js';
import type { BoundForm } from '../form/bound-form.js';
import { Submission, holdBack } from './submission.js';

/** Starts a submission for a `submit` event of an `<x-form>`, unless it repeats one. */
export class SubmitListener {
  readonly #form: BoundForm;
  readonly #focusError: () => void;
  #submission: Submission | undefined;
  #isRepeatClick = false;

  constructor(form: BoundForm, focusError: () => void) {
    this.#form = form;
    this.#focusError = focusError;
  }

  onClick({ detail }: MouseEvent): void {
    this.#isRepeatClick = detail > 1;
    if (this.#isRepeatClick) setTimeout(() => (this.#isRepeatClick = false));
  }

  onSubmit(event: SubmitEvent): void {
    const bound = this.#form;
    const form = bound.getForm();
    if (event.target !== form) return;
    if (this.#submission?.onOwnEvent) return this.#submission.onOwnEvent(event);
    const isRepeat = this.#isRepeatClick && this.#submission?.isAccepted;
    if (isRepeat || bound.binder.peek()!.model.isSubmitting) return holdBack(event);

    bound.reread();
    // Kept here, since a page often removes the form as soon as it has the values.
    const draft = bound.draft.keeper;
    const submission = (this.#submission = new Submission(
      {
        host: bound.element,
        form,
        binder: bound.binder.peek()!,
        isValidated: bound.supplier.isValidated(form),
        hasFailed: bound.hasFailed,
        reread: () => bound.reread(),
        focusError: this.#focusError,
        succeeded: () => (bound.draft.keeper ?? draft)?.clear(),
      },
      event,
    ));
    void isolate(() => submission.run());
  }
}
