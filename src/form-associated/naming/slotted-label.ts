import { awaitDefinition } from '../platform/unannounced.js';
import { joinText, textOf } from './outside-text.js';

const changes = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['aria-label', 'aria-hidden', 'alt', 'hidden', 'slot'],
};

/** Copies a label that comes through a slot, where test tools do not look for it. */
export class SlottedLabel {
  readonly #onChange: () => void;
  #observer: MutationObserver | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** The label's text, which is followed from now on. `''` if no copy is needed, or none would do. */
  read(label: Element): string {
    const slots = [...label.querySelectorAll('slot')];
    if (!slots.some((slot) => slot.assignedNodes().length)) return '';
    let hasField = false;
    const text = textOf(label, undefined, (element) => {
      // The browser reads out the value of a field in a label, which a copy could not follow.
      hasField ||= element.matches('input, select, textarea');
      this.#follow(element);
    });
    return hasField ? '' : joinText([text]);
  }

  stop(): void {
    this.#observer?.disconnect();
  }

  #follow(element: Element): void {
    if (!globalThis.MutationObserver) return;
    awaitDefinition(element, this.#onChange);
    const source =
      element.localName === 'slot'
        ? (element.getRootNode() as ShadowRoot).host
        : element.shadowRoot;
    if (source) (this.#observer ??= new MutationObserver(this.#onChange)).observe(source, changes);
  }
}
