import { expect } from '@open-wc/testing';

import { XInput, XStep, XSteps, defineAll } from 'tagwright/elements';
import { drawnInside } from '../../../components/shared/overlay/top-layer.ts';
import { toast } from '../../../components/toast/show-toast.ts';
import { samples } from '../components/samples.js';
import { click, errorOf, mount, part, press, settle, type } from '../components/support.js';

const withPrefix = (prefix, markup) => markup.replace(/(?<=<\/?)x-/g, `${prefix}-`);

/** What is on view, with each prefix taken off. */
const describeAll = (root) =>
  [...drawnInside(root)]
    .filter((element) => element.checkVisibility())
    // The holders of autofill's hidden twins come at a time of their own.
    .filter((element) => !element.matches('span[aria-hidden][style*=opacity]'))
    .map(({ localName, role, value, offsetWidth, offsetHeight }) =>
      [localName.replace(/^\w+-/, ''), role, value, offsetWidth, offsetHeight].join(),
    );

it('XInput.define() gives one tag another name, and registers nothing else', async () => {
  XInput.define('lone-input');
  const form = await mount('<form><lone-input name="a" label="A" required></lone-input></form>');
  expect(form.checkValidity()).to.equal(false);
  form.firstChild.focus();
  await type('b');
  expect([...new FormData(form)]).to.eql([['a', 'b']]);
  expect(customElements.get('x-input')).to.equal(undefined);
});

describe('defineAll', () => {
  before(() => {
    defineAll();
    defineAll('acme');
  });

  for (const [tag, markup] of Object.entries(samples)) {
    it(`draws <${tag}> the same under another prefix`, async () => {
      const usual = await mount(`<div>${markup}</div>`);
      const renamed = await mount(`<div>${withPrefix('acme', markup)}</div>`);
      expect(renamed.querySelector(':not(:defined)')).to.equal(null);
      expect(describeAll(renamed)).to.eql(describeAll(usual));
    });
  }

  it('draws the same for tags that were on the page before it ran', async () => {
    const markup = `<x-form>${Object.values(samples)
      .join('')
      .replace(/<\/?(x-)?form\b[^>]*>/g, '')}</x-form>`;
    const usual = await mount(`<div>${markup}</div>`);
    const waiting = await mount(`<div>${withPrefix('late', markup)}</div>`);
    defineAll('late');
    await settle();
    expect(describeAll(waiting)).to.eql(describeAll(usual));
    expect(waiting.firstChild.values).to.eql(usual.firstChild.values);
  });

  it('gives a form in steps that is refused, corrected and sent', async () => {
    const form = await mount(`<acme-form><acme-steps>
      <acme-step label="Who"><acme-input name="name" label="Name" required></acme-input></acme-step>
      <acme-step label="How many"><acme-number name="qty" label="Quantity" value="2"></acme-number></acme-step>
      <acme-button slot="finish">Send</acme-button>
    </acme-steps></acme-form>`);
    const sent = [];
    form.addEventListener('x-submit', ({ detail }) => sent.push(detail.values));
    await click(part(form.firstChild, 'next'));
    expect(errorOf(form.querySelector('acme-input'))).not.to.equal('');
    await type('Ada');
    await press('Enter');
    await settle();
    await click(form.querySelector('acme-button'));
    expect(sent).to.eql([{ name: 'Ada', qty: 2 }]);
  });

  it('has toast() use the prefix', () => {
    defineAll('acme');
    const element = toast('Saved');
    expect([element.localName, element.open]).to.eql(['acme-toast', true]);
    element.remove();
  });

  for (const prefix of ['', 'Acme', 'acme-', '1st', 'a b', null]) {
    it(`refuses the prefix ${JSON.stringify(prefix)}`, () => {
      expect(() => defineAll(prefix)).to.throw(TypeError, 'cannot be the prefix of a tag');
    });
  }
});

it('steps notice one that is added or removed, whatever the two tags are named', async () => {
  XSteps.define('my-wizard');
  XStep.define('my-page');
  const wizard = await mount('<my-wizard><div><my-page label="One"></my-page></div></my-wizard>');
  const count = () => part(wizard, 'list').children.length;
  wizard.firstChild.append(document.createElement('my-page'));
  await settle();
  expect(count()).to.equal(2);
  wizard.querySelector('my-page').remove();
  await settle();
  expect(count()).to.equal(1);
});
