import { spareFromReset } from '../../../src/form-associated/platform/page-reset.js';
import { LabelController } from '../../../src/form-associated/index.js';
import {
  html,
  nothing,
  signal,
  type ReactiveController,
  type XElement,
} from '../../../src/index.js';
import { obeyCommands } from './commands.js';
import { closeOnSubmit } from './dialog-form.js';
import { Dismissal, isSpent } from './dismissal.js';
import { emit, focusedElement, isWithin } from '../dom.js';
import { absorbDoubleClick } from '../double-click.js';
import { icon } from '../draw-icon.js';
import * as icons from '../icons.js';
import { focusFirstIn } from './initial-focus.js';
import { waitsFor } from './readiness.js';
import { lockScroll, unlockScroll } from './scroll-lock.js';
import { Slots } from '../slots.js';
import { topModal } from './top-layer.js';

export interface CancelDetail {
  /** `escape` stands also for the system's own ways back, such as Android's gesture. */
  reason: 'escape' | 'backdrop' | 'close-button';
}

interface Host extends XElement {
  open: boolean;
  label: string;
  description: string;
  returnValue: string;
  alert?: boolean;
  show(): void;
  hide(returnValue?: string): void;
}

/** Renders a native modal dialog, and keeps it in step with its host's `open`. Needs `modalStyles`. */
export class Modal implements ReactiveController {
  readonly #host: Host;
  readonly #slots: Slots;
  readonly #labels: LabelController;
  readonly #dismissal: Dismissal;
  readonly #scrolls = signal(false);
  #resizes: ResizeObserver | undefined;
  /** What listeners were last told. It outlasts a move, which takes the dialog down for a moment. */
  #isOpen = false;
  #isShown = false;
  #isAwaitingContent = false;
  #isBackdropPressed = false;
  #lastFocused: HTMLElement | undefined;
  #escapeTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.#slots = new Slots(host);
    spareFromReset(host, {
      '& > :is([slot=label], [slot=description])': 'margin font',
      '& > p': 'margin',
    });
    this.#labels = new LabelController(host);
    this.#dismissal = new Dismissal(host, {
      parts: () => [this.#dialog],
      dismiss: (reason) => (reason === 'escape' ? this.#cancel(reason) : host.hide()),
      isModal: true,
    });
    host.addController(this);
    obeyCommands(host);
    // On the way down, so that a dialog opens ahead of one that is inside it.
    host.addEventListener('x-reveal', () => host.show(), true);
  }

  show(): void {
    this.#host.open = true;
    this.#syncNow();
  }

  hide(returnValue?: string): void {
    if (returnValue !== undefined && this.#host.open) this.#host.returnValue = returnValue;
    this.#host.open = false;
    this.#syncNow();
  }

  hostUpdated(): void {
    if (this.#isAwaitingContent && focusedElement() === this.#dialog) this.#focusContent();
    this.#sync();
  }

  hostDisconnected(): void {
    this.#takeDown();
  }

  render(): unknown {
    const { label, description, alert } = this.#host;
    const isDescribed = Boolean(description) || this.#slots.has('description');
    // The close button is last, so that Tab meets the content first.
    return html`<dialog
      part="dialog"
      class="overlay ${this.#scrolls.value ? 'scrolls' : ''}"
      tabindex="-1"
      role=${alert ? 'alertdialog' : nothing}
      aria-labelledby="label"
      aria-describedby=${isDescribed ? 'description' : alert ? 'body' : nothing}
      @cancel=${this.#onNativeCancel}
      @close=${this.#onNativeClose}
      @pointerdown=${this.#onPress}
      @pointerup=${this.#onRelease}
      @click=${this.#onClick}
      @focusin=${this.#onFocus}
      @submit=${{ handleEvent: this.#onSubmit, capture: true }}
    >
      <div part="header">
        <h2 id="label" part="label" ?hidden=${!label && !this.#slots.has('label')}>
          <slot name="label">${label}</slot>
        </h2>
        <div id="description" part="description" ?hidden=${!isDescribed}>
          <slot name="description">${description}</slot>
        </div>
      </div>
      <div
        id="body"
        part="body"
        class=${this.#slots.has() ? '' : 'empty'}
        tabindex=${this.#scrolls.value ? 0 : nothing}
      >
        <slot></slot>
      </div>
      <div id="footer" part="footer" ?hidden=${!this.#slots.has('footer')}>
        <slot name="footer"></slot>
      </div>
      <button
        part="close-button"
        type="button"
        aria-label=${this.#labels.get('close')}
        ?hidden=${alert}
        @click=${(event: MouseEvent) => {
          absorbDoubleClick(event);
          this.#cancel('close-button');
        }}
      >
        ${icon(icons.cross)}
      </button>
    </dialog>`;
  }

  get #dialog(): HTMLDialogElement {
    return this.#find('dialog');
  }

  #find<Found extends HTMLElement>(selector: string): Found {
    return this.#host.renderRoot.querySelector(selector)!;
  }

  #syncNow(): void {
    if (!this.#host.isConnected) return this.#sync();
    this.#host.performUpdate();
    // An update that is under way, as when a listener for `x-open` calls, will not run again now.
    if (this.#host.hasUpdated) this.#sync();
  }

  #sync(): void {
    const host = this.#host;
    const { open } = host;
    if (open && !host.isConnected) return;
    if (open) this.#putUp();
    else this.#takeDown();
    if (host.open !== open || open === this.#isOpen) return;
    this.#isOpen = open;
    if (open) host.returnValue = '';
    else this.#lastFocused = undefined;
    emit(host, open ? 'x-open' : 'x-close');
  }

  #putUp(): void {
    if (this.#isShown) return;
    this.#isShown = true;
    const focusedBeforeMove = this.#lastFocused;
    lockScroll(this);
    this.#dismissal.start();
    addEventListener('keydown', this.#onKey, true);
    addEventListener('focus', this.#onWindowFocus);
    this.#dialog.showModal();

    const body = this.#find('#body');
    // A frame later, since the hairlines change the sizes that are being reported.
    this.#resizes ??= new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));
    for (const box of [body, body.firstElementChild!]) this.#resizes.observe(box);
    if (focusedBeforeMove?.isConnected) focusedBeforeMove.focus();
    else this.#focusContent();
  }

  #takeDown(): void {
    if (!this.#isShown) return;
    this.#isShown = this.#isAwaitingContent = false;
    this.#dismissal.stop();
    this.#resizes?.disconnect();
    removeEventListener('keydown', this.#onKey, true);
    removeEventListener('focus', this.#onWindowFocus);
    const focused = focusedElement();
    const isFocusFree = focused === document.body || isWithin(focused, this.#dialog);
    this.#dialog.close();
    unlockScroll(this);
    if (isFocusFree) this.#dismissal.returnFocus();
  }

  #measure(): void {
    const { scrollHeight, clientHeight } = this.#find('#body');
    this.#scrolls.value = scrollHeight > clientHeight;
  }

  #focusContent(): void {
    const body = this.#find('#body');
    const isAwaited = waitsFor(this.#host, this.#host.querySelector('[autofocus]:not(:defined)'));
    body.scrollTop = 0;
    this.#isAwaitingContent = isAwaited || !focusFirstIn(body, this.#find('#footer'));
    if (this.#isAwaitingContent) this.#dialog.focus();
    if (body.scrollHeight <= body.clientHeight || this.#host.querySelector('[autofocus]')) return;

    // A long text is read from its start, and not from its first link or the buttons below it.
    const focused = focusedElement()!;
    // WebKit has yet to scroll to what has focus.
    const isBelow = focused.getBoundingClientRect().bottom > body.getBoundingClientRect().bottom;
    if (body.scrollTop || isBelow || !isWithin(focused, body)) {
      this.#scrolls.value = true;
      Object.assign(body, { scrollTop: 0, tabIndex: 0 }).focus();
    }
  }

  #cancel(reason: CancelDetail['reason']): void {
    if (emit<CancelDetail>(this.#host, 'x-cancel', { detail: { reason }, cancelable: true }))
      this.#host.hide();
  }

  /** An Escape that is left to the browser is for a layer of the page's own, and not for this too. */
  readonly #onKey = ({ key }: KeyboardEvent): void => {
    if (key !== 'Escape') return;
    const dialog = this.#dialog;
    dialog.setAttribute('closedby', 'none');
    // WebKit's `cancel` comes in a task of its own, which a timer without delay may overtake.
    clearTimeout(this.#escapeTimer);
    this.#escapeTimer = setTimeout(() => dialog.removeAttribute('closedby'), 100);
  };

  /** In Firefox, Tab finds no way from the page back into a modal dialog in a shadow root. */
  readonly #onWindowFocus = (): void => {
    setTimeout(() => {
      const isLost = focusedElement() === document.body && topModal() === this.#dialog;
      if (isLost) focusFirstIn(this.#dialog);
    });
  };

  readonly #onNativeCancel = (event: Event): void => {
    // A file input's `cancel` bubbles.
    if (event.target !== this.#dialog) return;
    event.preventDefault();
    // WebKit does not know the attribute.
    if (!this.#dialog.hasAttribute('closedby')) this.#cancel('escape');
  };

  /** The browser lets a page refuse only so many requests to close. */
  readonly #onNativeClose = (): void => {
    if (this.#isShown && !this.#dialog.open) this.#host.hide();
  };

  readonly #onPress = (event: PointerEvent): void => {
    this.#isBackdropPressed = this.#isOnBackdrop(event) && !isSpent(event);
  };

  readonly #onRelease = (event: PointerEvent): void => {
    this.#isBackdropPressed &&= this.#isOnBackdrop(event);
  };

  /** On the click, so that a touch does not go on to press what was behind the backdrop. */
  readonly #onClick = (event: MouseEvent): void => {
    const isOnBackdrop = this.#isBackdropPressed && event.target === this.#dialog;
    this.#isBackdropPressed = false;
    if (isOnBackdrop && !this.#host.alert) this.#cancel('backdrop');
  };

  #isOnBackdrop({ target, x, y }: PointerEvent): boolean {
    const { left, right, top, bottom } = this.#dialog.getBoundingClientRect();
    return target === this.#dialog && (x < left || x > right || y < top || y > bottom);
  }

  readonly #onFocus = (event: FocusEvent): void => {
    const target = event.composedPath()[0] as HTMLElement;
    if (target !== this.#dialog) this.#lastFocused = target;
  };

  readonly #onSubmit = (event: SubmitEvent): void => {
    closeOnSubmit(event, this.#dialog, (value) => this.#host.hide(value));
  };
}
