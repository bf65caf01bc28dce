import type { XElement } from '../../element/x-element.js';
import type { ReadonlySignal, Signal } from '../../signals/signal.js';
import type { ModelBinder } from '../binding/model-binder.js';
import type { Language } from '../naming/language.js';
import type { Failure, SendOptions } from '../sending/types.js';

/** What an `<x-form>` offers the controls, groups and drafts that belong to it. */
export interface FormHost {
  readonly element: XElement & SendOptions & { persistExpires?: number; error?: string };
  /** Reactive. */
  readonly validateOn: string | null;
  readonly language: Language;
  readonly binder: ReadonlySignal<ModelBinder | undefined>;
  /** Present if the last submit failed to get through, by no field's fault. */
  readonly failure: Signal<Failure | undefined>;
  readonly summaryCount: Signal<number>;
  /** Whether it has added a hidden form to its markup, after which hydration cannot match anyway. */
  readonly hasSuppliedForm: ReadonlySignal<boolean>;
  /** Supplies the native form if it has not been needed until now. */
  getForm(): HTMLFormElement;
  /** Says that an element, or one inside it, has come, gone or changed its name. */
  note(element: Element): void;
  /** Brings the model up to date now, also with the controls that change without a sign. */
  reread(): void;
}
