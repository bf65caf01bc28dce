import { css } from '../../element/styles.js';
import { groupMessages } from '../../form/messages/locales/group-messages.js';
import { translate } from '../../form/messages/messages.js';
import type { FormHost } from '../form/form-host.js';
import { adoptLateStyles } from '../platform/dom.js';
import type { ProgressDetail } from './types.js';

const styles = css`
  [part='progress'] {
    display: block;
    overflow: hidden;
    inline-size: 100%;
    block-size: 0.375em;
    margin-block-start: var(--x-field-gap, 1em);
    border: 0;
    border-radius: 1em;
    background: color-mix(in srgb, var(--_accent) 16%, var(--_surface));
    appearance: none;
  }
  [part='progress']::-webkit-progress-bar {
    background: none;
  }
  [part='progress']::-webkit-progress-value {
    background: var(--_accent);
  }
  [part='progress']::-moz-progress-bar {
    background: var(--_accent);
  }
  @media (forced-colors: active) {
    [part='progress'] {
      appearance: auto;
    }
  }
`;

/** The bar at the end of a form. It adds itself, so that a form that shows none carries none of it. */
export class ProgressView {
  readonly #form: FormHost;
  readonly #bar = document.createElement('progress');

  constructor(form: FormHost) {
    this.#form = form;
    this.#bar.setAttribute('part', 'progress');
    this.#bar.ariaLabel = translate('sending', groupMessages.sending, {}, form.language.locale);
  }

  show({ loaded, total }: ProgressDetail): void {
    const root = this.#form.element.renderRoot;
    adoptLateStyles(root, styles.styleSheet!);
    Object.assign(this.#bar, { max: total, value: loaded });
    if (!this.#bar.parentNode) root.append(this.#bar);
  }

  remove(): void {
    this.#bar.remove();
  }
}
