import { XElement, html, scope, signal, watch } from 'tagwright';
import { styles } from './styles.js';

/** What the cards have done, kept outside them to show that it stops. */
export const activity = { ticks: signal(0), keys: signal(0), tens: signal(0) };

/** A timer, a listener and a watcher, which all stop when the card is removed. */
export class TickingCard extends XElement {
  static styles = styles;

  constructor() {
    super();
    const { ticks, keys, tens } = activity;
    this.effect(() =>
      scope((collect) => {
        const timer = setInterval(() => ticks.value++, 100);
        collect(() => clearInterval(timer));

        const countKey = () => keys.value++;
        addEventListener('keydown', countKey);
        collect(() => removeEventListener('keydown', countKey));

        watch(
          () => Math.floor(ticks.value / 10),
          () => tens.value++,
        );
      }),
    );
  }

  render() {
    return html`<div class="card">
      <p class="note">Ticks</p>
      <span class="figure">${activity.ticks}</span>
    </div>`;
  }
}

TickingCard.define('ticking-card');
