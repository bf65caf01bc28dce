import { errorProperty } from '../../src/form-associated/platform/error-attribute.js';
import {
  FormController,
  type ReadErrors,
  type ValidateOn,
} from '../../src/form-associated/index.js';
import type { Form, FormDefinition } from '../../src/form/index.js';
import {
  XElement,
  computed,
  html,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { noticeStyles } from '../shared/styles/notice-styles.js';
import { theme } from '../shared/styles/theme.js';
import { styles } from './styles.js';

/**
 * @summary A form with typed values, inline errors, async rules and background submission.
 * @tag x-form
 * @slot - The controls, or a `<form>` that holds them.
 * @csspart error - The messages that no control shows, such as a failure to send.
 * @csspart progress - With `upload-progress`, the bar that shows how much has been sent.
 * @csspart offer - The offer to restore what was sent, when nothing proved that it was saved.
 * @csspart restore - The offer's button that restores.
 * @csspart discard - The offer's button that discards.
 * @cssproperty [--x-form-width=30rem] - The most that the form is wide.
 * @cssstate submitting - A submit is waiting for checks, for `waitUntil` or for the server.
 * @fires {CustomEvent<SubmitDetail<Values>>} x-submit - The values are valid and about to be sent. Cancelable. Bubbles.
 * @fires {CustomEvent<InvalidDetail>} x-invalid - A submit was refused. Bubbles.
 * @fires {CustomEvent<ProgressDetail>} x-progress - With `upload-progress`, more of the request has left. Bubbles.
 * @fires {CustomEvent<SuccessDetail>} x-success - With `fetch`, the server accepted the form. Bubbles.
 * @fires {CustomEvent<ErrorDetail>} x-error - The server refused, or sending failed. Cancel it to show a message of your own. Bubbles.
 * @fires {CustomEvent<DraftErrorDetail>} x-draft-error - A draft cannot be read or saved. Cancel it to keep the console quiet. Bubbles.
 * @fires {Event} input - Fired on a control that the form has passed the browser's autofill on to. Bubbles.
 * @fires {Event} change - Follows that `input`. Bubbles.
 * @fires {Event} x-reveal - Fired on an invalid control before it is focused, for whatever hides it to show it. Bubbles.
 */
export class XForm<Values extends object = Record<string, unknown>> extends XElement {
  static override styles: CSSResultGroup = [theme, noticeStyles, styles];
  static override properties: PropertyDeclarations = {
    action: reflectedText,
    method: reflectedText,
    enctype: reflectedText,
    target: reflectedText,
    fetch: reflectedFlag,
    headers: { type: Object },
    timeout: { type: Number },
    idempotent: reflectedFlag,
    uploadProgress: { ...reflectedFlag, attribute: 'upload-progress' },
    readErrors: { attribute: false },
    persist: reflectedText,
    persistExpires: { type: Number, attribute: 'persist-expires' },
    noValidate: reflectedFlag,
    validateOn: { attribute: 'validate-on', reflect: true, default: 'blur' },
    error: errorProperty,
    definition: { attribute: false },
    model: { attribute: false, noAccessor: true },
  };

  /** Where a valid form is sent. Without it or `fetch`, the form only fires `x-submit`. */
  declare action: string;
  /** By default `get`, as for a native form, or `post` with `fetch`. */
  declare method: string;
  /** As for a native form. With `fetch`, `application/json` sends the typed, nested values. */
  declare enctype: string;
  declare target: string;
  /** Sends in the background, and fires `x-success` or `x-error`. */
  declare fetch: boolean;
  /** Headers for `fetch` to send. The attribute is JSON. */
  declare headers: Record<string, string> | undefined;
  /** Milliseconds after which `fetch` stops waiting for an answer. By default, never. */
  declare timeout: number | undefined;
  /** Sends an `Idempotency-Key` header, which a retry of the same data repeats. */
  declare idempotent: boolean;
  /** Shows a bar and fires `x-progress` while `fetch` sends the request. */
  declare uploadProgress: boolean;
  /** Finds the errors in a refusal whose shape is not built in. */
  declare readErrors: ReadErrors | undefined;
  /** A key under which a draft is kept in `localStorage` until the form has been sent. */
  declare persist: string;
  /** Milliseconds after its last change at which the draft is dropped. By default, never. */
  declare persistExpires: number | undefined;
  declare noValidate: boolean;
  /** When an error first shows: `blur`, `input` or `submit`. With `manual`, only `error` shows. */
  declare validateOn: ValidateOn;
  /** A message about the whole form. It never blocks a submit, and goes on an edit. */
  declare error: string;
  /** Initial values, types and rules from `defineForm`, in addition to those in the markup. */
  declare definition: FormDefinition<Values> | undefined;

  readonly #controller = new FormController(this);
  readonly #messages = computed(() => this.#controller.messages);

  constructor() {
    super();
    const internals = this.attachInternals();
    // Not through `setStates`, whose chunk the drop-in would have to fetch for this one call.
    this.effect(() => {
      internals.states[this.#controller.isSubmitting ? 'add' : 'delete']('submitting');
    });
  }

  /** The native form. */
  get form(): HTMLFormElement {
    return this.#controller.form;
  }

  /** The engine's form, in step with the controls in both directions. It can be set to one of yours. */
  get model(): Form<Values> {
    return this.#controller.model;
  }

  set model(model: Form<Values> | null | undefined) {
    this.#controller.model = model;
  }

  /** A plain copy of the typed, nested values, without those of disabled controls. */
  get values(): Values {
    return this.#controller.values;
  }

  /** Submits as if a button had been pressed. */
  requestSubmit(submitter?: HTMLElement | null): void {
    this.#controller.requestSubmit(submitter);
  }

  reset(): void {
    this.#controller.reset();
  }

  checkValidity(): boolean {
    return this.#controller.checkValidity();
  }

  /** Like `checkValidity()`, but also shows the errors and focuses the first invalid control. */
  reportValidity(): boolean {
    return this.#controller.reportValidity();
  }

  override render(): unknown {
    const messages = this.#messages.value.map((message) => html`<p>${message}</p>`);
    return html`<div part="error" class="notice" role="alert" tabindex="-1">${messages}</div>
      <slot></slot>`;
  }
}
