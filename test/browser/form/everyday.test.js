import { aTimeout, expect, fixture, oneEvent } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { defineForm } from 'tagwright/form';
import { idle } from '../support/time.js';
import { click, errorOf, manualCheck, mountForm, part, press, typeInto } from './support.js';

describe('Controls outside <x-form> that name its id', () => {
  const field = '<x-input name="a" value="1"></x-input>';

  for (const [tag, inner] of [['button'], ['x-button'], ['button', 'with a form inside']]) {
    const form = `<x-form id="order">${inner ? `<form id="inner">${field}</form>` : field}</x-form>`;

    it(`join it, also later and when it is replaced: <${tag}> ${inner ?? ''}`, async () => {
      const box = await fixture(`<div>${form}<input form="order" name="b" value="2"></div>`);
      const submits = [];
      box.addEventListener('x-submit', ({ detail }) => submits.push(detail.values));
      box.insertAdjacentHTML('beforeend', `<${tag} form="order" type="submit">Go</${tag}>`);
      await aTimeout(0);
      await click(box.lastChild);
      box.firstChild.outerHTML = form.replace('"1"', '"3"');
      await aTimeout(0);
      box.querySelector('input').focus();
      await press('Enter');
      expect(submits).to.deep.equal([
        { a: '1', b: '2' },
        { a: '3', b: '2' },
      ]);
    });
  }
});

describe('<x-form>', () => {
  it('lets the first key tick a box, on a page with another form', async () => {
    const page = await fixture(`<div>
      <x-form><input name="query"></x-form>
      <x-form><x-checkbox name="agree">Agree</x-checkbox></x-form>
    </div>`);
    const box = page.querySelector('x-checkbox');
    await aTimeout(0);
    box.focus();
    await press('Space');
    expect(box.checked).to.equal(true);
  });

  it('says that sending failed if the server refuses only a hidden field', async () => {
    const body = encodeURIComponent('{"errors":{"why":"Needed"}}');
    const { host } = await mountForm(
      '<x-checkbox name="ask">Ask</x-checkbox><x-when field="ask"><x-input name="why"></x-input></x-when>',
      `fetch action="/echo?status=422&body=${body}"`,
    );
    host.requestSubmit();
    await oneEvent(host, 'x-error');
    await aTimeout(0);
    expect(errorOf(host)).not.to.equal('');
  });

  it("gives a slider and a colour well a definition's values", async () => {
    const { host } = await mountForm(
      '<input type="range" name="level"><input type="color" name="tint">',
    );
    host.definition = defineForm({ level: 7, tint: '#ff0000' });
    expect(host.values).to.deep.equal({ level: 7, tint: '#ff0000' });
    host.model.setValue('level', 8);
    host.definition = defineForm({ level: 9, tint: '#00ff00' });
    expect(host.values).to.deep.equal({ level: 8, tint: '#00ff00' });
  });

  it('keeps text, caret and default while each key brings a new definition', async () => {
    const { host, field } = await mountForm(
      '<x-input name="a"></x-input><x-input name="b"></x-input>',
    );
    const define = () => (host.definition = defineForm({ a: 'xy', b: 'z' }));
    define();
    host.addEventListener('input', define);
    await aTimeout(0);
    field('a').focus();
    field('a').setSelectionRange(1, 1);
    await sendKeys({ type: '123' });
    await typeInto(field('b'), '');
    expect(host.values).to.deep.equal({ a: 'x123y', b: '' });
    host.reset();
    expect(host.values).to.deep.equal({ a: 'xy', b: 'z' });
  });

  it('is reset while a step waits for a check, and stays on that step', async () => {
    const { host, field } = await mountForm(
      `<x-steps><x-step label="A"><x-input name="a"></x-input></x-step><x-step label="B"></x-step></x-steps>`,
    );
    const steps = host.firstElementChild;
    const { calls, check } = manualCheck();
    field('a').validators = check;
    await typeInto(field('a'), 'x');
    const moved = steps.next();
    host.reset();
    calls.at(-1).resolve();
    await moved;
    await idle();
    expect(steps.current).to.equal(0);
  });
});

