import { expect } from '@open-wc/testing';
import 'tagwright/components/combobox';
import 'tagwright/components/form';
import 'tagwright/components/tag-input';
import { defineForm } from 'tagwright/form';
import { idle, until } from '../support/time.js';
import { click, errorOf, mount, record, settle, type } from './support.js';

describe('x-combobox that is loading at a submit', () => {
  let form, combobox, submits, requests;
  const oslo = [{ value: 47, label: 'Oslo' }];
  const submitted = () =>
    submits.map(({ detail }) => [detail.values.city, detail.formData.getAll('city')]);

  /** The debounce outlasts the test, so only a submit can make it ask. */
  async function typeOslo(attributes = '', formAttributes = '', definition) {
    form = await mount(`<x-form ${formAttributes}>
      <button>Send</button>
      <x-combobox name="city" debounce="600000" ${attributes}></x-combobox>
    </x-form>`);
    form.definition = definition;
    combobox = form.querySelector('x-combobox');
    requests = [];
    combobox.source = (query) =>
      new Promise((resolve, reject) => requests.push({ query, resolve, reject }));
    submits = record(form, 'x-submit');
    await settle();
    combobox.focus();
    await type('Oslo');
  }

  async function waitsAfter(submit) {
    await submit();
    await until(() => requests.length);
    expect(requests.map(({ query }) => query)).to.eql(['Oslo']);
    expect([submits.length, form.model.isSubmitting, errorOf(combobox)]).to.eql([0, true, '']);
  }

  const byClick = () => click(form.querySelector('button'));
  const ended = () => until(() => !form.model.isSubmitting);

  for (const [how, submit] of [
    ['a click', byClick],
    ['a script', () => form.requestSubmit()],
  ]) {
    for (const attributes of ['', 'required', 'rules="required"', 'free-text', 'multiple']) {
      it(`is waited for, by ${how}: ${attributes}`, async () => {
        await typeOslo(attributes);
        await waitsAfter(submit);
        requests[0].resolve(oslo);
        await ended();
        expect(submitted()).to.eql([[attributes === 'multiple' ? ['47'] : '47', ['47']]]);
      });
    }
  }

  for (const [where, ...settings] of [
    [
      'a definition requires it',
      '',
      defineForm({ city: '' }, { validators: { city: 'required' } }),
    ],
    ['the form has novalidate', 'novalidate'],
  ]) {
    it(`is waited for where ${where}`, async () => {
      await typeOslo('', ...settings);
      await byClick();
      await until(() => requests.length);
      requests[0].resolve(oslo);
      await ended();
      expect(submitted()).to.eql([['47', ['47']]]);
    });
  }

  it('refuses the submit if the text names no option', async () => {
    await typeOslo();
    await waitsAfter(byClick);
    requests[0].resolve([]);
    await ended();
    await settle();
    expect([submits.length, combobox.validity.badInput]).to.eql([0, true]);
    expect(errorOf(combobox)).to.not.equal('');
  });

  it('sends free text that names no option', async () => {
    await typeOslo('free-text');
    await waitsAfter(byClick);
    expect(combobox.value).to.equal('Oslo');
    requests[0].resolve([]);
    await ended();
    expect(submitted()).to.eql([['Oslo', ['Oslo']]]);
  });

  it('is not sent after a reset', async () => {
    await typeOslo();
    await waitsAfter(byClick);
    form.reset();
    requests[0].resolve(oslo);
    await ended();
    await idle();
    expect([submits.length, combobox.value]).to.eql([0, '']);
  });

  it('sends the text that is left in a tag input', async () => {
    form = await mount('<x-form><x-tag-input name="city" value="Rome"></x-tag-input></x-form>');
    submits = record(form, 'x-submit');
    form.firstElementChild.focus();
    await type('Oslo');
    form.requestSubmit();
    const both = ['Rome', 'Oslo'];
    expect(submitted()).to.eql([[both, both]]);
  });
});
