import { isolate } from '../../signals/scope.js';
import type { BoundForm } from '../form/bound-form.js';
import { Submission, holdBack } from './submission.js';

/** Starts a submission for a `submit` event of an `<x-form>`, unless it repeats one. */
export class SubmitListener {
  readonly #form: BoundForm;
  #submission: Submission | undefined;
  #isRepeatClick = false;

  constructor(form: BoundForm) {
    this.#form = form;
  }

  onClick({ detail }: MouseEvent): void {
    this.#isRepeatClick = detail > 1;
    if (this.#isRepeatClick) setTimeout(() => (this.#isRepeatClick = false));
  }

  onSubmit(event: SubmitEvent): void {
    const bound = this.#form;
    if (event.target !== bound.getForm()) return;
    if (this.#submission?.onOwnEvent) return this.#submission.onOwnEvent(event);
    const isRepeat = this.#isRepeatClick && this.#submission?.isAccepted;
    if (isRepeat || bound.binder.peek()!.model.isSubmitting) return holdBack(event);

    bound.reread();
    void isolate(() => (this.#submission = new Submission(bound, event)).run());
  }
}
