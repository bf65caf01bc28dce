import { expect } from '@open-wc/testing';
import { XElement, html, property } from 'tagwright';
import { mountFresh } from '../support/elements.js';

describe('@property', () => {
  class Counter extends XElement {
    @property({ type: Number, reflect: true }) accessor count = 1;
    #unit = '';

    @property()
    set unit(value) {
      this.#unit = value.toUpperCase();
    }
    get unit() {
      return this.#unit;
    }

    render() {
      return html`${this.count}${this.unit}`;
    }
  }

  it('declares accessors and setters', async () => {
    const counter = await mountFresh(Counter, 'unit="kg"');
    expect([counter.shadowRoot.textContent, counter.getAttribute('count')]).to.eql(['1KG', '1']);
    counter.count++;
    await counter.updateComplete;
    expect([counter.shadowRoot.textContent, counter.getAttribute('count')]).to.eql(['2KG', '2']);
  });

  it('adds to a subclass and leaves the parent alone', async () => {
    class Stepper extends Counter {
      @property({ type: Number }) accessor step = 1;
    }
    expect(await mountFresh(Stepper, 'count="4" step="2"')).to.include({ count: 4, step: 2 });
    expect(Counter.observedAttributes).to.have.members(['count', 'unit']);
  });

  it('asks for the accessor keyword', () => {
    class Plain extends XElement {
      @property() size = 1;
    }
    Plain.define('plain-field');
    expect(() => new Plain()).to.throw(/<plain-field>.*"accessor".*size/);
  });
});
