import { css } from '../../element/styles.js';
import { html, render } from '../../element/template.js';
import { groupMessages } from '../../form/messages/locales/group-messages.js';
import { translate } from '../../form/messages/messages.js';
import { focusWithin } from '../control/focus.js';
import type { FormHost } from '../form/form-host.js';
import { adoptLateStyles } from '../platform/dom.js';

export type OfferState = 'maybeUnsaved' | 'restored' | undefined;

const styles = css`
  [part='offer'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em 1em;
    align-items: center;
    margin-block-end: var(--x-field-gap, 1em);
    padding: 0.75em 1em;
    border: 1px solid color-mix(in srgb, var(--_accent) 40%, transparent);
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_accent) 7%, var(--_surface));
    color: var(--_text);
    font-size: 0.875em;
  }
  [part='offer'] p {
    flex: 1 1 14em;
    outline: none;
  }
  [part='offer'] div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
  }
  [part='offer'] button {
    min-block-size: 2.25em;
    padding: 0 0.9em;
    border: 1px solid color-mix(in srgb, var(--_border) 65%, var(--_surface));
    border-radius: var(--_radius);
    background: var(--_surface);
    color: inherit;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
    outline-color: var(--_accent);
    outline-offset: 2px;
  }
  [part='offer'] [part='restore'] {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
  }
  [part='offer'] button:hover {
    filter: brightness(0.94);
  }
`;

/** The notice at the top of a form. It adds itself, so that a form without drafts carries none of it. */
export class OfferView {
  readonly #form: FormHost;
  readonly #restore: () => void;
  readonly #discard: () => void;
  readonly #box = document.createElement('div');

  constructor(form: FormHost, restore: () => void, discard: () => void) {
    this.#form = form;
    this.#restore = restore;
    this.#discard = discard;
  }

  /** Reactive to the language. */
  show(state: OfferState): void {
    const box = this.#box;
    if (!state) return box.remove();
    const { element, language } = this.#form;
    const root = element.renderRoot;
    adoptLateStyles(root, styles.styleSheet!);
    if (!box.parentNode) root.prepend(box);

    const say = (key: keyof typeof groupMessages): string =>
      translate(key, groupMessages[key], {}, language.locale);
    const button = (key: 'restore' | 'discard', action: () => void): unknown =>
      html`<button part=${key} type="button" aria-describedby="offer" @click=${action}>
        ${say(key)}
      </button>`;
    const buttons =
      state === 'maybeUnsaved'
        ? html`<div>
            ${button('restore', this.#onRestore)}${button('discard', this.#onDiscard)}
          </div>`
        : '';
    render(
      html`<div part="offer">
        <p id="offer" role="status" tabindex="-1">${say(state)}</p>
        ${buttons}
      </div>`,
      box,
    );
  }

  /** The pressed button goes, and Tab leads from the message to the first field. */
  readonly #onRestore = (): void => {
    this.#restore();
    this.#box.querySelector('p')?.focus();
  };

  readonly #onDiscard = (): void => {
    this.#discard();
    focusWithin(this.#form.element);
  };
}
