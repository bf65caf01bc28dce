import { updateWhenStripped } from '../../src/form-associated/platform/added-attributes.js';
import { XElement, type ReactiveController } from '../../src/index.js';
import { controlOf } from '../shared/dom.js';
import { waitsFor } from '../shared/overlay/readiness.js';
import { RovingFocus } from '../shared/focus/roving-focus.js';

type Host = XElement & { toolbar: boolean };

/** The child itself, or the button that it wraps, as a menu or a tooltip does. */
function buttonOf(child: Element | null): HTMLElement[] {
  if (!child || child.matches('input, select, textarea')) return [];
  const isButton = child.matches('button, a[href]') || 'formAction' in child;
  return isButton
    ? [child as HTMLElement]
    : buttonOf(child.querySelector(':scope > [slot=trigger]') ?? child.firstElementChild);
}

/** While its host is a toolbar, makes the buttons one stop for Tab, with arrow keys between them. */
export class Toolbar implements ReactiveController {
  readonly #host: Host;
  readonly #focus: RovingFocus<HTMLElement>;
  #buttons: HTMLElement[] = [];
  #observer: MutationObserver | undefined;
  #passedOver: HTMLElement[] = [];

  constructor(host: Host) {
    this.#host = host;
    this.#focus = new RovingFocus(host, {
      items: () => this.#buttons,
      isReachable: (button) => !button.matches(':disabled, [hidden]'),
      orientation: () => 'horizontal',
      wraps: true,
    });
    host.addController(this);
    host.addEventListener('focusin', () => host.requestUpdate());
  }

  hostConnected(): void {
    (this.#observer ??= new MutationObserver(() => this.#host.requestUpdate())).observe(
      this.#host,
      {
        subtree: true,
        childList: true,
        attributeFilter: ['disabled', 'hidden'],
      },
    );
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdate(): void {
    const host = this.#host;
    this.#buttons = host.toolbar ? [...host.children].flatMap(buttonOf) : [];
    if (host.toolbar) waitsFor(host, host.querySelector(':not(:defined)'));
  }

  hostUpdated(): void {
    const { tabStop } = this.#focus;
    const others = this.#buttons.filter((button) => button !== tabStop);
    for (const button of others) if (button instanceof XElement) button.performUpdate();
    for (const control of this.#passedOver) control.removeAttribute('tabindex');
    this.#passedOver = others.map(controlOf);
    for (const control of this.#passedOver) {
      control.tabIndex = -1;
      updateWhenStripped(control, this.#host);
    }
    // In a copy of the markup, this one may have been passed over.
    if (tabStop?.getAttribute('tabindex') === '-1') tabStop.removeAttribute('tabindex');
  }
}
