import { expect, fixtureSync } from '@open-wc/testing';
import { XElement, each, effect, html, signal } from 'tagwright';
import { defineFresh, mountFresh } from '../support/elements.js';
import { uncaughtErrors } from '../support/errors.js';

const text = (element) => element.renderRoot.textContent.trim();

describe('XElement, as a user of Lit writes it', () => {
  it('follows its signals after an update that shouldUpdate() left out', async () => {
    const count = signal(0);
    const element = await mountFresh(
      class extends XElement {
        shouldUpdate = () => count.value % 2 === 0;
        render = () => count.value;
      },
    );
    const seen = [];
    for (count.value = 1; count.value < 5; count.value++) {
      await element.updateComplete;
      seen.push(text(element));
    }
    expect(seen).to.eql(['0', '2', '2', '4']);
  });

  it('keeps what createRenderRoot() put in the root', async () => {
    const element = await mountFresh(
      class extends XElement {
        createRenderRoot() {
          const root = super.createRenderRoot();
          root.append('kept ');
          return root;
        }
        render = () => 'rendered';
      },
    );
    expect(text(element)).to.equal('kept rendered');
  });

  it('renders into its light DOM, after its children', async () => {
    const count = signal(0);
    const tag = defineFresh(
      class extends XElement {
        createRenderRoot = () => this;
        render = () => html`${count}`;
      },
    );
    const element = fixtureSync(`<${tag}>child </${tag}>`);
    await element.updateComplete;
    count.value++;
    expect(text(element)).to.equal('child 1');
  });

  it('recovers from a first template that could not be written', async () => {
    const items = signal(5);
    let element;
    const errors = await uncaughtErrors(() => {
      const tag = defineFresh(
        class extends XElement {
          render = () => html`<p>${each(items.value, String, String)}</p>`;
        },
      );
      element = fixtureSync(`<${tag}></${tag}>`);
    });
    items.value = ['a'];
    await element.updateComplete;
    expect([errors.length, text(element)]).to.eql([1, 'a']);
  });

  it('reflects a noAccessor property', async () => {
    const element = await mountFresh(
      class extends XElement {
        static properties = { size: { reflect: true, noAccessor: true } };
      },
    );
    element.size = 'large';
    element.requestUpdate('size');
    await element.updateComplete;
    expect(element.getAttribute('size')).to.equal('large');
  });

  it("keeps its constructor's effects when its parent renders again", async () => {
    const count = signal(0);
    const seen = [];
    (class extends XElement {
      stop = effect(() => seen.push(count.value));
    }).define('lasting-child');
    const parent = await mountFresh(
      class extends XElement {
        render = () => html`<lasting-child></lasting-child>`;
      },
    );
    parent.requestUpdate();
    await parent.updateComplete;
    count.value++;
    expect(seen).to.eql([0, 1]);
  });

  it('names its tag when an effect fails, and runs that one and the others on', async () => {
    const user = signal(null);
    const seen = [];
    (class extends XElement {
      stopFirst = this.effect(() => seen.push(user.value.name));
      stopSecond = this.effect(() => seen.push('second'));
    }).define('failing-effect');
    const [error] = await uncaughtErrors(() => fixtureSync('<failing-effect></failing-effect>'));
    user.value = { name: 'Ada' };
    expect(error.message).to.match(/<failing-effect>.*name/);
    expect(seen).to.eql(['second', 'Ada']);
  });

  it('names its tag when it cannot connect', async () => {
    customElements.define(
      'plain-define',
      class extends XElement {
        static styles = 'p { color: red }';
      },
    );
    const [error] = await uncaughtErrors(() => fixtureSync('<plain-define></plain-define>'));
    expect(error.message).to.match(/<plain-define>.*styles must be css/);
  });
});
