import { html } from '../element/template.js';
import { signal } from '../signals/signal.js';

type Host = HTMLElement & { label: string; hint: string };

/** Renders the label, hint and error around a control. */
export class FieldText {
  readonly #host: Host;
  readonly #filledSlots = signal<readonly string[]>([]);

  constructor(host: Host) {
    this.#host = host;
  }

  label(): unknown {
    return html`<label
      id="label"
      part="label"
      for="control"
      ?hidden=${!this.#has('label')}
      @click=${() => this.#host.focus()}
      ><slot name="label" @slotchange=${this.#readSlots}>${this.#host.label}</slot></label
    >`;
  }

  messages(error: string): unknown {
    return html`<div id="hint" part="hint" ?hidden=${!this.#has('hint')}>
        <slot name="hint" @slotchange=${this.#readSlots}>${this.#host.hint}</slot>
      </div>
      <div id="error" part="error" aria-live="polite">${error}</div>`;
  }

  #has(slot: 'label' | 'hint'): boolean {
    return this.#host[slot] !== '' || this.#filledSlots.value.includes(slot);
  }

  readonly #readSlots = (): void => {
    this.#filledSlots.value = [...this.#host.children].map((child) => child.slot);
  };
}
