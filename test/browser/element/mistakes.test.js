import { expect, fixtureSync } from '@open-wc/testing';
import { XElement, computed, css, html, signal } from 'tagwright';
import { uncaughtErrors } from '../support/errors.js';

/** What an author is told on defining and using `elementClass`. */
async function complaints(tag, elementClass, attributes = '') {
  const errors = await uncaughtErrors(() => {
    elementClass.define(tag);
    fixtureSync(`<${tag} ${attributes}></${tag}>`);
  });
  return errors.map(({ message }) => message).join('\n');
}

describe("An author's mistake names the tag and the cause", () => {
  const refusedClasses = {
    'not a valid custom element name': ['nohyphen', {}],
    'styles must be css': ['string-styles', { styles: 'p { color: red }' }],
    'only numbers and other css': [
      'text-in-styles',
      {
        styles: css`
          p {
            color: ${'red'};
          }
        `,
      },
    ],
    '"size" needs an object of options': ['bare-type', { properties: { size: Number } }],
  };
  for (const [cause, [tag, statics]] of Object.entries(refusedClasses)) {
    it(cause, () => {
      const elementClass = Object.assign(class extends XElement {}, statics);
      expect(() => elementClass.define(tag)).to.throw(new RegExp(`<${tag}>.*${cause}`));
    });
  }

  it('a render() that throws, which leaves the element able to recover', async () => {
    const user = signal(null);
    class Profile extends XElement {
      render = () => html`${user.value.name}`;
    }
    expect(await complaints('throwing-render', Profile)).to.match(/<throwing-render>.*name/);
    user.value = { name: 'Ada' };
    const element = document.querySelector('throwing-render');
    await element.updateComplete;
    expect(element.shadowRoot.textContent).to.equal('Ada');
  });

  it('a render() that throws, in an element with a fallback, which breaks no sibling', async () => {
    const user = signal({ name: 'Ada' });
    class Careful extends XElement {
      render = () => (this.title ? this.title : user.value.name);
      renderError = (error) => error.name;
    }
    Careful.define('with-fallback');
    const box = fixtureSync(
      '<p><with-fallback></with-fallback><with-fallback title="Fine"></with-fallback></p>',
    );
    const shown = () => [...box.children].map(({ shadowRoot }) => shadowRoot.textContent);
    expect(await uncaughtErrors(() => (user.value = null))).to.eql([]);
    expect(shown()).to.eql(['TypeError', 'Fine']);
    user.value = { name: 'Bo' };
    await box.firstChild.updateComplete;
    expect(shown()).to.eql(['Bo', 'Fine']);
  });

  it('a bound computed that starts to throw', async () => {
    const user = signal({ name: 'Ada' });
    const name = computed(() => user.value.name);
    class Greeting extends XElement {
      render = () => html`${name}`;
    }
    expect(await complaints('throwing-binding', Greeting)).to.equal('');
    const [error] = await uncaughtErrors(() => (user.value = null));
    expect(error.message).to.match(/<throwing-binding>.*name/);
  });

  it('an async render()', async () => {
    class Slow extends XElement {
      async render() {}
    }
    expect(await complaints('async-render', Slow)).to.match(/<async-render>.*must not be async/);
  });

  it('an update that never settles', async () => {
    class Restless extends XElement {
      count = signal(0);
      render = () => this.count.value++;
    }
    expect(await complaints('endless-update', Restless)).to.match(
      /<endless-update>.*causes another/,
    );
  });

  it('a forgotten super.connectedCallback()', async () => {
    class Forgetful extends XElement {
      connectedCallback() {}
    }
    expect(await complaints('no-super', Forgetful)).to.match(
      /<no-super>.*super\.connectedCallback/,
    );
  });

  it('an attribute that is not JSON', async () => {
    class Chart extends XElement {
      static properties = { points: { type: Array } };
    }
    expect(await complaints('bad-json', Chart, 'points="[1,"')).to.match(
      /<bad-json>.*points.*JSON/,
    );
  });

  it('a class field that hides a property, which works all the same', async () => {
    class Hidden extends XElement {
      static properties = { size: { type: Number } };
      size = 1;
      render = () => this.size;
    }
    const { warn } = console;
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    await complaints('hiding-field', Hidden).finally(() => (console.warn = warn));
    expect(warnings.join()).to.match(/<hiding-field>.*class fields.*size/);

    const element = document.querySelector('hiding-field');
    element.size = 2;
    await element.updateComplete;
    expect(element.shadowRoot.textContent).to.equal('2');
  });
});
