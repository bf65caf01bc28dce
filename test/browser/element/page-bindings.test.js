import { expect, fixtureSync } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { bindings, signal, state } from 'tagwright';

describe('bindings', () => {
  it('keeps text as text in every match, until it is disposed of', () => {
    const box = fixtureSync('<div><p class="name"></p><b class="name"></b></div>');
    const name = signal('<i>Ada</i>');
    const dispose = bindings({ '.name': name });
    expect([box.textContent, box.querySelector('i')]).to.eql(['<i>Ada</i><i>Ada</i>', null]);
    name.value = null;
    dispose();
    name.value = 'Bo';
    expect(box.textContent).to.equal('');
  });

  it('writes properties and attributes, and removes those that are unset', () => {
    const box = fixtureSync('<div><button></button></div>');
    const data = state({ isBusy: true, title: 'Wait' });
    const busy = () => data.isBusy;
    bindings(
      {
        button: {
          disabled: busy,
          'aria-busy': busy,
          '?data-busy': busy,
          '.payload': () => data,
          title: () => data.title,
          class: () => data.title,
        },
      },
      box,
    );
    const button = box.firstChild;
    expect([
      button.disabled,
      button.ariaBusy,
      button.dataset.busy,
      button.payload,
      button.className,
    ]).to.eql([true, 'true', '', data, 'Wait']);
    Object.assign(data, { isBusy: false, title: null });
    expect([button.getAttributeNames(), button.ariaBusy]).to.eql([['aria-busy'], 'false']);
  });

  it('leaves the caret alone when a value comes back', async () => {
    const input = fixtureSync('<input id="echo">');
    const text = signal('ad');
    bindings({ '#echo': { value: text } });
    input.addEventListener('input', () => (text.value = input.value));
    input.focus();
    input.setSelectionRange(1, 1);
    await sendKeys({ type: 'bc' });
    expect(text.value).to.equal('abcd');
  });

  it('lets no text become markup or code', () => {
    const box = fixtureSync('<div><a href="/"></a><style></style></div>');
    const text = signal(' JavaScript:alert(1)');
    for (const map of [{ a: { innerHTML: text } }, { a: { onclick: text } }, { style: text }]) {
      expect(() => bindings(map, box)).to.throw('markup or code');
    }
    bindings({ a: { href: text } }, box);
    expect(box.firstChild.hasAttribute('href')).to.be.false;
  });

  it('names a selector that matches nothing or has no source, and binds none of the rest', () => {
    const box = fixtureSync('<div><p></p></div>');
    const text = signal('a');
    expect(() => bindings({ p: text, '#missing': text }, box)).to.throw('"#missing"');
    expect(() => bindings({ p: 'plain' }, box)).to.throw('"p" needs a signal or a function');
    text.value = 'b';
    expect(box.textContent).to.equal('a');
  });
});
