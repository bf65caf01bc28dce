import { expect, fixture } from '@open-wc/testing';
import './kinds.js';
import { click, flagsOf } from './suite/page.js';

/** The validity flags of the native control and of ours, once a script has set `value`. */
async function flagsFor(tag, attributes, value) {
  const box = await fixture(
    `<div><${tag} ${attributes}></${tag}><x-${tag} ${attributes}></x-${tag}></div>`,
  );
  return [...box.children].map((control) => flagsOf(Object.assign(control, { value })).join());
}

const mountSelect = (attributes = '') =>
  fixture(`<x-select ${attributes}><x-option>a</x-option><x-option>null</x-option></x-select>`);

describe('deliberate differences from native controls', () => {
  for (const tag of ['input', 'textarea']) {
    it(`required rejects blank text in <x-${tag}>`, async () => {
      expect(await flagsFor(tag, 'required', ' \u00a0')).to.eql(['valid', 'valueMissing']);
    });

    it(`length rules judge what a script sets in <x-${tag}>`, async () => {
      expect(await flagsFor(tag, 'minlength=3', 'ab')).to.eql(['valid', 'tooShort']);
      expect(await flagsFor(tag, 'maxlength=1', 'ab')).to.eql(['valid', 'tooLong']);
    });

    it(`undefined, which React assigns for a removed prop, empties <x-${tag}>`, async () => {
      const control = await fixture(`<x-${tag} name="a" value="a" placeholder="a"></x-${tag}>`);
      Object.assign(control, { value: undefined, name: undefined, placeholder: null });
      expect([control.value, control.name, control.getAttribute('placeholder')]).to.eql([
        '',
        '',
        null,
      ]);
    });
  }

  it('an email needs a dot in its domain', async () => {
    expect(await flagsFor('input', 'type=email', 'a@b')).to.eql(['valid', 'typeMismatch']);
  });

  it('messages have our wording', async () => {
    const control = await fixture('<x-input required></x-input>');
    expect(control.validationMessage).to.equal('Fill in this field.');
  });

  it('a select keeps a value until its option exists', async () => {
    const select = await mountSelect();
    select.value = 7;
    select.insertAdjacentHTML('beforeend', '<x-option>6</x-option>');
    expect(select.value).to.equal('');
    select.insertAdjacentHTML('beforeend', '<x-option>7</x-option>');
    expect(select.value).to.equal('7');
  });

  for (const empty of [null, undefined]) {
    it(`${empty} clears a select, also for options that come later`, async () => {
      const select = await mountSelect();
      select.value = empty;
      expect(select.selectedIndex).to.equal(-1);
      select.insertAdjacentHTML('beforeend', '<x-option>b</x-option>');
      expect(select.selectedIndex).to.equal(-1);
    });
  }

  it('the submitter is a hidden native button inside <x-button>', async () => {
    const form = await fixture('<form><x-button name="go" value="1">Go</x-button></form>');
    let seen;
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      const { localName, hidden, name, value, parentElement } = event.submitter;
      seen = [localName, hidden, name, value, parentElement.localName];
    });
    await click(form.firstChild);
    expect(seen).to.eql(['button', true, 'go', '1', 'x-button']);
  });
});
