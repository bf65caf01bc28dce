import { ErrorBoundary, XElement, effect, html, signal, state } from 'tagwright';
import 'tagwright/components/button';
import { styles } from './styles.js';

const figures = {
  Orders: (sales) => sales.length,
  Revenue: (sales) => `€${sales.reduce((sum, { amount }) => sum + amount, 0)}`,
  // Throws for a sale that has no shop.
  'Last shop': (sales) => sales.at(-1).shop.name,
};

function panel(title, sales) {
  const boundary = new ErrorBoundary({
    onError: () => {},
    fallback: (_, retry) =>
      html`<div class="line" role="alert">
        This figure is not available.
        <x-button variant="secondary" @click=${retry}>Try again</x-button>
      </div>`,
  });
  boundary.run(() => {
    const figure = signal();
    effect(() => (figure.value = figures[title](sales)));
    return html`<span class="figure">${figure}</span>`;
  });
  return html`<section class="card" aria-label=${title}>
    <p class="note">${title}</p>
    ${boundary.result}
  </section>`;
}

/** One panel fails on a bad record, and the others go on. */
export class SalesDashboard extends XElement {
  static styles = styles;
  #sales = state([{ amount: 32, shop: { name: 'Oslo' } }]);

  render() {
    const sales = this.#sales;
    return html`${Object.keys(figures).map((title) => panel(title, sales))}
      <div class="buttons">
        <x-button @click=${() => sales.push({ amount: 8, shop: { name: 'Bergen' } })}
          >Add a sale</x-button
        >
        <x-button variant="secondary" @click=${() => sales.push({ amount: 5 })}
          >Add a bad record</x-button
        >
      </div>`;
  }
}

SalesDashboard.define('sales-dashboard');
