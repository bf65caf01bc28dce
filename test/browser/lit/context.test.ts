import { ContextConsumer, ContextProvider, consume, createContext, provide } from '@lit/context';
import { expect, fixture } from '@open-wc/testing';
import { LitElement } from 'lit';
import { property as litProperty } from 'lit/decorators.js';
import { XElement, property } from 'tagwright';
import { settle } from '../components/support.js';

const context = createContext<string>(Symbol('theme'));

function defineFour(prefix, Base, reactive) {
  class ControllerProvider extends Base {
    provider = new ContextProvider(this, { context, initialValue: 'light' });
    set theme(theme: string) {
      this.provider.setValue(theme);
    }
  }
  class ControllerConsumer extends Base {
    consumer = new ContextConsumer(this, { context, subscribe: true });
    render = () => this.consumer.value;
  }
  class DecoratorProvider extends Base {
    @provide({ context }) @reactive() accessor theme = 'light';
  }
  class DecoratorConsumer extends Base {
    @consume({ context, subscribe: true }) @reactive() accessor theme = 'none';
    render = () => this.theme;
  }
  customElements.define(`${prefix}-controller-provider`, ControllerProvider);
  customElements.define(`${prefix}-controller-consumer`, ControllerConsumer);
  customElements.define(`${prefix}-decorator-provider`, DecoratorProvider);
  customElements.define(`${prefix}-decorator-consumer`, DecoratorConsumer);
}

defineFour('ours', XElement, property);
defineFour('lit', LitElement, litProperty);

const kinds = ['ours-controller', 'ours-decorator', 'lit-controller', 'lit-decorator'];

describe('@lit/context', () => {
  for (const from of kinds) {
    for (const to of kinds.filter((kind) => `${from} ${kind}`.includes('ours'))) {
      it(`goes from <${from}-provider> to <${to}-consumer>, also after a move`, async () => {
        const provider = `<${from}-provider></${from}-provider>`;
        const [first, second] = (await fixture(`<div>${provider}${provider}</div>`)).children;
        const consumer = first.appendChild(document.createElement(`${to}-consumer`));
        const shown = () => settle().then(() => consumer.shadowRoot.textContent);
        expect(await shown()).to.equal('light');

        first.theme = 'dark';
        expect(await shown()).to.equal('dark');

        second.append(consumer);
        first.theme = 'sepia';
        expect(await shown()).to.equal('light');
      });
    }
  }
});