describe('A native select', () => {
  for (const tag of ['div', 'x-field']) {
    it(`gets the model's value once it has the option, in <${tag}>`, async () => {
      const { host, field } = await mountForm(
        `<${tag}><select name="city" required><option></option></select></${tag}>`,
      );
      host.definition = defineForm({ city: 'Rome' });
      await aTimeout(0);
      field('city').append(new Option('Oslo'), new Option('Rome'));
      await aTimeout(0);
      expect([field('city').value, host.model.isValid, host.model.isDirty]).to.deep.equal([
        'Rome',
        true,
        false,
      ]);
    });
  }
});

describe('<x-when>', () => {
  it('comes to rest when it hides the field that it watches', async () => {
    const { host, field } = await mountForm('<x-when field="a" not><input name="a"></x-when>');
    await typeInto(field('a'), 'x');
    expect([host.firstChild.shown, host.values]).to.deep.equal([false, {}]);
  });
});

describe('<x-steps>', () => {
  it('validates each step in a plain form', async () => {
    const form = await fixture(
      `<form><x-steps><x-step label="A"><x-input name="a" required></x-input></x-step><x-step label="B"></x-step></x-steps></form>`,
    );
    const steps = form.firstChild;
    await click(part(steps, 'next'));
    expect([steps.current, document.activeElement.name]).to.deep.equal([0, 'a']);
    await press('x');
    await click(part(steps, 'next'));
    expect(steps.current).to.equal(1);
  });
});

describe('<x-field>', () => {
  it('takes a control that is defined later, in a plain form', async () => {
    const form = await fixture(
      '<form><x-field required><late-switch name="on"></late-switch></x-field></form>',
    );
    expect(form.checkValidity()).to.equal(false);
    customElements.define(
      'late-switch',
      class extends HTMLElement {
        static formAssociated = true;
        value = 'yes';
      },
    );
    await aTimeout(0);
    expect(form.checkValidity()).to.equal(true);
  });

  it('focuses its control on a click on its label, and keeps focus on a click on the control', async () => {
    const { host, field } = await mountForm(
      '<x-field label="A"><input name="a"></x-field><x-field label="B"><input name="b"></x-field>',
    );
    await click(part(host.firstChild, 'label'));
    expect(document.activeElement.name).to.equal('a');
    await click(field('b'));
    expect(document.activeElement.name).to.equal('b');
  });
});

describe('<x-number>', () => {
  for (const [lang, settings] of [
    ['en', ''],
    ['de', ''],
    ['fr', 'currency="EUR"'],
  ]) {
    it(`keeps a grouped number's size through an edit, in ${lang}`, async () => {
      const { host, field } = await mountForm(
        `<x-number name="n" value="1234" ${settings}></x-number><button>Next</button>`,
        `lang="${lang}"`,
      );
      const edit = async (caret, key) => {
        field('n').focus();
        field('n').setSelectionRange(caret, caret);
        await press(key);
        const { n } = host.values;
        await press('Tab');
        return n;
      };
      expect(await edit(5, '5')).to.equal(12345);
      expect(await edit(6, 'Backspace')).to.equal(1234);
      expect(await edit(5, 'Backspace')).to.equal(123);
      await typeInto(field('n'), new Intl.NumberFormat(lang).format(1234567).replace(/\s/g, ' '));
      expect(host.values.n).to.equal(1234567);
    });
  }

  for (const lang of 'en de de-CH fr es it nl pt pl ja zh ar ar-EG he hi sv fa'.split(' ')) {
    it(`reads back whatever it shows, in ${lang}`, async () => {
      const { host } = await mountForm(
        ['', 'percent', 'currency="EUR"', 'currency="USD"', 'currency="JPY"', 'currency="EGP"']
          .map((settings) => `<x-number name="n[]" ${settings}></x-number>`)
          .join(''),
        `lang="${lang}"`,
      );
      for (const number of host.querySelectorAll('x-number')) {
        for (const value of [0.125, 1.234, -5, 1234, 12345, -1234567.89]) {
          number.value = value;
          const control = part(number, 'control');
          control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
          expect(number.valueAsNumber, control.value).to.equal(value);
        }
      }
    });
  }
});
