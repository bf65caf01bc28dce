import { XElement, autoSave, each, html, store } from 'tagwright';
import 'tagwright/components/button';
import { styles } from './styles.js';

const cents = { Sencha: 850, Teapot: 3200 };
const money = (amount) =>
  (amount / 100).toLocaleString('en', { style: 'currency', currency: 'EUR' });

const createCart = () =>
  store(
    { quantities: new Map() },
    {
      getters: {
        subtotal: ({ quantities }) =>
          [...quantities].reduce((sum, [name, count]) => sum + cents[name] * count, 0),
        shipping: ({ subtotal }) => (subtotal && subtotal < 4000 ? 490 : 0),
        total: ({ subtotal, shipping }) => subtotal + shipping,
      },
      actions: {
        add: ({ quantities }, name) => quantities.set(name, (quantities.get(name) ?? 0) + 1),
        empty: ({ quantities }) => quantities.clear(),
      },
    },
  );

/** Only the quantities are stored. The totals follow from them. */
export class ShoppingCart extends XElement {
  static styles = styles;
  #cart = createCart();

  constructor() {
    super();
    this.effect(() => autoSave(this.#cart, 'example:cart', { debounce: 200 }));
  }

  render() {
    const cart = this.#cart;
    const line = (name) => {
      const count = cart.quantities.get(name);
      return html`<li><span>${count} × ${name}</span> ${money(count * cents[name])}</li>`;
    };
    return html`<div class="card">
        <ul>
          ${each([...cart.quantities.keys()], String, line)}
          <li><span>Shipping, free from ${money(4000)}</span> ${money(cart.shipping)}</li>
        </ul>
        <div class="line">Total <output class="figure">${money(cart.total)}</output></div>
      </div>
      <div class="buttons">
        ${Object.keys(cents).map((name) => html`<x-button @click=${() => cart.add(name)}>Add ${name}</x-button>`)}
        <x-button variant="secondary" @click=${cart.empty}>Empty</x-button>
      </div>`;
  }
}

ShoppingCart.define('shopping-cart');
