import {
  XElement,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { checkKeyword } from '../shared/keywords.js';
import { modalStyles } from '../shared/styles/modal-styles.js';
import { Modal } from '../shared/overlay/modal.js';
import { styles } from './styles.js';

/**
 * @summary A modal panel that slides in from an edge of the window.
 * @tag x-drawer
 * @slot - The body, which scrolls when it is long.
 * @slot label - The heading, in place of the `label` attribute.
 * @slot description - The text under the heading, in place of the `description` attribute.
 * @slot footer - Buttons, which stay in view.
 * @csspart dialog - The native dialog. Its `::backdrop` covers the page.
 * @csspart header - Holds the heading and the description.
 * @csspart label - The heading.
 * @csspart description - The text under the heading.
 * @csspart body - Holds the content.
 * @csspart footer - Holds the buttons.
 * @csspart close-button - The cross in the corner.
 * @fires {Event} x-open - It opens. Does not bubble.
 * @fires {Event} x-close - It closes, for whatever reason. Does not bubble.
 * @fires {CustomEvent<CancelDetail>} x-cancel - Escape, the backdrop or the close button is about to close it. Cancel the event to keep it open. Does not bubble.
 */
export class XDrawer extends XElement {
  static override styles: CSSResultGroup = [modalStyles, styles];
  static override properties: PropertyDeclarations = {
    open: reflectedFlag,
    label: reflectedText,
    description: reflectedText,
    placement: { reflect: true, default: 'end' },
    returnValue: { attribute: false, default: '' },
  };

  /** Whether it is open. */
  declare open: boolean;
  /** The heading, which is also its accessible name. */
  declare label: string;
  /** A line under the heading, which is read out as it opens. */
  declare description: string;
  /** The edge that it comes from. `start` and `end` follow the direction of the text. */
  declare placement: 'start' | 'end' | 'top' | 'bottom';
  /** The value of the button that closed it, or what `hide()` was given. Opening empties it. */
  declare returnValue: string;

  readonly #modal: Modal = new Modal(this);

  /** Opens it. */
  show(): void {
    this.#modal.show();
  }

  /** Closes it without an `x-cancel`, and sets `returnValue` if one is given. */
  hide(returnValue?: string): void {
    this.#modal.hide(returnValue);
  }

  override render(): unknown {
    return this.#modal.render();
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'placement', ['start', 'end', 'top', 'bottom']);
  }
}
