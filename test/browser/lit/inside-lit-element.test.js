import { expect } from '@open-wc/testing';
import { LitElement, html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import 'tagwright/components/button';
import 'tagwright/components/checkbox';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/select';
import { click, errorOf, mount, press, settle, type } from '../components/support.js';

class LitOrder extends LitElement {
  static properties = { name: {}, size: {}, sizes: {}, isGift: {}, notes: {} };
  sent = [];
  rules = [(name) => (name === 'root' ? 'Taken.' : '')];

  constructor() {
    super();
    Object.assign(this, { name: '', size: 'm', sizes: ['s', 'm'], isGift: false, notes: [] });
  }

  field = (name) => this.renderRoot.querySelector(`[name=${name}]`);

  render() {
    return html`<x-form @x-submit=${({ detail }) => this.sent.push(detail.values)}>
      <x-input
        name="name"
        label="Name"
        .value=${this.name}
        .validators=${this.rules}
        @input=${({ target }) => (this.name = target.value)}
      ></x-input>
      <x-select name="size" label="Size" .value=${this.size}>
        ${this.sizes.map((size) => html`<x-option value=${size}>${size}</x-option>`)}
      </x-select>
      <x-checkbox name="isGift" @change=${({ target }) => (this.isGift = target.checked)}
        >A gift</x-checkbox
      >
      ${this.isGift ? html`<x-input name="to" label="To" required></x-input>` : ''}
      <x-button>Send</x-button>${repeat(
        this.notes,
        (note) => note,
        (note) => html`<input name=${note} value=${note} />`,
      )}</x-form
    >`;
  }
}
customElements.define('lit-order', LitOrder);

describe('Tags inside a LitElement', () => {
  let order;
  beforeEach(async () => (order = await mount('<lit-order></lit-order>')));
  const send = () => click(order.renderRoot.querySelector('x-button'));

  it('bind both ways, and keep the caret when the value comes back', async () => {
    order.name = 'Aa';
    await settle();
    order.field('name').focus();
    await press('End');
    await press('ArrowLeft');
    await type('nn');
    expect(order.name).to.equal('Anna');
  });

  it('refuse a submit by validators given as a property', async () => {
    order.name = 'root';
    await send();
    expect([order.sent, errorOf(order.field('name'))]).to.eql([[], 'Taken.']);
    expect(order.renderRoot.activeElement).to.equal(order.field('name'));
  });

  it('take a value together with its option', async () => {
    Object.assign(order, { size: 'l', sizes: ['s', 'm', 'l'] });
    await send();
    expect(order.sent).to.eql([{ name: '', size: 'l', isGift: false }]);
  });

  it('validate a conditional field only while it is rendered', async () => {
    await click(order.field('isGift'));
    await send();
    expect(order.sent).to.eql([]);
    await click(order.field('isGift'));
    await send();
    expect(order.sent).to.eql([{ name: '', size: 'm', isGift: false }]);
  });

  it('follow a list at the end of the form as it is filled, reordered and emptied', async () => {
    for (const notes of [['a', 'b'], ['b', 'c', 'a'], []]) {
      order.notes = notes;
      await send();
      expect(Object.keys(order.sent.at(-1)).slice(3)).to.have.members(notes);
    }
    expect(order.sent).to.have.length(3);
  });
});
