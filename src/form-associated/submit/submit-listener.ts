import { isolate } from '../../signals/scope.js';
import type { BoundForm } from '../form/bound-form.js';
import { awaitLibraries, hypermedia } from '../platform/page-libraries.js';
import { realSubmitter, requestSubmit } from './implicit-submission.js';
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
    const submitter = realSubmitter(event.submitter);
    const repeat = (): void => requestSubmit(bound.getForm(), submitter);
    if (awaitLibraries(event, bound.getForm(), repeat)) return;
    hypermedia?.offerSubmit(bound, event);
    if (this.#submission?.onOwnEvent) return this.#submission.onOwnEvent(event);
    const isRepeat = this.#isRepeatClick && this.#submission?.isAccepted;
    const isBusy = bound.isSentByLibrary.peek() || bound.binder.peek()!.model.isSubmitting;
    if (isRepeat || isBusy) return holdBack(event);

    bound.reread();
    void isolate(() => (this.#submission = new Submission(bound, event)).run());
  }
}
